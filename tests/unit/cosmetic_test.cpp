#include "helpers/pixels.hpp"

#include <winddi.h>

#include <array>

namespace ddisim::testing {
namespace {

Pixels dottedOn(const std::string& device, const std::string& calls) {
    DeviceContext dc({.device = device});
    const Color background = dc.getPixel({0, 0});
    play(dc, "ExtCreatePen PS_USERSTYLE 1 #0000aa 1 1\n" + calls);
    return lit(dc, background);
}

/// Returns the final state.
LONG strokeAcross(DeviceContext& dc, std::vector<FLOAT_LONG> style, FLONG flags, LONG state,
                  double length) {
    LINEATTRS attrs{flags,        0,           0, {.l = 1}, 0, static_cast<ULONG>(style.size()),
                    style.data(), {.l = state}};
    dc.beginPath();
    dc.polyline({{0, 0}, {length, 0}});
    dc.endPath();
    dc.strokePath(attrs);
    return attrs.elStyleState.l;
}

} // namespace

BOOST_AUTO_TEST_SUITE(cosmetic_suite)

BOOST_AUTO_TEST_CASE(dots_follow_each_devices_style_steps) {
    for (const auto& [device, across, down] :
         {std::array<std::string, 3>{"ega", "####....####", "###...###..."},
          {"dotmatrix", "######......", "###...###..."},
          {"coco", "###...###...", "##..##..##.."},
          {"dib", "###...###...", "###...###..."}}) {
        BOOST_CHECK_EQUAL(rowOf(dottedOn(device, "LineTo 12 0"), 0, 12), across);
        BOOST_CHECK_EQUAL(columnOf(dottedOn(device, "LineTo 0 12"), 0, 12), down);
    }
}

BOOST_AUTO_TEST_CASE(an_x_major_line_can_be_y_styled) {
    const Pixels dotted = dottedOn("ega", "LineTo 40 30");
    Pixels expected = litBy("LineTo 40 30");
    std::erase_if(expected, [](reference::Pixel pixel) { return pixel.y % 6 >= 3; });
    BOOST_CHECK_EQUAL(dotted, expected);
}

BOOST_AUTO_TEST_CASE(ties_go_up_or_left_in_both_directions) {
    BOOST_CHECK_EQUAL(litBy("Polyline 0 0 2 1"), (Pixels{{0, 0}, {1, 0}}));
    BOOST_CHECK_EQUAL(litBy("Polyline 2 1 0 0"), (Pixels{{2, 1}, {1, 0}}));
    BOOST_CHECK_EQUAL(litBy("Polyline 1 2 0 0"), (Pixels{{1, 2}, {0, 1}}));
    BOOST_CHECK_EQUAL(litBy("Polyline 5 5 5 5"), Pixels{});
}

BOOST_AUTO_TEST_CASE(points_round_to_sixteenths_with_halves_upward) {
    BOOST_CHECK_EQUAL(litBy("Polyline 0 0.53125 1 0.53125"), (Pixels{{0, 1}}));
    BOOST_CHECK_EQUAL(litBy("Polyline 0 0.531 2 0.531").begin()->y, 0);
    BOOST_CHECK_EQUAL(litBy("Polyline 0 -0.46875 1 -0.46875"), (Pixels{{0, 0}}));
}

BOOST_AUTO_TEST_CASE(microsofts_example_state_uses_up_five_pixels) {
    DeviceContext dc = smallDib();
    const LONG after = strokeAcross(dc, {{.l = 1}, {.l = 1}}, LA_STYLED, MAKELONG(2, 1), 8);
    BOOST_CHECK_EQUAL(rowOf(lit(dc), 0, 9), ".###...#.");
    BOOST_CHECK_EQUAL(after, MAKELONG(1, 0)); // 5 + 8 = 13, less two periods of 6.
}

BOOST_AUTO_TEST_CASE(alternate_and_start_gap) {
    const auto row = [](FLONG flags, LONG state) {
        DeviceContext dc = smallDib();
        strokeAcross(dc,
                     (flags & LA_STYLED) != 0 ? std::vector<FLOAT_LONG>{{.l = 1}}
                                              : std::vector<FLOAT_LONG>{},
                     flags, state, 8);
        return rowOf(lit(dc), 0, 8);
    };
    BOOST_CHECK_EQUAL(row(LA_ALTERNATE, 0), "#.#.#.#.");
    BOOST_CHECK_EQUAL(row(LA_ALTERNATE, MAKELONG(0, 1)), ".#.#.#.#");
    BOOST_CHECK_EQUAL(row(LA_STYLED, 0), "###...##");
    BOOST_CHECK_EQUAL(row(LA_STYLED | LA_STARTGAP, 0), "...###..");
}

BOOST_AUTO_TEST_CASE(stock_styles) {
    const auto row = [](const std::string& style) {
        return rowOf(litBy("CreatePen " + style + " 1 #000000\nLineTo 60 0"), 0, 27);
    };
    BOOST_CHECK_EQUAL(row("PS_DASH"), "##################......###");
    BOOST_CHECK_EQUAL(row("PS_DOT"), "###...###...###...###...###");
    BOOST_CHECK_EQUAL(row("PS_DASHDOT"), "#########......###......###");
    BOOST_CHECK_EQUAL(row("PS_DASHDOTDOT"), "#########...###...###...###");
    BOOST_CHECK_EQUAL(row("PS_NULL"), std::string(27, '.'));
}

BOOST_AUTO_TEST_CASE(only_the_onward_calls_carry_the_style) {
    const auto rowAfter = [](const std::string& between) {
        return rowOf(
            litBy("CreatePen PS_DOT 1 #000000\nLineTo 2 0\n" + between + "\nPolylineTo 9 0"), 0, 9);
    };
    BOOST_CHECK_EQUAL(rowAfter(""), "###...###");
    BOOST_CHECK_EQUAL(rowAfter("SetROP2 R2_COPYPEN; SaveDC; MoveToEx 5 5; RestoreDC -1"),
                      "###...###");
    for (const char* reset : {"MoveToEx 2 0", "CreatePen PS_DOT 1 #000000", "Polyline 0 9 4 9"}) {
        BOOST_CHECK_EQUAL(rowAfter(reset), "#####...#");
    }
}

BOOST_AUTO_TEST_CASE(only_createpen_paints_its_gaps) {
    for (const std::string call : {"CreatePen", "ExtCreatePen"}) {
        DeviceContext dc = smallDib();
        play(dc, "SetBkMode OPAQUE; SetBkColor #ff0000\n" + call +
                     " PS_DOT 1 #000000; LineTo 4 0; LineTo 9 0");
        BOOST_CHECK_EQUAL(rowOf(pixelsOf(dc, kBlack), 0, 9), "###...###");
        BOOST_CHECK_EQUAL(pixelsOf(dc, Color::hex(0xFF0000)),
                          call == "CreatePen" ? Pixels::box(3, 0, 6, 1) : Pixels{});
    }
}

BOOST_AUTO_TEST_CASE(createpen_is_cosmetic_while_its_width_rounds_to_one) {
    BOOST_CHECK_EQUAL(rowOf(litBy("CreatePen PS_DOT 1.4 #000000; Polyline 0 5 9 5"), 5, 9),
                      "###...###");
    BOOST_CHECK_EQUAL(rowOf(litBy("CreatePen PS_DOT 1.5 #000000; Polyline 0 5 9 5"), 5, 9),
                      "#########");
    BOOST_CHECK_EQUAL(
        columnOf(
            litBy("SetWorldTransform 3 0 0 3 0 0; CreatePen PS_SOLID 1 #000000; Polyline 0 1 9 1"),
            5, 6),
        "..###.");
}

// Faults that other renderers have had.

BOOST_AUTO_TEST_CASE(a_far_end_point_does_not_overflow) {
    BOOST_CHECK_EQUAL(litBy("Polyline 2 3 60000002 20000003"), litBy("Polyline 2 3 92 33"));
    BOOST_CHECK_EQUAL(litBy("Polyline 2 3 92 33").size(), 62);
}

BOOST_AUTO_TEST_CASE(a_hidden_stretch_costs_no_runs) {
    DeviceContext dc = smallDib();
    play(dc, "CreatePen PS_DOT 1 #000000; Polyline -6000000 5 64 5");
    Pixels expected = Pixels::box(0, 5, 64, 6);
    std::erase_if(expected, [](reference::Pixel pixel) { return pixel.x % 6 >= 3; });
    BOOST_CHECK_EQUAL(lit(dc), expected);
    BOOST_CHECK_EQUAL(dc.stats().runs, 11);
}

BOOST_AUTO_TEST_CASE(nothing_is_written_past_the_far_edges) {
    BOOST_CHECK_EQUAL(litBy("Polyline 0 0 64 0 64 64 0 64 0 0"),
                      Pixels::box(0, 0, 64, 1) + Pixels::box(0, 0, 1, 64));
}

BOOST_AUTO_TEST_CASE(a_curve_does_not_shift_when_partly_off_screen) {
    for (const std::string pen : {"PS_SOLID 1", "PS_DOT 1", "PS_SOLID 3"}) {
        const std::string start = "NullBrush; CreatePen " + pen + " #000000; Ellipse ";
        Pixels cropped;
        for (const auto [x, y] : litBy(start + "19 19 29 29")) {
            if (x >= 20 && y >= 20) {
                cropped.insert({x - 20, y - 20});
            }
        }
        BOOST_CHECK(!cropped.empty());
        BOOST_CHECK_EQUAL(litBy(start + "-1 -1 9 9"), cropped);
    }
}

BOOST_AUTO_TEST_CASE(the_dash_phase_does_not_follow_the_clip) {
    BOOST_CHECK_EQUAL(
        litBy("CreatePen PS_DOT 1 #000000; ClipRect RGN_AND 7 0 20 64; Polyline 0 8 40 8"),
        (Pixels{{7, 8}, {8, 8}, {12, 8}, {13, 8}, {14, 8}, {18, 8}, {19, 8}}));
}

BOOST_AUTO_TEST_CASE(the_pattern_starts_where_the_pen_does) {
    BOOST_CHECK_EQUAL(litBy("CreatePen PS_DASHDOT 1 #000000; Polyline 40 2 16 2"),
                      Pixels::box(32, 2, 41, 3) + Pixels::box(23, 2, 26, 3));
}

BOOST_AUTO_TEST_CASE(a_transform_with_nan_is_refused_and_the_old_one_stays) {
    DeviceContext dc = smallDib();
    dc.setWorldTransform({.dx = 10});
    CHECK_REFUSED(dc.setWorldTransform({.m12 = std::numeric_limits<double>::quiet_NaN()}),
                  "not a finite number");
    dc.lineTo({2, 0});
    BOOST_CHECK_EQUAL(lit(dc), Pixels::box(10, 0, 12, 1));
}

BOOST_AUTO_TEST_CASE(a_vertex_is_hit_once) {
    const std::string stroke =
        "SetROP2 R2_XORPEN; CreatePen PS_SOLID 1 #ffffff; Polyline 2 2 12 2 12 12\n";
    BOOST_CHECK_EQUAL(litBy(stroke).size(), 20);
    BOOST_CHECK_EQUAL(litBy(stroke + stroke), Pixels{});
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
