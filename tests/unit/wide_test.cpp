#include "helpers/pixels.hpp"
#include "kit/judge/trial_judge.hpp"
#include "kit/trial/trial_maker.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim::testing {
namespace {

const std::string kFlatPen = "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT";

kit::Trial randomWideStroke(kit::TrialMaker& make) {
    make.placeWindow(make.chance(4));
    kit::Trial trial = make.blank(kit::Trial::Kind::Wide);
    trial.path = {make.chance(4) ? make.curves(1, make.chance(4))
                                 : make.polyline(kit::TrialMaker::Points::Subpixel,
                                                 make.between(1, 4), make.chance(4))};
    trial.wide = make.widePen();
    trial.wide.miterLimit = make.between(1, 5);
    trial.wide.lengths = make.chance(2) ? make.wideLengths() : std::vector<double>{};
    trial.wide.toDevice = make.chance(2) ? make.matrix() : reference::Matrix{};
    trial.clip = make.chance(2) ? make.someRects() : std::vector<reference::Box>{};
    make.chooseMix(trial);
    return trial;
}

void checkAgainstTrueShape(kit::TrialJudge& judge, const kit::Trial& trial) {
    const std::optional<kit::Failure> failure = judge.check(trial);
    BOOST_REQUIRE_MESSAGE(!failure, (failure ? failure->detail + " in\n" + trial.scene() : ""));
}

std::uint64_t callsTo(const DeviceContext& dc, const std::string& function) {
    return dc.stats().ddiCalls[function];
}

} // namespace

BOOST_AUTO_TEST_SUITE(wide_suite)

BOOST_AUTO_TEST_CASE(two_thousand_ideal_strokes_leave_the_same_memory_by_every_route) {
    for (const DeviceInfo& device : devices()) {
        const auto on = [&](Route route, const std::map<std::string, std::string>& settings) {
            return DeviceContext({.device = device.name,
                                  .size = device.resizable ? Size{96, 64} : device.size,
                                  .route = route,
                                  .settings = settings,
                                  .geometry = Geometry::Ideal});
        };
        std::array routes{on(Route::Driver, {}), on(Route::Fill, {}), on(Route::Paint, {}),
                          on(Route::Driver, {{"max-curves", "0"}}),
                          on(Route::Driver, {{"max-clip-rects", "2"}})};
        kit::TrialMaker make(kit::DriverProfile::of(routes[0]), 1);
        for (int i = 0; i < 500; ++i) {
            const kit::Trial trial = randomWideStroke(make);
            for (DeviceContext& dc : routes) {
                dc.clear(trial.background);
                trial.drawOn(dc);
            }
            const std::vector<std::uint8_t> first = routes[0].memory();
            if (!std::ranges::all_of(
                    routes, [&](const DeviceContext& dc) { return dc.memory() == first; })) {
                BOOST_FAIL("the routes differ on " << device.name << " for\n" << trial.scene());
            }
        }
        const auto used = [](const DeviceContext& dc) {
            return fmt::format("{:d}{:d}{:d}", callsTo(dc, "DrvStrokePath") > 0,
                               callsTo(dc, "DrvFillPath") > 0, callsTo(dc, "DrvPaint") > 0);
        };
        BOOST_CHECK_EQUAL(fmt::format("{} {} {} {} {}", used(routes[0]), used(routes[1]),
                                      used(routes[2]), used(routes[3]), used(routes[4])),
                          "100 010 001 111 111");
        BOOST_CHECK_GT(callsTo(routes[2], "DrvPaint"), 400);
        BOOST_CHECK_EQUAL(callsTo(routes[3], "DrvPaint"), callsTo(routes[2], "DrvPaint"));
    }
}

BOOST_AUTO_TEST_CASE(strokes_are_within_an_eighth_of_a_pixel_of_their_true_shape) {
    kit::TrialJudge judge({.size = Size{64, 48}, .geometry = Geometry::Ideal});
    kit::TrialMaker make(judge.profile(), 2);
    for (int i = 0; i < 400; ++i) {
        checkAgainstTrueShape(judge, randomWideStroke(make));
    }
}

BOOST_AUTO_TEST_CASE(sharp_turns_shorter_than_the_pen_have_no_spikes_and_invert_once) {
    kit::TrialJudge judge({.size = Size{64, 48}, .geometry = Geometry::Ideal});
    kit::TrialMaker make(judge.profile(), 3);
    for (int i = 0; i < 200; ++i) {
        kit::Trial trial = make.blank(kit::Trial::Kind::Wide);
        trial.path = {{{512, 384}, {}, make.chance(3)}};
        for (int segment = make.between(2, 7); segment > 0; --segment) {
            trial.path[0].segments.push_back(
                {{512 + make.between(-50, 50), 384 + make.between(-50, 50)}});
        }
        trial.wide = make.widePen();
        trial.wide.width = make.between(10, 24);
        trial.wide.miterLimit = 3;
        trial.rop = Rop2::Not;
        checkAgainstTrueShape(judge, trial);
    }
}

BOOST_AUTO_TEST_CASE(pieces_that_only_meet_may_crack_but_a_join_may_not) {
    using reference::Verdict;
    // In each, two pieces of a pen 4 wide meet along a line through the pixel (12,11).
    const auto verdictOf = [](const reference::Path& path, reference::Cap cap,
                              const std::vector<double>& lengths = {}) {
        const reference::WidePen pen{.width = 4, .cap = cap, .lengths = lengths};
        return reference::WideStroke(path, pen, {0, 0, 32, 32}).at({12, 11});
    };
    const reference::Path bar{{{64, 160}, {{{400, 160}}}}};
    BOOST_CHECK(verdictOf(bar, reference::Cap::Square, {6, 4}) == Verdict::Margin);
    BOOST_CHECK(verdictOf(bar, reference::Cap::Flat, {8, 0}) == Verdict::Margin);
    const reference::Path hairpin{{{64, 144}, {{{400, 144}}, {{400, 208}}, {{64, 208}}}}};
    BOOST_CHECK(verdictOf(hairpin, reference::Cap::Flat) == Verdict::Margin);

    BOOST_CHECK(verdictOf(bar, reference::Cap::Square, {6, 3.5}) == Verdict::Inside);
    BOOST_CHECK(verdictOf(bar, reference::Cap::Square, {8, 9}) == Verdict::Inside);
    for (const int endY : {159, 160, 161}) {
        const reference::Path bent{{{64, 160}, {{{192, 160}}, {{400, endY}}}}};
        BOOST_CHECK(verdictOf(bent, reference::Cap::Flat) == Verdict::Inside);
    }
}

BOOST_AUTO_TEST_CASE(square_caps_across_a_gap_of_one_width_are_within_the_margin) {
    kit::TrialJudge judge({.size = Size{64, 48}, .geometry = Geometry::Ideal});
    kit::TrialMaker make(judge.profile(), 4);
    for (int i = 0; i < 200; ++i) {
        kit::Trial trial = make.blank(kit::Trial::Kind::Wide);
        trial.path = {make.polyline(kit::TrialMaker::Points::Subpixel, 1)};
        trial.wide = make.widePen();
        trial.wide.cap = reference::Cap::Square;
        trial.wide.lengths = {make.between(4, 24) / 4.0, trial.wide.width};
        checkAgainstTrueShape(judge, trial);
    }
}

BOOST_AUTO_TEST_CASE(stock_styles_are_in_pen_widths) {
    const auto row = [](const std::string& style) {
        return rowOf(litBy(style + " 2 #000000; Polyline 1 5 60 5"), 5, 20);
    };
    BOOST_CHECK_EQUAL(row(kFlatPen + "|PS_DASH"), ".######..######..###");
    BOOST_CHECK_EQUAL(row(kFlatPen + "|PS_DOT"), ".##..##..##..##..##.");
    BOOST_CHECK_EQUAL(row(kFlatPen + "|PS_DASHDOT"), ".######..##..######.");
    BOOST_CHECK_EQUAL(row(kFlatPen + "|PS_DASHDOTDOT"), ".######..##..##..###");
    BOOST_CHECK_EQUAL(row("ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_SQUARE|PS_DASHDOT"),
                      "######..##..######..");
}

BOOST_AUTO_TEST_CASE(a_point_is_a_disc_a_square_or_nothing) {
    BOOST_CHECK_EQUAL(litBy(kFlatPen + " 4 #000000; Polyline 9 9 9 9"), Pixels{});
    BOOST_CHECK_EQUAL(
        litBy("ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_SQUARE 4 #000000; Polyline 9 9 9 9",
              Geometry::Ideal),
        Pixels::box(7, 7, 11, 11));
    BOOST_CHECK_EQUAL(
        litBy("ExtCreatePen PS_GEOMETRIC 2.5 #000000; Polyline 9 9 9 9", Geometry::Ideal),
        Pixels::box(8, 9, 11, 10) + Pixels::box(9, 8, 10, 11));
}

BOOST_AUTO_TEST_CASE(a_pen_thinner_than_a_pixel_never_breaks_up) {
    BOOST_CHECK_EQUAL(litBy(kFlatPen + " 0.01 #000000; Polyline 2 5.3 9 5.3"),
                      Pixels::box(2, 5, 9, 6));
}

BOOST_AUTO_TEST_CASE(a_pen_wider_than_the_screen) {
    BOOST_CHECK_EQUAL(litBy("CreatePen PS_SOLID 100000000 #000000; Polyline 5 5 9 9 5 9").size(),
                      64 * 64);
    BOOST_CHECK_EQUAL(litBy(kFlatPen + " 2000020 #000000; Polyline -5 -1000000 70 -1000000"),
                      Pixels::box(0, 0, 64, 10));
}

// Faults that other renderers have had.

BOOST_AUTO_TEST_CASE(a_hidden_stretch_of_dashes_makes_no_outline) {
    std::string outlines;
    DeviceContext dc = smallDib({.route = Route::Fill,
                                 .trace =
                                     [&](std::string_view line) {
                                         outlines += line.starts_with("DrvFillPath") ? line : "";
                                     },
                                 .geometry = Geometry::Ideal});
    play(dc, kFlatPen + "|PS_USERSTYLE 2 #000000 3 3; Polyline -6000000 5 6000000 5");
    Pixels expected = Pixels::box(0, 4, 64, 6);
    std::erase_if(expected, [](reference::Pixel pixel) { return pixel.x % 6 >= 3; });
    BOOST_CHECK_EQUAL(lit(dc), expected);
    BOOST_CHECK(mentions(outlines, "cCurves 44}")); // Eleven dashes of four sides.
}

BOOST_AUTO_TEST_CASE(remainders_are_kept_at_vertices) {
    std::string scene = kFlatPen + "|PS_USERSTYLE 2 #000000 5 3; Polyline";
    for (int x = 0; x <= 24; ++x) {
        scene += fmt::format(" {} 9", x);
    }
    BOOST_CHECK_EQUAL(litBy(scene), Pixels::box(0, 8, 5, 10) + Pixels::box(8, 8, 13, 10) +
                                        Pixels::box(16, 8, 21, 10));
}

BOOST_AUTO_TEST_CASE(a_start_phase_wraps_on_a_closed_figure) {
    const auto withPhase = [](double phase) {
        DeviceContext dc = smallDib();
        kit::Trial{.kind = kit::Trial::Kind::Wide,
                   .form = kit::Trial::Form::Attrs,
                   .path = {{{160, 160}, {{{800, 160}}, {{800, 800}}}, true}},
                   .wide = {.width = 2,
                            .cap = reference::Cap::Flat,
                            .lengths = {4, 2, 1, 3},
                            .phase = phase}}
            .drawOn(dc);
        return lit(dc);
    };
    BOOST_CHECK_EQUAL(rowOf(withPhase(6), 9, 22), "..........#...####..#.");
    BOOST_CHECK_EQUAL(withPhase(16), withPhase(6));
}

BOOST_AUTO_TEST_CASE(the_pen_follows_an_uneven_scale) {
    const std::string start = "SetWorldTransform 4 0 0 1 0 0\n" + kFlatPen + " 2 #000000\n";
    BOOST_CHECK_EQUAL(litBy(start + "Polyline 5 10 5 30"), Pixels::box(16, 10, 24, 30));
    BOOST_CHECK_EQUAL(litBy(start + "Polyline 2 10 8 10"), Pixels::box(8, 9, 32, 11));
}

BOOST_AUTO_TEST_CASE(a_flat_cubic_is_a_bar) {
    const Pixels bar = litBy(kFlatPen + " 5 #000000; PolyBezier 50 30 10 30 10 30 50 30");
    BOOST_CHECK_EQUAL(Pixels::box(20, 28, 50, 33) - bar, Pixels{});
    BOOST_CHECK_EQUAL(bar - Pixels::box(18, 28, 50, 33),
                      Pixels{}); // The nib turns round at x = 20.
}

BOOST_AUTO_TEST_CASE(a_refusal_leaves_the_context_as_it_was) {
    DeviceContext dc = smallDib();
    play(dc, kFlatPen + " 2 #000000");
    for (const auto& [call, words] : std::initializer_list<std::pair<const char*, const char*>>{
             {"SetWorldTransform 1 2 2 4 0 0", "singular"},
             {"SetWorldTransform 0.1 0.3 0.2 0.6 0 0", "singular"},
             {"CreatePen PS_SOLID -1 #000000", "must not be negative"},
             {"ExtCreatePen PS_GEOMETRIC|PS_USERSTYLE 3 #000000 1 -1", "must not be negative"},
             {"ExtCreatePen PS_GEOMETRIC|PS_USERSTYLE 3 #000000 0 0", "all zero"},
             {"ExtCreatePen PS_GEOMETRIC|PS_ALTERNATE 3 #000000", "cosmetic pens only"},
             {"ExtCreatePen PS_COSMETIC 3 #000000", "needs PS_GEOMETRIC"},
             {"SetMiterLimit 0.9", "at least 1"},
             {"EndPath", "call BeginPath first"},
             {"CloseFigure", "call BeginPath first"},
             {"StrokePath", "needs a path"},
             {"RestoreDC -1", "no saved state"},
             {"PolyBezierTo 1 1 2 2", "3 points for each curve"}}) {
        CHECK_REFUSED(play(dc, call), words);
    }
    play(dc, "MoveToEx 2 5; BeginPath; LineTo 6 5");
    CHECK_REFUSED(dc.fillPath(), "call EndPath first");
    CHECK_REFUSED(dc.ellipse({1, 1, 1e9, 9}), "2^27");
    play(dc, "LineTo 9 5; EndPath; StrokePath");
    BOOST_CHECK_EQUAL(lit(dc), Pixels::box(2, 4, 9, 6));
}

// The normals of a quarter circle sweep its own quadrant, and the opposite one beyond its centre.
BOOST_AUTO_TEST_CASE(a_vast_pen_on_a_small_curve_costs_only_what_shows) {
    for (const Route route : {Route::Driver, Route::Fill}) {
        DeviceContext dc = smallDib(
            {.route = route, .settings = {{"max-curves", "10000"}}, .geometry = Geometry::Ideal});
        play(dc, "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 200000000 #000000;"
                 "PolyBezier 39.5 31.5 39.5 27.0625 35.9375 23.5 31.5 23.5");
        BOOST_CHECK_EQUAL(lit(dc), Pixels::box(32, 0, 64, 32) + Pixels::box(0, 32, 32, 64));
        BOOST_CHECK(!dc.stats().ddiCalls.contains("DrvPaint")); // Its outline was not too long.
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
