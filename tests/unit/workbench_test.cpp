// What a driver's writer uses each day: golden pictures, costs, figures, coverage and the kit as a
// library.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <ddisim/kit.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace ddisim::testing {
namespace {

const std::string kHardwareDriver = DDISIM_BUILD "/lib/hardware.so";

} // namespace

BOOST_FIXTURE_TEST_SUITE(workbench_suite, Shell)

BOOST_AUTO_TEST_CASE(the_samples_have_their_golden_pictures) {
    const Ran ran = run(R"(cd "$SOURCE" && ddisim check $(grep -L TextOut samples/scenes/*.gdi) )"
                        R"(--golden tests/golden --device all -o "$OLDPWD")");
    BOOST_CHECK_MESSAGE(ran.status == 0, ran.out << ran.err);
}

BOOST_AUTO_TEST_CASE(check_stores_pictures_and_names_what_has_changed) {
    const std::string check =
        "ddisim check in --golden gold --device ega --device dib --size 16x16 -o out";
    run("mkdir in; echo 'LineTo 9 0' >in/a.gdi; echo 'LineTo 0 9' >'in/<b>.gdi'; echo notes "
        ">in/README");
    BOOST_CHECK(mentions(run(check).out, "0 passed, 4 failed"));
    BOOST_CHECK_EQUAL(run(check + " --update").status, 0);
    BOOST_CHECK_EQUAL(
        run("ddisim render in/a.gdi --device ega --raw && cmp a-ega.png gold/a-ega.png").status, 0);

    // Another encoder's file is as good, and is left as it is.
    run("pngtopam a-ega.png | pnmtopng >other.png; cp other.png gold/a-ega.png");
    BOOST_CHECK_EQUAL(
        run(check + " && " + check + " --update && cmp other.png gold/a-ega.png").status, 0);

    run("echo 'LineTo 7 0' >in/a.gdi; echo Nonsense >in/0.gdi; echo junk >'gold/<b>-dib.png'");
    const Ran ran = run(check);
    BOOST_CHECK_EQUAL(ran.status, 1);
    for (const char* line : {"FAILED a-ega.png: 2 missing, 0 extra", "FAILED 0-dib.png: in/0.gdi:1",
                             "not a sound PNG", "1 passed, 5 failed"}) {
        BOOST_CHECK_MESSAGE(mentions(ran.out, line), line);
    }
    BOOST_CHECK_EQUAL(
        run("xmllint --xpath 'concat(count(//testcase), count(//failure))' out/junit.xml").out,
        "65\n");
    BOOST_CHECK(!mentions(read("out/index.html"), "<b>-"));
    const Ran updated = run(check + " --update");
    BOOST_CHECK(updated.status == 1 && mentions(updated.out, "updated a-dib.png") &&
                !mentions(updated.out, "<b>-ega"));
}

BOOST_AUTO_TEST_CASE(a_crash_or_a_shared_name_fails_one_file_of_a_check) {
    std::string points;
    for (int i = 0; i < 3000; ++i) {
        points += fmt::format(" {} {}", i % 50, i % 7);
    }
    write("a.gdi", "Polyline" + points);
    run("mkdir more; echo 'LineTo 9 9' | tee b.gdi >more/b.gdi");
    // A sanitizer would turn the crash into an exit.
    const Ran ran =
        run("ASAN_OPTIONS=handle_segv=0 ddisim check . more --golden gold --update --driver " +
            testDriver("crash-on-long-path"));
    BOOST_CHECK(mentions(ran.out, "a-dib.png: it crashed") &&
                mentions(ran.out, "would share its golden picture"));
    BOOST_CHECK(mentions(ran.out, "1 passed, 2 failed"));
}

BOOST_AUTO_TEST_CASE(a_row_of_cost_is_what_render_counts) {
    const std::string csv =
        run("ddisim cost --device ega --device coco --driver giq --driver bresenham -o -").out;
    BOOST_CHECK(
        csv.starts_with("device,driver,x0,y0,x1,y1,pixels,runs,reads,writes,port_writes\n"));
    BOOST_CHECK_EQUAL(std::ranges::count(csv, '\n'), 1 + 2 * (257 + 65));
    // 128 pixels are 16 whole bytes, which need no read.
    BOOST_CHECK(mentions(csv, "\nega,giq,0,0,128,0,128,1,0,16,"));
    const auto stats = nlohmann::json::parse(
        run("echo 'Polyline 0 0 37 128' | ddisim render - --device ega --driver bresenham --stats")
            .out);
    BOOST_CHECK(
        mentions(csv, fmt::format("\nega,bresenham,0,0,37,128,128,128,{},{},{}\n",
                                  stats["bus"]["reads"].dump(), stats["bus"]["writes"].dump(),
                                  stats["bus"]["port_writes"].dump())));
    BOOST_CHECK(mentions(
        run("ddisim cost --device dib --size 8x8 --driver " + testDriver("sound-starter")).out,
        "n/a"));
    BOOST_CHECK_EQUAL(run("ddisim cost -o cost.txt").status, 2);
}

BOOST_AUTO_TEST_CASE(the_manual_has_todays_costs) {
    const std::string cost = "ddisim cost --device ega --device dotmatrix --device coco --driver "
                             "giq --driver bresenham --driver corner";
    BOOST_CHECK(
        mentions(read(DDISIM_SOURCE "/docs/devices.md"), run(cost + " || echo failed").out));
    BOOST_CHECK_EQUAL(run("xmllint --xpath 'count(//*[local-name()=\"polyline\"])' "
                          "\"$SOURCE\"/docs/figures/cost.svg")
                          .out,
                      "9\n");
}

BOOST_AUTO_TEST_CASE(a_figure_is_cropped_and_has_the_overlays_that_are_asked_for) {
    write("a<.gdi", "Polyline 82 50 94 50");
    const auto query = [&](const std::string& options, const std::string& path) {
        return run(fmt::format("ddisim explain 'a<.gdi' --device ega {} -o a.svg && xmllint "
                               "--xpath '{}' a.svg",
                               options, path))
            .out;
    };
    // Columns 80 to 95 and rows 49 to 51, at 36 by 48 each. Two bytes hold the one run.
    BOOST_CHECK_EQUAL(
        query("",
              R"(concat(/*/*[local-name()="svg"]/@width, "x", /*/*[local-name()="svg"]/@height))"),
        "576x144\n");
    BOOST_CHECK_EQUAL(
        query("", R"(concat(//*[@fill="#000000"]/@x, " ", //*[@fill="#000000"]/@width))"),
        "72 432\n");
    BOOST_CHECK_EQUAL(std::ranges::count(query("", R"(string(//*[@id="bytes"]/@d))"), 'M'), 2);
    BOOST_CHECK_EQUAL(query("--show diamonds,path",
                            R"(concat(count(//*[@id="runs"]), count(//*[@id="diamonds"])))"),
                      "01\n");
    BOOST_CHECK(mentions(run("ddisim explain 'a<.gdi' --show rums").err, "no overlay 'rums'"));
}

BOOST_AUTO_TEST_CASE(declined_calls_are_counted_and_a_setting_goes_to_who_asks) {
    write("a.gdi", "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 5 #000000; Polyline 9 9 40 9; "
                   "Polyline 9 20 40 30");
    const std::string flags = " a.gdi --device ega --route driver --driver " + kHardwareDriver;
    const auto stats = nlohmann::json::parse(run("ddisim render --stats" + flags).out);
    BOOST_CHECK_EQUAL(stats["declined"].dump(), R"({"DrvStrokePath":1})");
    const Ran both = run("ddisim compare" + flags + " --driver giq --set max-curves=0");
    BOOST_CHECK(both.status == 0 && mentions(both.out, "2 DrvStrokePath (1 declined)") &&
                mentions(both.out, "2 DrvStrokePath (2 declined)"));
    BOOST_CHECK(mentions(run("ddisim compare" + flags + " --driver giq --set nobodys=0").err,
                         "unknown setting 'nobodys'"));
}

BOOST_AUTO_TEST_CASE(the_kits_children_keep_a_drivers_coverage) {
    const Ran ran = run(
        R"(gcc --coverage -shared -fPIC -I"$SOURCE"/ddi/winddi "$SOURCE"/samples/driver/starter.c -o mine.so &&
                           ddisim conform --driver ./mine.so --size 64x64 --filter style/alternate >&2 && gcov -t *.gcda)");
    const auto countOf = [&](const std::string& code) {
        const std::size_t line = ran.out.rfind('\n', ran.out.find(code));
        return std::strtol(ran.out.c_str() + line + 1, nullptr, 10);
    };
    BOOST_REQUIRE_MESSAGE(ran.status == 0, ran.err);
    BOOST_CHECK_GT(countOf("(HIWORD(state) + index) % 2"), 0);
    BOOST_CHECK_EQUAL(countOf("lap += attrs->pstyle"), 0);
}

BOOST_AUTO_TEST_CASE(the_kit_as_a_library_gives_typed_results) {
    const DisplayOptions faulty{.size = Size{64, 64}, .driver = testDriver("ties-go-down")};
    const kit::Judgement judgement = kit::runCase("giq/ties", faulty, {.folder = folder});
    BOOST_TEST(judgement.status == kit::Status::Failed);
    BOOST_TEST(judgement.function == "DrvStrokePath");
    BOOST_TEST(litBy(judgement.scene).size() == 2U); // No tie has fewer pixels.
    BOOST_CHECK_THROW(kit::runCase("giq/", faulty), Error);
}

BOOST_AUTO_TEST_CASE(the_public_types_print) {
    std::ostringstream text;
    text << Color::hex(0xAA0001) << Pixel{1, 2} << Size{3, 4} << WorldPoint{0.5, 6} << Rop2::XorPen
         << ' ' << kit::Status::NotJudged;
    BOOST_TEST(text.str() == "#aa0001(1,2)3x4(0.5,6)7 not judged");
    BOOST_TEST(Picture({2, 2}) != Picture({2, 2}, kBlack));
    BOOST_TEST(Brush::null() != Brush(kBlack));
    BOOST_TEST(Transform{}.then({}) == Transform{});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
