// The conformance kit, on DLLs and on drivers in the real style.

#include "dll/workshop.hpp"

namespace ddisim::testing {
namespace {

struct KitWorkshop : Workshop {
    /// Builds a sample with one piece of its text replaced.
    void buildChanged(const std::string& sample, const std::string& substitution) const {
        mustRun(fmt::format(R"(sed '{1}' "$SOURCE"/samples/driver/{0}.c >changed.c &&
            ! cmp -s changed.c "$SOURCE"/samples/driver/{0}.c && "$SOURCE"/tests/dll/build.sh changed.c changed -w)",
                            sample, substitution));
    }

    /// The cases that fail, in order, each followed by a space.
    [[nodiscard]] std::string failures(const std::string& flags) const {
        const Ran ran = run("ddisim conform " + flags + " >summary");
        BOOST_CHECK_MESSAGE(ran.status <= 1, ran.err);
        return run(R"(grep -oP 'Repeat: .* --filter \K[\w/-]+' ddisim-conform/junit.xml | uniq | tr '\n' ' ')")
            .out;
    }

    [[nodiscard]] std::string report() const { return read("ddisim-conform/junit.xml"); }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(dll_kit_suite, KitWorkshop)

BOOST_AUTO_TEST_CASE(the_manuals_commands_build_samples_that_pass) {
    mustRun(
        R"sh(ln -s "$SOURCE"/{ddi,samples} . && sed -n '/^mingw=/,/^done/p' "$SOURCE"/docs/real-drivers.md | sh -e)sh");
    for (const char* driver : {"starter32.dll", "starter64.dll", "vga.so --device vga",
                               "vga32.dll --device vga", "vga64.dll --device vga"}) {
        BOOST_CHECK_EQUAL(failures(fmt::format("--driver {}", driver)), "");
        BOOST_CHECK(mentions(read("summary"), " passed, 0 failed"));
    }
}

BOOST_AUTO_TEST_CASE(the_built_in_driver_passes_on_the_vga_and_at_each_depth) {
    for (const char* flags : {"--device vga", "--depth 8 --filter mix", "--depth 16 --filter mix",
                              "--depth 24 --filter mix"}) {
        BOOST_CHECK_EQUAL(failures(flags), "");
    }
}

BOOST_AUTO_TEST_CASE(a_missing_function_or_a_leak_fails_only_its_own_rule) {
    build("tests/dll/frame_buffer.c", "plain");
    build("tests/dll/frame_buffer.c", "wrapped", "-DWRAPPED");
    build("tests/dll/line_to_only.c", "careless");
    BOOST_CHECK_EQUAL(failures("--driver wrapped32.dll --depth 8"), "");
    BOOST_CHECK_EQUAL(failures("--driver wrapped64.dll --depth 24 --filter fill"), "");
    BOOST_CHECK_EQUAL(failures("--driver plain64.dll --depth 16"),
                      "life-cycle/required-functions ");
    BOOST_CHECK(mentions(report(), "lacks the required function DrvDisableDriver"));

    BOOST_CHECK_EQUAL(failures("--driver careless32.dll --device vga --filter giq/slopes"), "");
    BOOST_CHECK_EQUAL(failures("--driver careless32.dll --device vga --filter required"),
                      "life-cycle/required-functions ");
    BOOST_CHECK(mentions(report(), "must hook DrvStrokePath"));
    // It declines this case's mixes too, which must not hide its leak.
    BOOST_CHECK_EQUAL(failures("--driver careless64.dll --device vga --filter clean-exit"),
                      "life-cycle/clean-exit ");
    BOOST_CHECK(mentions(report(), "24 bytes tagged 'Leak'"));
    buildChanged("vga", "s/EngFreeMem(modes);//");
    BOOST_CHECK_EQUAL(failures("--driver changed32.dll --device vga --filter life-cycle"),
                      "life-cycle/clean-exit life-cycle/after-areas ");
    BOOST_CHECK(mentions(report(), "never freed 1 block(s)"));
}

BOOST_AUTO_TEST_CASE(a_faulty_dll_fails_the_rule_that_it_breaks) {
    struct Fault {
        const char *sample, *substitution, *flags, *rule, *words;
    };
    for (const Fault& fault :
         {Fault{"starter", "s/index <= run->iStop/index < run->iStop/", "", "ends/last-pixel",
                "is missing"},
          {"starter", "s/sizeof(PDEV),/sizeof(PDEV*),/", "", "life-cycle/clean-exit",
           "wrote outside its block"},
          {"starter",
           "s/BOOL more = TRUE;/& PATHDATA d; PATHOBJ_bEnum(ppo, \\&d); d.pptfx->x += 16;/", "",
           "ends/last-pixel", "changed the points"},
          {"starter", "s/BOOL more = TRUE;/& *(volatile int*)0 = 1;/", "", "ends/last-pixel",
           "DrvStrokePath crashed at changed"},
          {"starter", "s/while (more)/for (;;)/", "--timeout 0.2", "ends/last-pixel",
           "DrvStrokePath hung at changed"},
          {"starter", "s/pdev->size.cx = /__builtin_trap(); &/", "", "ends/last-pixel",
           "DrvEnablePDEV crashed at changed"},
          {"vga", "s/(void)READ_REGISTER_UCHAR(address);//", "--device vga", "ends/last-pixel",
           "Fault:"},
          {"vga", "s/!LoadColors(pdev->miniport) ||//", "--device vga", "life-cycle/palette",
           "#aa0000 is shown as #0000aa"}}) {
        buildChanged(fault.sample, fault.substitution);
        for (const int width : {32, 64}) {
            BOOST_TEST_INFO_SCOPE(fault.substitution);
            BOOST_CHECK_EQUAL(failures(fmt::format("--driver changed{}.dll {} --filter {}", width,
                                                   fault.flags, fault.rule)),
                              std::string(fault.rule) + " ");
            BOOST_CHECK(mentions(report(), fault.words));
            BOOST_CHECK(!mentions(read("summary"), "declined"));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
