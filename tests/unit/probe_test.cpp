#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <nlohmann/json.hpp>

namespace ddisim::testing {
namespace {

struct ProbeShell : Shell {
    /// Written by hand from the format's description, so that it never changes.
    const std::string stored = read(DDISIM_SOURCE "/tests/probe/version-1.txt");

    [[nodiscard]] nlohmann::json statsOf(const std::string& record) const {
        return nlohmann::json::parse(run("ddisim judge --stats " + record).out);
    }

    [[nodiscard]] Ran judgeWith(const std::string& old, const std::string& changed) const {
        write("changed", std::string(stored).replace(stored.find(old), old.size(), changed));
        return run("ddisim judge changed");
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(probe_suite, ProbeShell)

BOOST_AUTO_TEST_CASE(on_our_own_windows_h_every_drawing_is_equal) {
    for (const std::string flag : {"", "--screen"}) {
        BOOST_REQUIRE(run("rm -f r; own-probe " + flag + " r").status == 0);
        const nlohmann::json stats = statsOf("r");
        BOOST_TEST(stats["drawings"] > 500);
        BOOST_TEST(stats["equal"] == stats["drawings"]);
        BOOST_TEST(stats["left_out"] > 0);
    }
}

BOOST_AUTO_TEST_CASE(a_screens_depth_and_style_steps_are_allowed_for) {
    run("DDISIM_DEVICE=ega own-probe --screen r");
    const Ran ran = run("ddisim judge r");
    BOOST_TEST(ran.status == 0);
    BOOST_CHECK(mentions(ran.out, "4 bits a pixel. Its style steps are 3, 4, 12."));
    BOOST_CHECK(mentions(ran.out, "not judged"));
}

BOOST_AUTO_TEST_CASE(a_faulty_driver_fails_its_own_rule) {
    run("DDISIM_DRIVER=bresenham own-probe --screen r");
    const Ran ran = run("ddisim judge r -o out");
    BOOST_TEST(ran.status == 1);
    BOOST_CHECK(mentions(ran.out, "FAILED giq/"));
    BOOST_CHECK(mentions(read("out/junit.xml"), "<failure"));
}

BOOST_AUTO_TEST_CASE(after_a_crash_the_record_names_the_drawing_and_a_second_run_goes_on) {
    run("own-probe whole");
    const std::string whole = read("whole");
    write("r", whole.substr(0, whole.find("pixels", whole.find("drawing open/hatches")) + 9) +
                   std::string(300, '\0'));
    BOOST_CHECK(mentions(run("ddisim judge r").out, "in open/hatches, the record stops within it"));
    BOOST_REQUIRE(run("own-probe r").status == 0);
    BOOST_TEST(statsOf("r")["failed"] == nlohmann::json::array({"open/hatches"}));
    BOOST_TEST(statsOf("r")["drawings"] == statsOf("whole")["drawings"]);

    write("other", "precious");
    BOOST_TEST(run("own-probe other").status == 2);
    BOOST_TEST(read("other") == "precious");
}

BOOST_AUTO_TEST_CASE(version_1_reads_with_any_line_ends_or_byte_order_mark) {
    write("r", stored);
    for (const std::string change : {"cat", "sed 's/$/\\r/'", "tr '\\n' '\\r'", "iconv -t UTF-16",
                                     "sed '1s/^/\\xEF\\xBB\\xBF/'"}) {
        run(change + " <r >changed");
        BOOST_TEST(statsOf("changed")["equal"] == 2);
    }
}

BOOST_AUTO_TEST_CASE(pixels_paths_and_failures_are_each_judged) {
    BOOST_CHECK(mentions(judgeWith("3 0\npixels 1", "2 0\npixels 2").out, "1 pixel differs"));
    BOOST_CHECK(mentions(judgeWith("48 16", "49 16").out, "(3.0625, 1)"));
    const Ran ran = judgeWith("failed 1 1003\n", "");
    BOOST_TEST(ran.status == 1);
    BOOST_CHECK(mentions(ran.out, "a difference is ddisim's fault"));
    BOOST_CHECK(
        mentions(judgeWith("pixels 8 ffffff", "skipped it was covered").out, "1 not judged"));
}

BOOST_AUTO_TEST_CASE(a_bad_record_is_refused_with_its_line) {
    for (const auto& [old, changed, words] : std::vector<std::array<std::string, 3>>{
             {"record 1", "record 2", "changed:1: the record has version 2"},
             {"size 4 2", "size 4 99999", "changed:10: "},
             {"pixels 8", "pixels 9", "has 9 pixels"},
             {"FillPath", "FillPat", "changed:24: "},
             {"ddisim-record", "hello", "not a probe's record"}}) {
        const Ran ran = judgeWith(old, changed);
        BOOST_TEST(ran.status == 2);
        BOOST_CHECK(mentions(ran.err, words));
    }
}

BOOST_AUTO_TEST_CASE(a_scene_is_translated_or_left_out_and_counted) {
    write("a?\"$DRAWINGS.gdi", "Page 4 4; Polyline 0.5 0.5 3.25 2\n");
    write("text.gdi", "TextOut 1 1 \"a\"\n");
    const Ran ran = run("ddisim probe *.gdi -o p.c");
    BOOST_CHECK(mentions(ran.err, "left out 1 drawing: it has text"));
    // A unit of the page is 128 pixels, and so 2,048 sixteenths.
    BOOST_CHECK(mentions(read("p.c"), "{{1024, 1024}, {6656, 4096}}"));
    BOOST_TEST(run("i686-w64-mingw32-gcc -std=c89 -Wall -Wextra -pedantic -Werror -c p.c").err ==
               "");
}

BOOST_AUTO_TEST_CASE(an_exe_has_32_bits_and_needs_only_windows_own_dlls) {
    BOOST_REQUIRE(run("ddisim probe --filter 'open/*' -o p.exe").status == 0);
    BOOST_TEST(
        run("i686-w64-mingw32-objdump -p p.exe | sed -n 's/.*DLL Name: //p; s/.*format //p' | "
            "tr 'A-Z\\n' 'a-z '")
            .out == "pei-i386 gdi32.dll kernel32.dll msvcrt.dll user32.dll ");
    BOOST_CHECK(mentions(run("command=$(command -v ddisim); PATH= $command probe -o p.exe").err,
                         "install the package gcc-mingw-w64-i686"));
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
