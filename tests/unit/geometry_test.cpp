// Windows' geometry: what holds for any figure, and what stands in where Windows has no rule.
#include "helpers/pixels.hpp"
#include "kit/trial/trial.hpp"
#include "reference/windows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

namespace ddisim::testing {
namespace {

/// Scenes of one wide figure within 64x32 pixels, under any kind of transform.
class RandomFigures {
public:
    explicit RandomFigures(std::uint32_t seed) : random_(seed) {}

    int between(int low, int high) {
        return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1));
    }

    std::string oneOf(const std::vector<std::string>& words) {
        return words[random_() % words.size()];
    }

    std::string numbers(int count, int low, int high) {
        std::string text;
        while (count-- > 0) {
            text += fmt::format(" {}", between(low, high));
        }
        return text;
    }

    std::string transform() {
        return "SetWorldTransform " +
               oneOf({"1 0 0 1", "1.5 0 0 0.8", "-1 0 0 1", "1 0 0.4 1", "0.8 0.6 0.6 -0.8",
                      "0.9 0.35 -0.2 1.1"}) +
               " 32 16;";
    }

    std::string anyPen() {
        const bool dashed = between(0, 1) == 0;
        return "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_" + oneOf({"ROUND", "SQUARE", "FLAT"}) +
               "|PS_JOIN_" + oneOf({"ROUND", "BEVEL", "MITER"}) + (dashed ? "|PS_USERSTYLE" : "") +
               numbers(1, 1, 14) + " #ff0000" + numbers(dashed ? between(1, 4) : 0, 1, 12) + ";";
    }

    std::string figure() {
        constexpr std::array<std::pair<const char*, int>, 7> kCalls{{{"Polyline", 8},
                                                                     {"Polygon", 6},
                                                                     {"PolyBezier", 8},
                                                                     {"Rectangle", 4},
                                                                     {"Ellipse", 4},
                                                                     {"RoundRect", 6},
                                                                     {"Pie", 8}}};
        const auto [call, count] = kCalls.at(random_() % kCalls.size());
        return "NullBrush;" + (call + numbers(count, -18, 18));
    }

private:
    std::mt19937 random_;
};

/// Whether each pixel of one has a pixel of the other within this many, across and down.
bool areWithin(int distance, const Pixels& a, const Pixels& b) {
    const auto covers = [&](const Pixels& all, const Pixels& some) {
        return std::ranges::all_of(some - all, [&](reference::Pixel p) {
            return std::ranges::any_of(all, [&](reference::Pixel q) {
                return std::max(std::abs(p.x - q.x), std::abs(p.y - q.y)) <= distance;
            });
        });
    };
    return covers(a, b) && covers(b, a);
}

using Ring = std::set<std::array<int, 4>>; ///< Its edges that have a length.

void addEdge(Ring& ring, reference::Fix from, reference::Fix to) {
    if (from != to) {
        ring.insert({from.x, from.y, to.x, to.y});
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(geometry_suite)

BOOST_AUTO_TEST_CASE(
    on_every_device_the_routes_agree_each_pixel_is_written_once_and_a_clip_moves_none) {
    RandomFigures make(1);
    for (const DeviceInfo& device : devices()) {
        const auto on = [&](Route route) {
            return DeviceContext({.device = device.name,
                                  .size = device.resizable ? Size{64, 32} : device.size,
                                  .route = route});
        };
        std::array routes{on(Route::Driver), on(Route::Fill), on(Route::Paint)};
        const std::vector<std::uint8_t> blank = routes[0].memory();
        const Picture unlit =
            routes[0].picture(); // On the CoCo an unlit cell keeps its last colour.
        for (int i = 0; i < 100; ++i) {
            const std::string figure = make.transform() + make.anyPen() + make.figure();
            const std::string hole = make.numbers(4, 0, 40);
            const auto drawn = [&](DeviceContext& dc, const std::string& before) {
                play(dc, fmt::format("SaveDC; SetROP2 R2_NOT; {}{}; RestoreDC", before, figure));
                return dc.memory();
            };
            BOOST_TEST_INFO_SCOPE(device.name << ": " << figure << " with the hole" << hole);
            const std::uint64_t written = routes[0].stats().pixels;
            const std::vector<std::uint8_t> whole = drawn(routes[0], "");
            if (device.resizable) {
                BOOST_REQUIRE(lit(routes[0]).size() == routes[0].stats().pixels - written);
            }
            BOOST_REQUIRE(drawn(routes[1], "") == whole && drawn(routes[2], "") == whole);
            for (DeviceContext& dc : routes) {
                drawn(dc, "ClipRect RGN_DIFF" + hole + ";");
                drawn(dc, "ClipRect RGN_AND" + hole + ";");
                BOOST_REQUIRE(dc.memory() == blank ||
                              (device.name == "coco" && dc.picture() == unlit));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_round_pen_stays_within_two_pixels_of_the_ideal) {
    RandomFigures make(2);
    for (int i = 0; i < 300; ++i) {
        const std::string scene = "ExtCreatePen PS_GEOMETRIC" + make.numbers(1, 3, 12) +
                                  " #000000;" + make.transform() + make.figure();
        BOOST_TEST_INFO(scene);
        BOOST_CHECK(areWithin(2, litBy(scene), litBy(scene, Geometry::Ideal)));
    }
}

BOOST_AUTO_TEST_CASE(outlines_have_the_references_vertices) {
    RandomFigures make(3);
    const auto point = [&] {
        return reference::Fix{16 * make.between(-30, 90), 16 * make.between(-30, 90)};
    };
    for (int i = 0; i < 1000; ++i) {
        kit::Trial trial{.kind = kit::Trial::Kind::Wide,
                         .path = {{point(), {}, make.between(0, 3) == 0}}};
        for (int count = make.between(1, 4); count > 0; --count) {
            trial.path[0].segments.push_back(
                {point(), make.between(0, 2) == 0 ? std::optional(std::array{point(), point()})
                                                  : std::nullopt});
        }
        const std::array<reference::Matrix, 4> matrices{
            {{}, {1.5, 0, 0, 1}, {1, 0, 0.5, -1}, {0.75, 0.75, -1, 1}}};
        trial.wide = {1.0 * make.between(2, 30), static_cast<reference::Cap>(make.between(0, 2)),
                      static_cast<reference::Join>(make.between(0, 2)), 1.0 * make.between(1, 6)};
        trial.wide.toDevice = matrices.at(static_cast<std::size_t>(i % 4));
        trial.wide.lengths.resize(static_cast<std::size_t>(make.between(0, 3)));
        std::ranges::generate(trial.wide.lengths, [&] { return make.between(1, 30); });

        std::string scene = trial.scene();
        DeviceContext dc({.size = Size{200, 200}});
        play(dc, scene.replace(scene.rfind("StrokePath"), std::string::npos, "WidenPath"));
        Ring ours;
        reference::Fix start{};
        reference::Fix last{};
        for (const PathPoint& next : dc.getPath()) {
            const reference::Fix at{next.device.x, next.device.y};
            start = next.type == kMoveTo ? at : start;
            addEdge(ours, next.type == kMoveTo ? at : last, at);
            addEdge(ours, at, (next.type & kCloseFigure) != 0 ? start : at);
            last = at;
        }
        Ring theirs;
        for (const reference::Figure& figure :
             reference::windows::outlineOf(trial.path, trial.wide)) {
            std::ranges::for_each(edgesOf(figure), [&](const reference::Edge& edge) {
                addEdge(theirs, edge.start, edge.end);
            });
        }
        BOOST_CHECK_MESSAGE(ours == theirs, scene);
    }
}

// Measured on Windows by the emf-converter project.
BOOST_AUTO_TEST_CASE(a_flat_segment_has_windows_vertices) {
    DeviceContext dc({.size = Size{400, 400}});
    play(dc, "SetWorldTransform 0.0625 0 0 0.0625 0 0; ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT "
             "147 #000000;"
             "BeginPath; Polyline 2400 2400 1984 2928; EndPath; WidenPath");
    std::string vertices;
    for (const PathPoint& point : dc.getPath()) {
        vertices += fmt::format("{} {} ", point.device.x, point.device.y);
        BOOST_TEST(point.world.x == point.device.x);
    }
    BOOST_TEST(vertices == "2456 2448 2344 2352 1928 2880 2040 2976 ");
}

BOOST_AUTO_TEST_CASE(what_windows_cannot_be_given_keeps_its_look) {
    const std::string pen = "NullBrush; ExtCreatePen PS_GEOMETRIC|";
    for (const std::string& figure :
         {pen + "PS_DASH|PS_ENDCAP_FLAT 0.05 #000000; Polyline 0.1 0.1 0.9 0.3 0.2 0.9",
          pen + "PS_ENDCAP_SQUARE 0.2 #000000; Polyline 0.3 0.3 0.6 0.7",
          pen + "PS_JOIN_MITER 0.1 #000000; SetMiterLimit 2; Polyline 0.1 0.4 0.6 0.5 0.1 0.6",
          pen + "PS_DOT 0.06 #000000; Arc 0.1 0.1 0.9 0.9 0.9 0.4 0.2 0.1",
          std::string("ArcTo 0.1 0.1 0.9 0.9 0.9 0.4 0.2 0.1; LineTo 0.5 0.5")}) {
        for (const std::string scale : {"Page 1 1;", "SetWorldTransform 64 0 0 64 0 0;"}) {
            BOOST_TEST_INFO(scale << figure);
            BOOST_CHECK(
                areWithin(1, litBy(scale + figure), litBy(scale + figure, Geometry::Ideal)));
        }
    }
}

BOOST_AUTO_TEST_CASE(far_figures_cost_only_what_shows) {
    const std::string dashes =
        "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT|PS_USERSTYLE 2 #000000 3 3;";
    Pixels expected = Pixels::box(0, 4, 64, 6);
    std::erase_if(expected, [](reference::Pixel pixel) { return pixel.x % 6 >= 3; });
    for (const Route route : {Route::Driver, Route::Fill}) {
        DeviceContext dc = smallDib({.route = route, .settings = {{"max-curves", "100"}}});
        play(dc, dashes + "Polyline -120000000 5 120000000 5 120000000 -120000000");
        BOOST_TEST(lit(dc) == expected);
        // The top of a circle so large that it is level here.
        play(dc, "Clear #ffffff; NullBrush; SetGraphicsMode GM_ADVANCED; CreatePen PS_SOLID 2 "
                 "#000000; Ellipse -60000000 9 60000000 120000009");
        BOOST_CHECK(areWithin(1, lit(dc), Pixels::box(0, 8, 64, 10)));
        BOOST_TEST(!dc.stats().ddiCalls.contains("DrvPaint"));
    }
}

BOOST_AUTO_TEST_CASE(some_shapes_change_the_pen_unless_windows_could_not_be_given_them) {
    const std::string flat =
        "NullBrush; ExtCreatePen PS_GEOMETRIC|PS_DASH|PS_ENDCAP_FLAT|PS_JOIN_BEVEL 4 #000000;";
    const std::string round = "NullBrush; ExtCreatePen PS_GEOMETRIC|PS_DASH 4 #000000;";
    BOOST_TEST(litBy(flat + "Ellipse 5 5 60 50") == litBy(round + "Ellipse 5 5 60 50"));
    BOOST_TEST(litBy("Page 32 32;" + flat + "Ellipse 3 3 29 25") ==
               litBy("Page 32 32;" + flat + "BeginPath; Ellipse 3 3 29 25; EndPath; StrokePath"));
    BOOST_TEST(litBy("NullBrush; CreatePen PS_SOLID 8 #000000; Rectangle 10 10 41 41") ==
               Pixels::box(6, 6, 44, 44) - Pixels::box(14, 14, 36, 36));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
