// <windows.h> against MinGW's, and Win32 programs as users run them. tests/win32 checks the calls.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>

namespace ddisim::testing {
namespace {

struct Win32Shell : Shell {
    /// Builds paint.so, in the language of the name's extension.
    void buildModule(const std::string& name, const std::string& code) const {
        write(name, "#include <windows.h>\n" + code);
        const Ran ran = run(fmt::format("cc -shared -fPIC {} {} -o paint.so", flags, name));
        BOOST_REQUIRE_EQUAL(ran.err, "");
    }

    const std::string flags =
        R"(-I"$SOURCE"/gdi_shim/win32/include -I"$SOURCE"/ddi/winddi -fshort-wchar)";
    const std::string mingw = "x86_64-w64-mingw32-gcc ";
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(win32_suite, Win32Shell)

BOOST_AUTO_TEST_CASE(constants_and_layouts_equal_mingws) {
    run(R"((echo '#include <windows.h>'; echo '#include <stddef.h>'
            awk -f "$SOURCE"/tests/unit/abi_probe.awk "$SOURCE"/gdi_shim/win32/include/*.h |
            grep -v '#include\|DDISIM') >probe.c)");
    const Ran ours = run("cc " + flags + " -S probe.c -o - | grep -o 'PROBE.*' | tee ours");
    const Ran theirs = run(mingw + "-S probe.c -o - | grep -o 'PROBE.*' | diff ours -");
    BOOST_CHECK_EQUAL(ours.err + theirs.err + theirs.out, "");
    BOOST_CHECK_GT(std::ranges::count(ours.out, '\n'), 350);
    BOOST_CHECK(mentions(ours.out, "sizeof(DIBSECTION) = 104"));
}

BOOST_AUTO_TEST_CASE(each_function_has_mingws_prototype_and_is_in_the_command) {
    run(R"(cat "$SOURCE"/gdi_shim/win32/include/*.h | tr '\n' ' ' | sed 's/ DDISIM_CALL(/\n&/g' |
           grep -o '^ DDISIM_CALL([A-Z_ a-z]*, *[A-Zw][^;]*;' | grep -v Ddisim >calls.h)");
    run(R"(cat "$SOURCE"/gdi_shim/win32/include/*.h | tr -s '\n ' ' ' | sed 's/DDISIM_SPARE_VOID(/DDISIM_SPARE(void, /g' |
           grep -o 'DDISIM_SPARE([A-Za-z]*, [A-Za-z0-9]*, ([^)]*)' |
           sed 's/SPARE\([^,]*,[^,]*,\) (/CALL\1 /; s/$/;/' >spare.h)");
    BOOST_CHECK_GT(std::ranges::count(read("spare.h"), '\n'), 30);
    BOOST_CHECK_GT(std::ranges::count(read("calls.h"), '\n'), 160);
    write("both.c", "#include <windows.h>\n#define DDISIM_CALL(result, name, ...) result "
                    "name(__VA_ARGS__)\n#include \"calls.h\"\n#include \"spare.h\"");
    BOOST_CHECK_EQUAL(run(mingw + "-w -fsyntax-only both.c").err, "");

    buildModule(
        "all.c",
        "#undef DDISIM_CALL\n#define DDISIM_CALL(result, name, ...) void* use##name = name\n"
        "#include \"calls.h\"\n#undef DDISIM_CALL\n"
        "#define DDISIM_CALL(result, name, ...) void* use##name = ddisim_##name\n"
        "#include \"spare.h\"\nvoid Paint(HDC hdc) { LineTo(hdc, 9, 9); }");
    BOOST_CHECK_EQUAL(run("ddisim render --program paint.so").err, "wrote paint-dib.png\n");
    // A driver's own function of such a name stays its own.
    BOOST_CHECK_EQUAL(run("nm -D $(which ddisim) | grep -ow 'IntersectRect'").out, "");
}

BOOST_AUTO_TEST_CASE(the_samples_and_the_checks_build_for_windows) {
    for (const char* sources :
         {"-shared samples/win32/clock.c", "samples/win32/print.c",
          "-mwindows samples/win32/buffered_chart.c", "-mwindows samples/win32/timer_clock.c",
          "-mwindows samples/win32/rubber_band.c", "tests/win32/*.c"}) {
        const Ran ran =
            run(fmt::format(R"(cd "$SOURCE" && {} {} -lgdi32 -o "$OLDPWD"/built)", mingw, sources));
        BOOST_CHECK_EQUAL(ran.err, "");
        BOOST_CHECK_EQUAL(ran.status, 0);
    }
}

BOOST_AUTO_TEST_CASE(a_program_draws_what_the_same_scene_does_on_every_device) {
    buildModule("paint.cpp", R"(#include <algorithm>
        using namespace std;
        void Paint(HDC hdc) {
            SelectObject(hdc, CreatePen(PS_DASH, 0, RGB(170, 0, 0)));
            SelectObject(hdc, CreateHatchBrush(HS_CROSS, RGB(0, 0, 170)));
            ExcludeClipRect(hdc, 20, 10, 30, max(5, 20));
            Pie(hdc, 2, 2, 60, 30, 60, 0, 60, 30);
        })");
    write("same.gdi", "CreatePen PS_DASH 0 #aa0000; CreateHatchBrush HS_CROSS #0000aa\n"
                      "ClipRect RGN_DIFF 20 10 30 20; Pie 2 2 60 30 60 0 60 30");
    const Ran ran = run(
        R"(ddisim render --program paint.so --device all && ddisim render same.gdi --device all &&
                           for d in ega dotmatrix coco dib; do cmp paint-$d.png same-$d.png || exit 1; done)");
    BOOST_CHECK_EQUAL(ran.status, 0);
    BOOST_CHECK(!mentions(ran.err, "blank"));
    BOOST_CHECK(
        mentions(run("ddisim explain --program paint.so --pixel 12,12").out, "paint.so: figure 1"));
}

BOOST_AUTO_TEST_CASE(each_run_of_a_program_starts_afresh) {
    buildModule("paint.c",
                "void Paint(HDC hdc) { static int runs; LineTo(hdc, 9 + runs++, rand() % 30); }");
    BOOST_CHECK_EQUAL(run("ddisim compare --program paint.so --device dib").status, 0);
    BOOST_CHECK_EQUAL(run("ddisim compare --program '" DDISIM_BUILD "/lib/clock.so'").status, 0);
}

BOOST_AUTO_TEST_CASE(a_failed_call_is_named_and_a_file_is_never_run) {
    buildModule("paint.c",
                R"(__attribute__((constructor)) static void Mark(void) { system(">ran"); }
                              void Paint(HDC hdc) { EndPath(hdc); LineTo(hdc, 9, 9); })");
    BOOST_CHECK_EQUAL(run("ddisim render paint.so").status, 2);
    BOOST_CHECK(mentions(run("ddisim render paint.c --program paint.so").err, "not both"));
    BOOST_CHECK_EQUAL(files(), "paint.c paint.so");
    BOOST_CHECK(mentions(run("ddisim render --program paint.so").err,
                         "1 of its calls failed; the first was EndPath needs an open path"));
    BOOST_CHECK_EQUAL(files(), "paint-dib.png paint.c paint.so ran");

    buildModule("paint.c", "void Draw(HDC hdc) {}");
    BOOST_CHECK(
        mentions(run("ddisim render --program paint.so").err, "does not export void Paint(HDC)"));
    BOOST_CHECK(mentions(run("ddisim render --program paint.c").err, "it will not load"));
}

BOOST_AUTO_TEST_CASE(a_document_is_a_file_for_each_page) {
    BOOST_CHECK_EQUAL(run("sample-print star.pcx").status, 0);
    BOOST_CHECK(picture("pcxtoppm star.pcx").at({321, 201}) == Color::hex(0xAA0000));
    BOOST_CHECK_EQUAL(run("sample-print star.txt").status, 1);

    buildModule("paint.c", R"(void Paint(HDC unused) {
        DOCINFOW info = {sizeof info, L"Two", L"p\u00e9.raw"};
        HDC hdc = CreateDCW(NULL, L"dib", NULL, NULL);
        StartDocW(hdc, &info);
        for (int x = 0; x < 2; ++x) { StartPage(hdc); SetPixel(hdc, x, 0, 0x414141); EndPage(hdc); }
        EndDoc(hdc);
        DeleteDC(hdc);
    })");
    run("ddisim render --program paint.so");
    using namespace std::string_literals;
    BOOST_CHECK(read("p\u00e9.raw").starts_with("AAA\0\xFF\xFF\xFF\0"s));
    BOOST_CHECK(read("p\u00e9-2.raw").starts_with("\xFF\xFF\xFF\0AAA\0"s));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
