// Each limit, just inside and just outside.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "raster/region.hpp"

namespace ddisim::testing {
BOOST_AUTO_TEST_SUITE(limits_suite)

BOOST_AUTO_TEST_CASE(device_coordinates) {
    DeviceContext dc = smallDib();
    constexpr double kLargest = 134'217'727.9375;
    dc.polyline({{-kLargest, -kLargest}, {kLargest, kLargest}});
    BOOST_CHECK_EQUAL(lit(dc), litBy("LineTo 64 64"));
    for (const double outside :
         {134'217'728.0, -134'217'728.0, kLargest + 0.04, 4e8, -5e8, 1e300}) {
        CHECK_REFUSED(dc.lineTo({outside, 0}), "2^27");
        CHECK_REFUSED(dc.moveTo({0, outside}), "2^27");
    }
    CHECK_REFUSED(dc.lineTo({std::numeric_limits<double>::infinity(), 0}), "not a finite number");
    CHECK_REFUSED(dc.lineTo({0, -std::numeric_limits<double>::quiet_NaN()}), "not a finite number");
    dc.setWorldTransform({.m11 = 2});
    CHECK_REFUSED(dc.lineTo({67'108'864, 0}), "2^27");
}

BOOST_AUTO_TEST_CASE(the_last_sixteenth_of_the_range_draws_as_nearer_points_do) {
    for (const char* driver : {"giq", "bresenham", "corner"}) {
        for (const Route route : {Route::Driver, Route::Fill, Route::Paint}) {
            const auto drawn = [&](double reach) {
                DeviceContext dc = smallDib({.driver = driver, .route = route});
                dc.setRop2(Rop2::Not);
                dc.polygon({{-reach, -reach}, {reach, reach}, {reach, -reach}});
                dc.rectangle({-reach, 40, reach, reach});
                for (const double width : {0, 5}) {
                    dc.createPen(PenStyle::Solid, width, kBlack);
                    dc.polyline({{reach, 20}, {-reach, 20}, {-reach, reach}, {reach, reach}});
                    dc.polyline({{30, -reach}, {30, reach}, {reach, reach}, {-reach, -reach}});
                }
                return lit(dc);
            };
            BOOST_TEST_INFO(driver << " by route " << static_cast<int>(route));
            BOOST_CHECK_EQUAL(drawn(134'217'727.9375), drawn(127.9375));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_surface) {
    for (const Size size : {Size{16'384, 1}, Size{1, 16'384}}) {
        DeviceContext dc({.size = size});
        dc.lineTo({size.width == 1 ? 0 : 2e4, size.width == 1 ? 2e4 : 0});
        BOOST_CHECK_EQUAL(lit(dc).size(), 16'384);
    }
    for (const Size size : {Size{16'385, 1}, Size{1, 16'385}, Size{0, 5}}) {
        CHECK_REFUSED(DeviceContext({.size = size}), "16,384");
    }
}

BOOST_FIXTURE_TEST_CASE(the_input_file, Shell) {
    constexpr std::uintmax_t kLimit = 256 << 20;
    write("big.gdi", std::string(300, '/'));
    std::filesystem::resize_file(folder / "big.gdi", kLimit);
    BOOST_CHECK_EQUAL(errorOf([&] { Drawing::load(folder / "big.gdi"); }), "no error");
    std::filesystem::resize_file(folder / "big.gdi", kLimit + 1);
    CHECK_REFUSED(Drawing::load(folder / "big.gdi"), "256 MiB");
    BOOST_CHECK(mentions(run("cat big.gdi | ddisim render -").err, "256 MiB"));
}

BOOST_AUTO_TEST_CASE(points_in_a_path) {
    DeviceContext dc = smallDib();
    const std::vector<WorldPoint> million(1'000'000);
    dc.beginPath();
    for (int i = 0; i < 16; ++i) {
        dc.polyline(million);
    }
    CHECK_REFUSED(dc.polyline({{0, 0}, {1, 1}}), "16 million");
    dc.abortPath();
    CHECK_REFUSED(
        play(dc, "ExtCreatePen PS_GEOMETRIC|PS_USERSTYLE 2 #000000 0.000001 0.000001; LineTo 60 0"),
        "16 million");
    BOOST_CHECK_EQUAL(lit(dc), Pixels{});
    play(dc, "CreatePen PS_SOLID 0 #000000; LineTo 2 0");
    BOOST_CHECK_EQUAL(lit(dc).size(), 2);
}

BOOST_AUTO_TEST_CASE(rectangles_in_a_region) {
    std::vector<Region::Interval> row;
    for (int x = 0; x < 4000; x += 2) {
        row.push_back({x, x + 1});
    }
    Region region;
    for (int y = 0; y < 4000; y += 2) {
        region.append(y, y + 1, row);
    }
    BOOST_CHECK_EQUAL(region.rectCount(), 4'000'000);
    const Region before = region;
    CHECK_REFUSED(region.combine(RegionOp::Or, {0, 1, 9, 2}), "4 million");
    CHECK_REFUSED(region.append(5000, 5001, std::span(row).first(1)), "4 million");
    BOOST_CHECK(region == before);
}

BOOST_AUTO_TEST_CASE(save_depth) {
    DeviceContext dc = smallDib();
    for (int level = 1; level < 10'000; ++level) {
        dc.saveDC();
    }
    BOOST_CHECK_EQUAL(dc.saveDC(), 10'000);
    CHECK_REFUSED(dc.saveDC(), "10,000");
    dc.restoreDC(1);
    BOOST_CHECK_EQUAL(dc.saveDC(), 1);
}

BOOST_AUTO_TEST_CASE(styles) {
    DeviceContext dc = smallDib();
    const auto styled = [&](std::vector<double> lengths) {
        dc.extCreatePen({.style = PenStyle::UserStyle, .lengths = std::move(lengths)});
    };
    styled(std::vector(16, 1.0));
    CHECK_REFUSED(styled(std::vector(17, 1.0)), "limit of 1 to 16");
    styled({1, 32'765, 1});
    CHECK_REFUSED(styled({1, 32'766, 1}), "32,767");
    // The second lap starts with a gap, and its state needs all 16 bits of HIGH.
    play(dc, "MoveToEx -196596 0; LineTo 1 0; LineTo 12 0");
    BOOST_CHECK_EQUAL(rowOf(lit(dc), 0, 12), "###...###...");
}

BOOST_AUTO_TEST_CASE(patterns) {
    BOOST_CHECK(Brush::pattern(Picture({2048, 1})).kind() == Brush::Kind::Pattern);
    CHECK_REFUSED(Brush::pattern(Picture({1, 2049})), "2,048");
}

BOOST_AUTO_TEST_CASE(widening_an_outline_again) {
    DeviceContext dc = smallDib();
    play(dc,
         "ExtCreatePen PS_GEOMETRIC 9 #000000; BeginPath; Ellipse 9 9 50 50; EndPath; WidenPath");
    while (dc.getPath().size() <= 250'000) {
        dc.widenPath();
    }
    CHECK_REFUSED(dc.widenPath(), "250,000");
    BOOST_TEST(dc.hasPath());
}

// FlattenPath hides nothing, so it gives the style that a driver would count for itself.
BOOST_AUTO_TEST_CASE(passing_over_a_huge_styled_curves_hidden_parts_moves_no_dash) {
    for (const Geometry geometry : {Geometry::Windows, Geometry::Ideal}) {
        for (const char* device : {"dib", "coco"}) {
            const auto drawn = [&](const std::string& ending) {
                DeviceContext dc({.device = device, .size = Size{64, 32}, .geometry = geometry});
                play(dc, "SetBkMode TRANSPARENT; CreatePen PS_DASHDOT 0 #00ff00; BeginPath; "
                         "Ellipse -3000000 -9000001 3000047 16; EndPath;" +
                             ending);
                BOOST_TEST(!dc.isBlank());
                return dc.memory();
            };
            BOOST_CHECK(drawn("StrokePath") == drawn("FlattenPath; StrokePath"));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
