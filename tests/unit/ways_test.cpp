// The four ways in to one DC: the C++ API, a scene, an EMF and <windows.h>.
#include "helpers/pixels.hpp"
#include "players/scene/scene.hpp"
#include "releases/hashes/recipes.hpp"
#include "releases/hashes/script.hpp"

#include <sys/resource.h>

#include <cstdlib>

namespace ddisim::testing {
namespace {

struct Played {
    std::string memory;
    std::vector<calls::Call> taken;
};

Played throughApi(const releases::Script& script) {
    DeviceContext dc(script.display());
    Played played;
    for (const calls::Call& call : readScene(script.scene, "random")) {
        try {
            calls::make(call, dc);
            played.taken.push_back(call);
        } catch (const CallError&) { // NOLINT(bugprone-empty-catch): a program would go on too.
        }
    }
    const std::vector<std::uint8_t> memory = dc.memory();
    played.memory.assign(memory.begin(), memory.end());
    return played;
}

long peakKilobytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

} // namespace

BOOST_AUTO_TEST_SUITE(ways_suite)

BOOST_AUTO_TEST_CASE(saved_states_share_a_growing_path) {
    DeviceContext dc = smallDib();
    const long before = peakKilobytes();
    dc.beginPath();
    for (int level = 0; level < 10'000; ++level) {
        dc.lineTo({1.0 * level, 1});
        dc.saveDC();
    }
    BOOST_TEST(peakKilobytes() - before < 48'000);
    dc.closeFigure();
    dc.restoreDC(5);
    dc.lineTo({9, 9});
    dc.restoreDC(2);
    dc.endPath();
    BOOST_TEST(dc.getPath().size() == 3U);
    BOOST_TEST(dc.getPath().back().type == kLineTo);
}

BOOST_AUTO_TEST_CASE(random_calls_leave_the_same_memory_by_every_way) {
    const char* given = std::getenv("DDISIM_SEED"); // NOLINT(concurrency-mt-unsafe)
    const int first = given != nullptr ? std::atoi(given) * 1000 : 0;
    const releases::Recipes recipes(DDISIM_SOURCE "/tests/unit/ways.txt");
    std::set<std::string> pictures;
    std::size_t refused = 0;
    for (const releases::Group& group : recipes.groups()) {
        for (int number = first; number < first + 300; ++number) {
            const releases::Script script(recipes.drawing(group, number));
            const Played api = throughApi(script);
            BOOST_TEST_CONTEXT(script.scene) {
                BOOST_REQUIRE(releases::drawWithWin32(script) == api.memory);
                BOOST_REQUIRE(releases::drawAsFile(script, calls::sceneOf(api.taken)) ==
                              api.memory);
                if (group.ways.size() == 4) {
                    BOOST_REQUIRE(releases::drawAsFile(script, releases::metafileOf(script)) ==
                                  api.memory);
                }
            }
            pictures.insert(api.memory);
            refused += script.steps.size() - api.taken.size();
        }
    }
    BOOST_TEST(pictures.size() > 800U);
    BOOST_TEST(refused > 900U);
}

BOOST_AUTO_TEST_CASE(a_call_prints_as_it_is_read) {
    const std::string scene = "SetMapMode MM_ISOTROPIC\n"
                              "ExtCreatePen PS_GEOMETRIC|PS_USERSTYLE|PS_JOIN_MITER 2.5 BRUSH 1 2\n"
                              "CreatePatternBrush 3 0x5 0x2\n"
                              "PolyDraw PT_MOVETO 1 2 PT_LINETO|PT_CLOSEFIGURE -3 0.1\n"
                              "PatBlt 1 2 3 4 PATINVERT\n"
                              "SetPixel 1 2 #00ff7f\n"
                              "SetLayout LAYOUT_RTL\n"
                              "RestoreDC -1\n";
    BOOST_TEST(calls::sceneOf(readScene(scene, "")) == scene);
}

BOOST_AUTO_TEST_CASE(the_dc_gives_its_state_back) {
    DeviceContext dc = smallDib();
    play(dc, "SetMapMode MM_ANISOTROPIC; SetWindowExtEx 2 4; SetViewportOrgEx 5 6; SetROP2 R2_NOT;"
             "CreatePen PS_DOT 1 #102030; SaveDC; SetMapMode MM_TEXT; SetROP2 R2_WHITE; RestoreDC;"
             "ClipRect RGN_AND -30 -24 10 16");
    BOOST_CHECK(dc.coordinates().mapMode == DeviceContext::MapMode::Anisotropic);
    BOOST_CHECK(dc.coordinates().windowExt == (WorldPoint{2, 4}));
    BOOST_CHECK(dc.modes().rop == Rop2::Not);
    BOOST_CHECK(dc.pen().style == PenStyle::Dot);
    BOOST_CHECK(dc.clipRgn() == PixelRegion({-10, 0, 10, 10}));
    BOOST_CHECK(!dc.metaRgn());
}

BOOST_AUTO_TEST_CASE(a_right_to_left_layout_draws_the_mirror_image) {
    const std::string scene = "ClipRect RGN_DIFF 3 3 9 9; CreateSolidBrush #000000;"
                              "Rectangle 1 1 20 12; PatBlt 30 20 5 7 PATCOPY; Polyline 2 30 12 30";
    Pixels mirrored;
    for (const reference::Pixel pixel : litBy(scene)) {
        mirrored.insert({63 - pixel.x, pixel.y});
    }
    BOOST_TEST(litBy("SetLayout LAYOUT_RTL;" + scene) == mirrored);
}

BOOST_AUTO_TEST_CASE(a_call_that_only_windows_fails_is_a_warning) {
    DeviceContext dc = smallDib();
    const PlayReport report =
        Drawing("CreatePen PS_INSIDEFRAME 9 #000000\nPie 1 1 8 30 0 0 9 9\nBeginPath; EndPath\n"
                "SelectClipPath RGN_COPY\nSetPixel 40 40 #000000",
                "a.gdi")
            .playOn(dc);
    BOOST_TEST(report.failedCalls == 2U);
    BOOST_CHECK(mentions(report.warnings.at(0), "a.gdi:2:1: Pie failed"));
    BOOST_TEST(lit(dc) == Pixels::box(40, 40, 41, 41));
    dc.pie({1, 1, 8, 30}, {0, 0}, {9, 9});
    BOOST_CHECK(mentions(dc.takeQuietFailure(), "PS_INSIDEFRAME"));
    BOOST_TEST(dc.takeQuietFailure().empty());
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
