#include "context/context.hpp"
#include "entry/boundary.hpp"
#include "fuzz/random_calls.hpp"
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "helpers/spy_driver.hpp"

#include <algorithm>
#include <random>

namespace ddisim::testing {
namespace {

constexpr FLONG kEveryCapability =
    GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
const std::string kWideCurve = "CreatePen PS_SOLID 5 #000000; PolyBezier 5 5 60 5 5 60 60 60";

/// Declines everything, and notes what it was offered.
struct Decliner {
    explicit Decliner(FLONG capabilities, bool opaque = false) {
        const auto noting = [this](const std::string& name) {
            return [=, this](const Spy::Arguments& given) {
                offers += name + (given.path != nullptr && (given.path->fl & PO_BEZIERS) != 0
                                      ? "(curves) "
                                      : " ");
                return FALSE;
            };
        };
        spy = {.strokePath = noting("stroke"),
               .fillPath = noting("fill"),
               .paint = noting("paint"),
               .capabilities = capabilities,
               .opaque = opaque};
    }
    Spy spy;
    std::string offers;
};

std::string offersFor(const std::string& scene, FLONG capabilities,
                      Geometry geometry = Geometry::Ideal) {
    Decliner decliner(capabilities);
    DeviceContext dc = decliner.spy.enable({.geometry = geometry});
    play(dc, scene);
    BOOST_CHECK_EQUAL(lit(dc), litBy(scene, geometry)); // In the end GDI draws it.
    return decliner.offers;
}

} // namespace

BOOST_AUTO_TEST_SUITE(ladder_suite)

BOOST_AUTO_TEST_CASE(each_rung_is_offered_in_turn) {
    BOOST_CHECK_EQUAL(offersFor(kWideCurve, kEveryCapability), "stroke(curves) stroke fill paint ");
    BOOST_CHECK_EQUAL(offersFor(kWideCurve, kEveryCapability, Geometry::Windows),
                      "stroke(curves) fill paint ");
    BOOST_CHECK_EQUAL(offersFor(kWideCurve, GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL),
                      "stroke paint ");
    BOOST_CHECK_EQUAL(offersFor(kWideCurve, GCAPS_BEZIERS | GCAPS_WINDINGFILL), "fill paint ");
    BOOST_CHECK_EQUAL(
        offersFor("CreatePen PS_DOT 1 #000000; PolyBezier 5 5 60 5 5 60 60 60", kEveryCapability),
        "stroke(curves) stroke ");
    BOOST_CHECK_EQUAL(
        offersFor(
            "CreatePen PS_NULL 1 #000000; CreateHatchBrush HS_CROSS #000000; Ellipse 5 5 60 60",
            kEveryCapability),
        "fill(curves) fill paint ");
}

BOOST_AUTO_TEST_CASE(an_opaque_surface_has_no_last_rung) {
    Decliner decliner(0, true);
    DeviceContext dc = decliner.spy.enable();
    CHECK_REFUSED(dc.lineTo({5, 5}),
                  "its DrvStrokePath must draw every solid and styled cosmetic line");
    BOOST_CHECK(dc.currentPosition() == WorldPoint{});
    CHECK_REFUSED(play(dc, kWideCurve),
                  "must take a wide line in DrvStrokePath, DrvFillPath or DrvPaint");
}

BOOST_AUTO_TEST_CASE(ddi_error_stops_the_ladder) {
    Decliner decliner(kEveryCapability);
    decliner.spy.strokePath = [](const Spy::Arguments& /*given*/) {
        debugPrint("the FIFO has %ld%% room\n", -3);
        return kDdiError;
    };
    DeviceContext dc = decliner.spy.enable();
    CHECK_REFUSED(play(dc, kWideCurve), "DrvStrokePath returned DDI_ERROR: the FIFO has -3% room");
    BOOST_CHECK_EQUAL(decliner.offers, "");
    BOOST_CHECK_EQUAL(lit(dc), Pixels{});
}

BOOST_AUTO_TEST_CASE(a_declined_attempt_leaves_the_style_state) {
    Spy spy{.strokePath = [](const Spy::Arguments& given) {
        given.attrs->elStyleState.l += MAKELONG(0, 1);
        return FALSE;
    }};
    DeviceContext dc = spy.enable();
    play(dc, "CreatePen PS_DOT 1 #000000; LineTo 2 0; LineTo 9 0");
    BOOST_CHECK_EQUAL(rowOf(lit(dc), 0, 9), "###...###");
}

BOOST_AUTO_TEST_CASE(the_limits_of_the_built_in_driver) {
    using Calls = std::map<std::string, std::uint64_t>;
    const auto callsWith = [](const std::string& key, const std::string& value,
                              const std::string& pen) {
        DeviceContext dc = smallDib({.settings = {{key, value}}});
        play(dc, "ClipRect RGN_DIFF 20 0 22 64; CreatePen " + pen +
                     " #000000; Polyline 5 5 50 5 50 50 5 50");
        return dc.stats().ddiCalls;
    };
    const Calls direct{{"DrvStrokePath", 1}};
    const Calls declined{{"DrvStrokePath", 1}, {"DrvFillPath", 1}, {"DrvPaint", 1}};
    BOOST_CHECK(callsWith("max-curves", "3", "PS_SOLID 5") == direct);
    BOOST_CHECK(callsWith("max-curves", "2", "PS_SOLID 5") == declined);
    BOOST_CHECK(callsWith("max-clip-rects", "2", "PS_SOLID 5") == direct);
    BOOST_CHECK(callsWith("max-clip-rects", "1", "PS_SOLID 5") == declined);
    BOOST_CHECK(callsWith("max-curves", "0", "PS_DOT 1") == direct);
    BOOST_CHECK(callsWith("max-clip-rects", "0", "PS_DOT 1") == direct);
}

BOOST_AUTO_TEST_CASE(the_trace_says_why) {
    std::string trace;
    DeviceContext dc =
        smallDib({.route = Route::Fill,
                  .settings = {{"max-curves", "4"}},
                  .trace = [&](std::string_view line) { trace.append(line).append("\n"); }});
    play(dc, kWideCurve);
    for (const char* words :
         {"needs GCAPS_GEOMETRICWIDE, which the route hides", "more than max-curves=4",
          "DrvFillPath -> FALSE", "DrvPaint -> TRUE"}) {
        BOOST_CHECK(mentions(trace, words));
    }
}

BOOST_AUTO_TEST_CASE(any_calls_leave_the_same_memory_by_any_route) {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        std::mt19937 random(seed);
        std::vector<std::uint8_t> bytes(300);
        // Few extremes, which are slow.
        std::ranges::generate(bytes, [&] {
            return static_cast<std::uint8_t>(random() % (random() % 8 == 0 ? 256 : 248));
        });
        BOOST_TEST_INFO("seed " << seed);
        BOOST_CHECK(fuzz::routesAgreeOn(bytes));
    }
}

BOOST_AUTO_TEST_CASE(a_blt_leaves_the_same_pixels_by_every_route_and_for_a_driver_without_blts) {
    std::array<ColorValue, 6> values{0, 0x00FF00, 0x00FF00, 0xFFFFFF, 0x123456, 0};
    const auto pixelsBy = [&](const DisplayOptions& options) {
        DeviceContext dc(options);
        const Region clip(Rect{0, 0, 4, 8});
        BrushObject unused;
        Context::of(dc).ladder.blt({reinterpret_cast<std::uint8_t*>(values.data()), 12, 32, {3, 2}},
                                   {2, 1}, static_cast<Rop3>(0x66),
                                   {&unused, {}, 0, {&clip, clip.bounds()}});
        std::string pixels;
        for (const Pixel at : {Pixel{2, 1}, {3, 1}, {4, 1}, {2, 2}, {3, 2}, {4, 2}}) {
            pixels += fmt::format("{:06x} ", dc.getPixel(at).toHex());
        }
        return pixels;
    };
    const std::string inverted = "ffffff ff00ff ffffff 000000 edcba9 ffffff ";
    for (const Route route : {Route::Driver, Route::Paint, Route::Blt, Route::Copy}) {
        BOOST_TEST(pixelsBy({.size = Size{8, 8}, .route = route}) == inverted);
    }
    BOOST_TEST(pixelsBy({.size = Size{8, 8},
                         .driver = testDriver("no-patterns"),
                         .settings = {{"surface", "opaque"}}}) == inverted);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
