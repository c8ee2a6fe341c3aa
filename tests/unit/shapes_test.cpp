#include "helpers/pixels.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::testing {
namespace {

const std::string kOutline = "NullBrush\n";
const std::string kSolid = "CreateSolidBrush #000000\n";

/// Of the circle in the box (10,10)-(51,51), which quarters have pixels: top right first,
/// anticlockwise.
std::string quartersOf(const Pixels& pixels) {
    std::string text;
    for (const Pixels& quarter : {Pixels::box(33, 0, 64, 28), Pixels::box(0, 0, 28, 28),
                                  Pixels::box(0, 33, 28, 64), Pixels::box(33, 33, 64, 64)}) {
        text += (quarter - pixels).size() < quarter.size() ? '#' : '.';
    }
    return text;
}

} // namespace

BOOST_AUTO_TEST_SUITE(shapes_suite)

BOOST_AUTO_TEST_CASE(a_rectangle_leaves_out_its_right_and_bottom) {
    const Pixels frame = Pixels::box(2, 3, 10, 8) - Pixels::box(3, 4, 9, 7);
    BOOST_CHECK_EQUAL(litBy("Rectangle 2 3 10 8"), frame);
    BOOST_CHECK_EQUAL(litBy("Rectangle 10 8 2 3"), frame);
    BOOST_CHECK_EQUAL(
        litBy("SetWorldTransform -2 0 0 1 10 0; CreatePen PS_SOLID 0 #000000; Rectangle 0 3 4 8"),
        frame);
    BOOST_CHECK_EQUAL(litBy("RoundRect 2 3 10 8 0 0"), frame);
    BOOST_CHECK_EQUAL(litBy("Rectangle 2 3 2 8"), Pixels{});
    BOOST_CHECK_EQUAL(litBy(kSolid + "CreatePen PS_NULL 0 #000000; Rectangle 2 3 10 8"),
                      Pixels::box(2, 3, 9, 7));
}

BOOST_AUTO_TEST_CASE(an_ideal_ellipse_keeps_to_its_true_shape_at_any_size) {
    const Pixels circle = litBy(kOutline + "Ellipse 10 10 51 51", Geometry::Ideal);
    BOOST_CHECK_EQUAL(quartersOf(circle), "####");
    BOOST_CHECK(std::ranges::all_of(circle, [](reference::Pixel p) {
        return std::abs(std::hypot(p.x - 30, p.y - 30) - 20) < 0.625;
    }));
    // The arc at 30 degrees of a circle of radius a million, where four Béziers would be 200 pixels
    // out.
    const Pixels arc = litBy(kOutline + "Ellipse -1865993 -499968 134008 1500033", Geometry::Ideal);
    BOOST_CHECK_GE(arc.size(), 64);
    BOOST_CHECK(std::ranges::all_of(arc, [](reference::Pixel p) {
        return std::abs(std::hypot(p.x + 865993, p.y - 500032) - 1e6) < 0.625;
    }));
}

BOOST_AUTO_TEST_CASE(arcs_follow_the_arc_direction) {
    BOOST_CHECK_EQUAL(quartersOf(litBy("Arc 10 10 51 51 60 30.5 30.5 0")), "#...");
    BOOST_CHECK_EQUAL(
        quartersOf(litBy("SetArcDirection AD_CLOCKWISE; Arc 10 10 51 51 60 30.5 30.5 0")), ".###");
    BOOST_CHECK_EQUAL(quartersOf(litBy("Arc 10 10 51 51 60 30 60 30")), "####");
}

BOOST_AUTO_TEST_CASE(a_pie_reaches_its_centre_and_a_chord_does_not) {
    const Pixels pie = litBy(kSolid + "Pie 10 10 51 51 60 30.5 30.5 0");
    const Pixels chord = litBy(kSolid + "Chord 10 10 51 51 60 30.5 30.5 0");
    BOOST_CHECK(pie.contains({32, 28}) && !chord.contains({32, 28}) && chord.contains({42, 18}));
    BOOST_CHECK_EQUAL(chord - pie, Pixels{});
}

BOOST_AUTO_TEST_CASE(arc_to_and_angle_arc_continue_from_the_position) {
    DeviceContext dc = smallDib();
    play(dc, "MoveToEx 60 30; ArcTo 10 10 51 51 60 30.5 30.5 0; LineTo 30 5");
    BOOST_CHECK_EQUAL(Pixels::box(50, 30, 61, 31) + Pixels::box(30, 6, 31, 11) - lit(dc), Pixels{});
    DeviceContext other = smallDib();
    other.moveTo({60, 30});
    other.angleArc({30, 30}, 20, 0, 90);
    other.lineTo({30, 5});
    BOOST_CHECK_EQUAL(lit(other), lit(dc));
}

BOOST_AUTO_TEST_CASE(a_round_rect_has_straight_sides_and_no_corners) {
    const Pixels shape = litBy(kSolid + "RoundRect 10 10 51 41 20 10");
    BOOST_CHECK_EQUAL(Pixels::box(20, 10, 41, 41) + Pixels::box(10, 15, 51, 36) - shape, Pixels{});
    BOOST_CHECK_EQUAL(shape - Pixels::box(10, 10, 51, 41), Pixels{});
    BOOST_CHECK(!shape.contains({11, 10}) && !shape.contains({49, 40}));
    BOOST_CHECK_EQUAL(litBy(kSolid + "SetArcDirection AD_CLOCKWISE; RoundRect 10 10 51 41 20 10"),
                      shape);
}

BOOST_AUTO_TEST_CASE(an_inside_frame_pen_stays_in_the_box) {
    for (const int width : {4, 5}) {
        BOOST_CHECK_EQUAL(litBy("ExtCreatePen PS_GEOMETRIC|PS_INSIDEFRAME|PS_JOIN_MITER " +
                                std::to_string(width) +
                                " #000000; NullBrush; Rectangle 10 10 40 30"),
                          Pixels::box(10, 10, 40, 30) -
                              Pixels::box(10 + width, 10 + width, 40 - width, 30 - width));
    }
    BOOST_CHECK_EQUAL(litBy("CreatePen PS_INSIDEFRAME 40 #000000; Rectangle 10 10 40 30"),
                      Pixels::box(10, 10, 40, 30));
    BOOST_CHECK_EQUAL(litBy("CreatePen PS_INSIDEFRAME 5 #000000; Polygon 9 9 40 9 9 40"),
                      litBy("CreatePen PS_SOLID 5 #000000; Polygon 9 9 40 9 9 40"));
}

BOOST_AUTO_TEST_CASE(widen_path_fills_as_the_stroke_and_strokes_as_its_edge) {
    const std::string path =
        kSolid +
        "CreatePen PS_SOLID 7 #000000; BeginPath; PolyBezier 9 50 90 0 -30 0 50 50; EndPath\n";
    BOOST_CHECK_EQUAL(litBy(path + "WidenPath; FillPath"), litBy(path + "StrokePath"));
    BOOST_CHECK_EQUAL(litBy("ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 4 #000000; BeginPath; "
                            "Polyline 5 5 20 5; EndPath; WidenPath\n"
                            "CreatePen PS_SOLID 0 #000000; StrokePath"),
                      Pixels::box(5, 3, 21, 8) - Pixels::box(6, 4, 20, 7));
    CHECK_REFUSED(litBy("ExtCreatePen 0 1 #000000; BeginPath; LineTo 5 5; EndPath; WidenPath"),
                  "needs a geometric pen");
}

BOOST_AUTO_TEST_CASE(widen_path_takes_a_pen_that_only_the_device_makes_thin) {
    BOOST_CHECK_EQUAL(
        columnOf(litBy(kSolid + "Page 640 640; CreatePen PS_SOLID 3 #000000; BeginPath; Polyline "
                                "50 20 200 20; EndPath; WidenPath; FillPath"),
                 9, 4),
        "..#.");
}

BOOST_AUTO_TEST_CASE(flatten_path_changes_no_pixel) {
    const std::string path = "CreatePen PS_DOT 0 #000000; BeginPath; Ellipse 3 4 60 50; EndPath\n";
    BOOST_CHECK_EQUAL(litBy(path + "FlattenPath; StrokePath"), litBy(path + "StrokePath"));
}

BOOST_AUTO_TEST_CASE(save_dc_keeps_everything_and_restores_by_level) {
    BOOST_CHECK_EQUAL(litBy("MoveToEx 1 1; BeginPath; LineTo 4 1; SaveDC\n"
                            "LineTo 9 9; CreatePen PS_SOLID 9 #ff0000; SetROP2 R2_NOP; Page 5 5; "
                            "SaveDC; ClipRect RGN_AND 0 0 0 0; SaveDC\n"
                            "RestoreDC 1; LineTo 6 1; EndPath; StrokePath"),
                      Pixels::box(1, 1, 6, 2));
}

BOOST_AUTO_TEST_CASE(a_page_is_centred_in_its_physical_shape) {
    const auto square = [](const std::string& device) {
        DeviceContext dc({.device = device});
        const Color background = dc.getPixel({0, 0});
        play(dc, "Page 10 10; CreatePen PS_NULL 0 #000000; SetROP2 R2_NOT; CreateSolidBrush "
                 "#ffffff; Polygon 0 0 10 0 10 10 0 10");
        const Pixels pixels = lit(dc, background);
        return Pixels{*pixels.begin(), *pixels.rbegin()};
    };
    BOOST_CHECK_EQUAL(square("ega"), (Pixels{{87, 0}, {553, 349}}));         // 350 * 4 / 3 wide.
    BOOST_CHECK_EQUAL(square("dotmatrix"), (Pixels{{0, 108}, {1151, 683}})); // 1152 / 2 high.
    BOOST_CHECK_EQUAL(square("coco"), (Pixels{{8, 0}, {55, 31}}));
}

BOOST_AUTO_TEST_CASE(poly_draw_equals_its_separate_calls) {
    DeviceContext dc = smallDib();
    const std::vector<WorldPoint> points{{2, 2}, {20, 2}, {30, 9}, {30, 30}, {4, 20}};
    dc.polyDraw(points, std::vector<std::uint8_t>{kMoveTo, kLineTo, kBezierTo, kBezierTo,
                                                  kBezierTo | kCloseFigure});
    BOOST_TEST(lit(dc) ==
               litBy("BeginPath; MoveToEx 2 2; LineTo 20 2; PolyBezierTo 30 9 30 30 4 20;"
                     "CloseFigure; EndPath; StrokePath"));
    BOOST_TEST(!dc.hasPath());
    BOOST_CHECK_THROW(dc.polyDraw(points, std::vector<std::uint8_t>(5, kBezierTo)), CallError);
}

BOOST_AUTO_TEST_CASE(a_path_waits_from_end_path_until_it_is_drawn) {
    DeviceContext dc = smallDib();
    dc.beginPath();
    BOOST_TEST(!dc.hasPath());
    dc.endPath();
    BOOST_TEST(dc.hasPath());
    dc.strokePath();
    BOOST_TEST(!dc.hasPath());
}

BOOST_AUTO_TEST_CASE(the_default_pen_is_one_pixel_wide_at_any_scale) {
    BOOST_TEST(litBy("SetWorldTransform 5 0 0 5 0 0; Polyline 2 10 12 10") ==
               Pixels::box(10, 50, 60, 51));
}

BOOST_AUTO_TEST_CASE(no_shape_is_filled_under_its_wide_outline) {
    for (const std::string shape : {"Rectangle 10 10 50 50", "Ellipse 10 10 50 40",
                                    "RoundRect 10 10 50 50 20 20", "Pie 10 10 50 50 50 20 20 50",
                                    "Chord 10 10 50 50 50 20 20 50", "Polygon 10 10 50 20 20 50"}) {
        const std::string drawing =
            "CreateSolidBrush #000000; ExtCreatePen PS_GEOMETRIC|PS_JOIN_MITER 9 #000000;" + shape;
        BOOST_TEST(litBy("SetROP2 R2_NOT;" + drawing) == litBy(drawing));
    }
}

BOOST_AUTO_TEST_CASE(a_rectangle_is_filled_only_inside_its_thin_outline) {
    for (const std::string before :
         {"", "SetArcDirection AD_CLOCKWISE;", "SetWorldTransform 0 1 1 0 0 0;"}) {
        BOOST_TEST(litBy(before + "SetROP2 R2_NOT; Rectangle 10 10 20 20") ==
                   Pixels::box(10, 10, 20, 20));
    }
    DeviceContext dc = smallDib();
    play(dc, "CreateSolidBrush #ff0000; CreatePen PS_DOT 0 #000000; Rectangle 10 10 20 20");
    BOOST_TEST(pixelsOf(dc, Color::hex(0xFF0000)) == Pixels::box(11, 11, 19, 19));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
