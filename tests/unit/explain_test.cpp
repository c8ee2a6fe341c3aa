// ddisim explain, the deeper traces, and what is made from the list of options. tests/pages tries
// the pages in a browser.
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>

namespace ddisim::testing {
namespace {

struct WithLines : Shell {
    WithLines() {
        write("a.gdi", "SetBkMode TRANSPARENT\r\n"
                       "Polyline 0 0 8 0\r\n"
                       "Polyline 0 4 4 6\r\n"
                       "CreatePen PS_DOT 0 #ff0000; Polyline 0 10 12 10\r\n"
                       "ClipRect RGN_DIFF 4 20 6 40\r\n"
                       "CreatePen PS_SOLID 0 #0000ff; Polyline 0 20 9 20\r\n"
                       "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT|PS_USERSTYLE 4 #00ff00 8 4\r\n"
                       "Polyline 0 30 20 30\r\n"
                       "Polyline 2 2 2 -9\r\n");
    }

    [[nodiscard]] std::string answer(const std::string& pixel, const std::string& more = "") const {
        return run("ddisim explain a.gdi --pixel " + pixel + " " + more).out;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(explain_suite, WithLines)

BOOST_AUTO_TEST_CASE(a_pixel_is_explained_by_only_the_calls_that_concern_it) {
    BOOST_TEST(answer("6,0") ==
               "Pixel (6,0) is #000000.\na.gdi:2: Polyline wrote it, and it became #000000.\n");
    BOOST_CHECK(mentions(answer("1,0"),
                         "a.gdi:2: Polyline wrote it, and it became #000000.\na.gdi:9: "
                         "Polyline wrote it, and it became #00ff00."));
    BOOST_CHECK(
        mentions(answer("8,0"), "a.gdi:2: Polyline left it out: it is the line's last pixel"));
    BOOST_CHECK(
        mentions(answer("1,5"), "a.gdi:3: Polyline left it out: the line passes exactly halfway"));
    BOOST_CHECK(mentions(answer("4,10"), "a.gdi:4: Polyline left it out: it is in a gap"));
    BOOST_CHECK(mentions(answer("4,20"), "a.gdi:6: Polyline left it out: it is outside the clip"));
    BOOST_CHECK(mentions(answer("4,30"), "a.gdi:8: Polyline left it out: it is outside the clip"));
    BOOST_CHECK(mentions(answer("9,30"), "a.gdi:8: Polyline left it out: it is in a gap"));
    BOOST_TEST(answer("40,40").find("a.gdi") == std::string::npos);
    BOOST_TEST(files() == "a.gdi");
}

BOOST_AUTO_TEST_CASE(what_a_driver_did_is_told_apart_from_the_rules) {
    BOOST_CHECK(mentions(answer("1,5", "--driver bresenham"),
                         "wrote it, and it became #000000, though the rules do not light it"));
    BOOST_CHECK(mentions(answer("1,4", "--driver bresenham"),
                         "Unless it had that colour already, the driver left it out"));
    BOOST_TEST(answer("6,0", "--driver " DDISIM_BUILD "/lib/starter.so") == answer("6,0"));
}

BOOST_AUTO_TEST_CASE(a_hatchs_gap_is_not_blamed_on_the_driver) {
    write("hatch.gdi",
          "SetBkMode TRANSPARENT; CreateHatchBrush HS_CROSS #ff0000; Rectangle 0 0 20 20");
    BOOST_CHECK(
        mentions(run("ddisim explain hatch.gdi --pixel 10,10").out, "leaves a hatch's gaps alone"));
    BOOST_CHECK(mentions(run("ddisim explain hatch.gdi --pixel 10,11").out, "it became #ff0000"));
}

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
    for (const auto& [options, words] : {std::pair{"--pixel 512,0", "outside the surface"},
                                         {"--pixel 3", "must be X,Y"},
                                         {"--device all", "one device"},
                                         {"-o a.gdi", "must end in .html"}}) {
        const Ran ran = run(std::string("ddisim explain a.gdi ") + options);
        BOOST_TEST(ran.status == 2);
        BOOST_CHECK(mentions(ran.err, words));
    }
}

BOOST_AUTO_TEST_CASE(a_long_drawing_gives_a_bounded_page_that_says_so) {
    std::string scene;
    for (int i = 0; i < 20'000; ++i) {
        scene += fmt::format("Polyline {} 0 {} 63\n", i % 64, i * 7 % 64);
    }
    write("long.gdi", scene + "CreatePen PS_SOLID 0 #ff0000\nPolyline 70 70 80 70");
    const std::string page = run("ddisim explain long.gdi --size 100x100 -o -").out;
    BOOST_TEST(page.size() < 12'000'000);
    BOOST_CHECK(mentions(page.substr(0, 9000), "20002 call(s), on the dib"));
    BOOST_CHECK(mentions(page.substr(0, 9000), "are left out"));
    BOOST_CHECK(mentions(run("ddisim explain long.gdi --pixel 75,70").out,
                         "long.gdi:20002: Polyline wrote it"));
}

BOOST_AUTO_TEST_CASE(the_deeper_traces_have_a_line_for_all_that_is_counted_and_change_nothing) {
    const Drawing sailboat = Drawing::load(DDISIM_SOURCE "/samples/scenes/sailboat.gdi");
    for (const DeviceInfo& device : devices()) {
        for (const char* driver : {"giq", "bresenham"}) {
            std::map<std::string, std::uint64_t, std::less<>> lines;
            DisplayOptions options{.device = device.name,
                                   .size = device.resizable ? Size{90, 60} : device.size,
                                   .driver = driver};
            DeviceContext plain(options);
            options.traceDetail = TraceDetail::Bus;
            options.trace = [&](std::string_view line) {
                ++lines[std::string(line.substr(line.find_first_not_of(' '), 6))];
            };
            DeviceContext traced(options);
            for (DeviceContext* dc : {&plain, &traced}) {
                sailboat.playOn(*dc);
                play(*dc, "SetROP2 R2_NOT; CreatePen PS_DASH 0 #ff0000; LineTo 300 90");
            }
            const Stats stats = plain.stats();
            BOOST_TEST_INFO_SCOPE(driver << " on " << device.name);
            BOOST_CHECK(traced.memory() == plain.memory());
            BOOST_TEST(lines["HLIN ("] + lines["VLIN ("] == stats.runs);
            BOOST_TEST(lines["bus re"] == stats.bus.reads);
            BOOST_TEST(lines["bus wr"] == stats.bus.writes);
            BOOST_TEST(lines["bus ou"] == stats.bus.portWrites);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_trace_names_runs_addresses_and_registers) {
    const std::string command =
        "echo 'Polyline 3 1 12 1' | ddisim render - --device ega -o /dev/null --trace";
    const std::string bus = run(command + "-bus").err;
    for (const char* words : {"DrvLineTo", "HLIN (3,1) length 9", "bus out 3CFh <- 1Fh (Bit Mask)",
                              "bus read A0050h -> FFh", "bus write A0051h"}) {
        BOOST_CHECK(mentions(bus, words));
    }
    BOOST_TEST(run(command + "-runs").err.find("bus ") == std::string::npos);
    BOOST_TEST(run(command).err.find("HLIN") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(help_the_man_page_and_completion_cover_each_command) {
    const std::string manPage = run("ddisim --man-page").out;
    for (const std::string command :
         {"render", "compare", "explain", "conform", "check", "cost", "devices"}) {
        BOOST_CHECK(mentions(run("ddisim " + command + " --help").out, "Example:"));
        BOOST_CHECK(mentions(manPage, ".SS ddisim " + command));
    }
    write("complete.sh", "source <(ddisim --bash-completion); COMP_WORDS=(ddisim \"$@\"); "
                         "COMP_CWORD=$#; _ddisim; echo \"${COMPREPLY[*]}\"");
    BOOST_TEST(run("bash complete.sh ex").out == "explain\n");
    BOOST_TEST(run("bash complete.sh explain --pi").out == "--pixel\n");
    BOOST_TEST(run("bash complete.sh render --route ''").out == "driver fill paint blt copy\n");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
