#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

namespace ddisim::testing {
namespace {

/// Debian's winddi.h includes two headers that its package lacks, for types that we do not use.
struct MinGw : Shell {
    MinGw() {
        write("d3dnthal.h", "");
        write("ddrawint.h", "typedef void *PDD_DIRECTDRAW_GLOBAL, *PDD_SURFACE_LOCAL, "
                            "*LPVIDEOMEMORY, *DD_CALLBACKS,\n"
                            "*DD_SURFACECALLBACKS, *DD_PALETTECALLBACKS, *DD_HALINFO, "
                            "*VIDEOMEMORY, *DD_DIRECTDRAW_GLOBAL, *DD_SURFACE_LOCAL;\n");
    }
    const std::string compiler = "x86_64-w64-mingw32-gcc -I. ";
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(abi_suite, MinGw)

BOOST_AUTO_TEST_CASE(sizes_offsets_and_constants_equal_mingws) {
    write("winerror.h", "");
    const Ran ours =
        run(R"(awk -f "$SOURCE"/tests/unit/abi_probe.awk "$SOURCE"/ddi/winddi/win*.h >probe.c &&
                            cc -I. -I"$SOURCE"/ddi/winddi -S probe.c -o - | grep -o 'PROBE.*'; rm winerror.h)");
    const Ran theirs = run(compiler + "-S probe.c -o - | grep -o 'PROBE.*'");
    BOOST_CHECK_EQUAL(ours.err + theirs.err, "");
    BOOST_CHECK_GT(std::ranges::count(ours.out, '\n'), 700);
    BOOST_CHECK(mentions(ours.out, "sizeof(GDIINFO) = 320"));
    write("ours", ours.out);
    write("theirs", theirs.out);
    BOOST_CHECK_EQUAL(run("diff ours theirs").out, "");
}

BOOST_AUTO_TEST_CASE(prototypes_agree_with_mingws) {
    const Ran ran = run(R"((printf '#include <%s.h>\n' stdarg windef wingdi winddi
                            grep -v '#include' "$SOURCE"/ddi/winddi/winddi_functions.h) >both.c; )" +
                        compiler + "-w -c both.c");
    BOOST_CHECK_EQUAL(ran.err, "");
}

BOOST_AUTO_TEST_CASE(the_starter_driver_compiles_for_windows_too) {
    const Ran ran = run(compiler + R"(-Wno-multichar -c "$SOURCE"/samples/driver/starter.c)");
    BOOST_CHECK_EQUAL(ran.err, "");
    BOOST_CHECK_EQUAL(ran.status, 0);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
