#include "helpers/pixels.hpp"
#include "helpers/spy_driver.hpp"

namespace ddisim::testing {
namespace {

const std::string kNoPen = "CreatePen PS_NULL 0 #000000\n";
const std::string kTile = "\nPolygon 0 0 8 0 8 8 0 8";

} // namespace

BOOST_AUTO_TEST_SUITE(fills_suite)

BOOST_AUTO_TEST_CASE(left_and_top_edges_are_inside) {
    BOOST_CHECK_EQUAL(litBy(kNoPen + "CreateSolidBrush #000000; Polygon 1 1 4 1 1 4"),
                      (Pixels{{1, 1}, {2, 1}, {3, 1}, {1, 2}, {2, 2}, {1, 3}}));
}

BOOST_AUTO_TEST_CASE(the_two_fill_modes) {
    const std::string squares = kNoPen + "CreateSolidBrush #000000; BeginPath; Polygon 0 0 9 0 9 9 "
                                         "0 9; Polygon 2 2 5 2 5 5 2 5; EndPath; FillPath";
    BOOST_CHECK_EQUAL(litBy(squares), Pixels::box(0, 0, 9, 9) - Pixels::box(2, 2, 5, 5));
    BOOST_CHECK_EQUAL(litBy("SetPolyFillMode WINDING\n" + squares), Pixels::box(0, 0, 9, 9));
}

BOOST_AUTO_TEST_CASE(the_six_hatches) {
    const auto hatch = [](const std::string& name) {
        return litBy(kNoPen + "CreateHatchBrush " + name + " #000000" + kTile);
    };
    Pixels falling;
    Pixels rising;
    for (int i = 0; i < 8; ++i) {
        falling.insert({i, i});
        rising.insert({i, 7 - i});
    }
    BOOST_CHECK_EQUAL(hatch("HS_HORIZONTAL"), Pixels::box(0, 3, 8, 4));
    BOOST_CHECK_EQUAL(hatch("HS_VERTICAL"), Pixels::box(4, 0, 5, 8));
    BOOST_CHECK_EQUAL(hatch("HS_FDIAGONAL"), falling);
    BOOST_CHECK_EQUAL(hatch("HS_BDIAGONAL"), rising);
    BOOST_CHECK_EQUAL(hatch("HS_CROSS"), Pixels::box(0, 3, 8, 4) + Pixels::box(4, 0, 5, 8));
    BOOST_CHECK_EQUAL(hatch("HS_DIAGCROSS"), falling + rising);
}

BOOST_AUTO_TEST_CASE(a_hatch_follows_the_origin_and_the_background) {
    DeviceContext dc = smallDib();
    play(dc, kNoPen +
                 "CreateHatchBrush HS_VERTICAL #000000; SetBrushOrgEx -3 0; SetBkColor #ff0000" +
                 kTile);
    BOOST_CHECK_EQUAL(lit(dc), Pixels::box(1, 0, 2, 8));
    play(dc, "SetBkMode OPAQUE" + kTile);
    BOOST_CHECK_EQUAL(pixelsOf(dc, Color::hex(0xFF0000)),
                      Pixels::box(0, 0, 8, 8) - Pixels::box(1, 0, 2, 8));
    BOOST_CHECK_EQUAL(dc.stats().ddiCalls["DrvRealizeBrush"], 1);
}

BOOST_AUTO_TEST_CASE(a_monochrome_pattern_takes_the_current_colours) {
    DeviceContext dc = smallDib();
    play(dc, kNoPen + "CreatePatternBrush 3 0x6; SetBrushOrgEx 1 0" + kTile +
                 "; SetTextColor #ff0000; SetBkColor #0000ff" + kTile);
    BOOST_CHECK_EQUAL(rowOf(pixelsOf(dc, Color::hex(0xFF0000)), 5, 9), "#..#..#..");
    BOOST_CHECK_EQUAL(rowOf(pixelsOf(dc, Color::hex(0x0000FF)), 5, 9), ".##.##.#.");
}

BOOST_AUTO_TEST_CASE(a_coloured_pattern_is_translated_for_the_device) {
    Picture tile({2, 1}, Color::hex(0xA00000));
    tile.set({1, 0}, Color::hex(0x0000A0));
    DeviceContext dc({.device = "ega"});
    dc.selectBrush(Brush::pattern(tile));
    play(dc, kNoPen + kTile);
    BOOST_CHECK_EQUAL(dc.getPixel({2, 3}), Color::hex(0xAA0000));
    BOOST_CHECK_EQUAL(dc.getPixel({3, 3}), Color::hex(0x0000AA));
}

BOOST_AUTO_TEST_CASE(the_printer_dithers_brushes_and_not_pens) {
    const auto inked = [](const std::string& scene) {
        DeviceContext dc({.device = "dotmatrix"});
        play(dc, scene);
        return lit(dc);
    };
    const Pixels half = inked(kNoPen + "CreateSolidBrush #808080" + kTile);
    BOOST_CHECK_EQUAL(half.size(), 32);
    BOOST_CHECK_EQUAL(rowOf(half, 0, 8) + rowOf(half, 1, 8), ".#.#.#.##.#.#.#.");
    BOOST_CHECK_EQUAL(inked(kNoPen + "CreateSolidBrush #c0c0c0" + kTile).size(), 16);
    BOOST_CHECK_EQUAL(inked("ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 8 #c0c0c0; Polyline 0 4 8 4"),
                      Pixels::box(0, 0, 8, 8));
}

BOOST_AUTO_TEST_CASE(a_colour_surface_is_never_dithered) {
    Spy spy{.capabilities = GCAPS_MONO_DITHER | GCAPS_COLOR_DITHER};
    DeviceContext dc = spy.enable();
    play(dc, kNoPen + "CreateSolidBrush #808080" + kTile);
    BOOST_CHECK_EQUAL(pixelsOf(dc, Color::hex(0x808080)), Pixels::box(0, 0, 8, 8));
}

BOOST_AUTO_TEST_CASE(stroke_and_fill_path_keeps_its_fill_clear_of_a_wide_stroke) {
    BOOST_CHECK_EQUAL(
        litBy("SetROP2 R2_NOT; ExtCreatePen PS_GEOMETRIC|PS_JOIN_MITER 6 #000000\n"
              "BeginPath; Polyline 10 10 30 10 30 30 10 30; EndPath; StrokeAndFillPath"),
        Pixels::box(7, 7, 33, 33));
}

BOOST_AUTO_TEST_CASE(areas_go_in_bursts_by_every_route) {
    const std::string polygon = "CreatePen PS_NULL 0 #000000; Polygon 5 10 95 5 90 95 10 85";
    const std::string solid = "CreateSolidBrush #0000aa;" + polygon;
    const std::string hatched = "CreateHatchBrush HS_DIAGCROSS #0000aa;" + polygon;
    const std::string wide = "CreatePen PS_SOLID 13 #0000aa; Polyline 10 20 90 70";
    for (const auto& [device, scene, most] :
         std::vector<std::tuple<std::string, std::string, double>>{{"dotmatrix", solid, 0.16},
                                                                   {"dotmatrix", hatched, 0.16},
                                                                   {"dotmatrix", wide, 0.2},
                                                                   {"ega", solid, 0.16},
                                                                   {"ega", hatched, 0.55},
                                                                   {"ega", wide, 0.25},
                                                                   {"coco", solid, 0.25},
                                                                   {"coco", hatched, 0.25}}) {
        for (const Route route : {Route::Driver, Route::Fill, Route::Paint}) {
            DeviceContext dc({.device = device, .route = route});
            play(dc, "Page 100 100;" + scene);
            const Stats stats = dc.stats();
            BOOST_TEST_INFO(device << ": " << scene);
            BOOST_TEST(
                static_cast<double>(stats.bus.reads + stats.bus.writes + stats.bus.portWrites) <=
                most * static_cast<double>(stats.pixels));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
