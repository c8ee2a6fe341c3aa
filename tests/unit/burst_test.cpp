#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "raster/line_algorithms.hpp"
#include "raster/span_core.hpp"
#include "reference/burst.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace ddisim::testing {
namespace {

using PixelList = std::vector<reference::Pixel>;

PixelList sorted(PixelList pixels) {
    std::ranges::sort(pixels);
    return pixels;
}

PixelList pixelsOfRuns(const Line& line) {
    PixelList pixels;
    const auto adding = [&](int across, int down) {
        return [=, &pixels](Pixel start, int length) {
            for (int i = 0; i < length; ++i) {
                pixels.push_back({start.x + i * across, start.y + i * down});
            }
        };
    };
    if (line.count != 0) {
        forEachRun(line, line.whole(), adding(1, 0), adding(0, 1));
    }
    return sorted(pixels);
}

PixelList pixelsOneByOne(const Line& line) {
    PixelList pixels;
    forEachPixel(line, line.whole(), [&](Pixel pixel) { pixels.push_back({pixel.x, pixel.y}); });
    return pixels;
}

std::string runsOf(const Line& line) {
    std::string text;
    const auto add = [&](Pixel start, int length) {
        text += fmt::format("{}@{},{} ", length, start.x, start.y);
    };
    forEachRun(line, line.whole(), add, add);
    return text;
}

Stats costOf(const std::string& device, const std::string& driver, const std::string& line) {
    DeviceContext dc({.device = device, .driver = driver});
    play(dc, "CreatePen PS_SOLID 0 #aa00aa; Polyline " + line);
    return dc.stats();
}

} // namespace

BOOST_AUTO_TEST_SUITE(burst_suite)

BOOST_AUTO_TEST_CASE(each_algorithm_equals_its_closed_form) {
    constexpr int kSide = 25;
    int wrong = 0;
    for (int ends = 0; ends < kSide * kSide * kSide * kSide; ++ends) {
        const auto coordinate = [rest = ends]() mutable {
            return std::exchange(rest, rest / kSide) % kSide - 12;
        };
        const auto [x1, y1, x2, y2] = [next = coordinate]() mutable {
            return std::array{next(), next(), next(), next()};
        }();
        const PixelList centres = reference::bresenhamPixels({x1, y1}, {x2, y2});
        const Line line = bresenhamLine({x1, y1}, {x2, y2});
        const bool right = pixelsOneByOne(line) == centres &&
                           pixelsOfRuns(line) == sorted(centres) &&
                           pixelsOfRuns(cornerLine({x1, y1}, {x2, y2})) ==
                               sorted(reference::cornerPixels({x1, y1}, {x2, y2}));
        wrong += right ? 0 : 1;
    }
    BOOST_CHECK_EQUAL(wrong, 0);
}

BOOST_AUTO_TEST_CASE(the_worked_examples) {
    BOOST_CHECK_EQUAL(runsOf(bresenhamLine({1, 1}, {5, 22})), "3@1,1 5@2,4 6@3,9 5@4,15 2@5,20 ");
    BOOST_CHECK_EQUAL(runsOf(cornerLine({1, 1}, {6, 23})), "4@1,1 5@2,5 4@3,10 5@4,14 4@5,19 ");
    BOOST_CHECK_EQUAL(runsOf(cornerLine({0, 0}, {13, 4})), "3@0,0 3@3,1 4@6,2 3@10,3 ");
    BOOST_CHECK_EQUAL(runsOf(cornerLine({0, 0}, {2, 6})), "3@0,0 3@1,3 ");
    BOOST_CHECK_EQUAL(runsOf(cornerLine({2, 4}, {11, 2})), "4@2,3 5@6,2 ");
}

BOOST_AUTO_TEST_CASE(each_driver_draws_its_algorithm_and_clips_at_the_edge) {
    for (const std::string driver : {"bresenham", "bresenham-runs", "corner"}) {
        for (int i = 0; i < 150; ++i) {
            const reference::Pixel from{i * 37 % 80 - 8, i * 11 % 65};
            const reference::Pixel to{i % 7 == 0 ? from.x : i * 53 % 70,
                                      i % 5 == 0 ? from.y : i * 29 % 90 - 9};
            DeviceContext dc = smallDib({.driver = driver});
            dc.polyline({{from.x + 0.25, from.y - 0.5}, {to.x * 1.0, to.y * 1.0}});
            const PixelList all =
                driver == "corner" ? cornerPixels(from, to) : bresenhamPixels(from, to);
            Pixels expected(all.begin(), all.end());
            std::erase_if(expected, [](reference::Pixel pixel) {
                return !reference::Box{0, 0, 64, 64}.contains(pixel);
            });
            BOOST_CHECK_EQUAL(lit(dc), expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_coco_example_takes_three_stores) {
    DeviceContext dc({.device = "coco", .driver = "corner"});
    play(dc, "CreatePen PS_SOLID 0 #ff00ff; Polyline 11 2 2 4");
    std::vector<std::uint8_t> expected(512, 0x80);
    std::ranges::copy(std::array<std::uint8_t, 5>{0xE3, 0xE3, 0xEC, 0xEC, 0xE8},
                      expected.begin() + 0x21);
    BOOST_CHECK(dc.memory() == expected);
    // Five bytes in three stores can only be two of 16 bits and one of 8.
    BOOST_CHECK_EQUAL(dc.stats().bus.writes, 3);
    BOOST_CHECK_EQUAL(dc.stats().bus.reads, 3);
}

BOOST_AUTO_TEST_CASE(runs_leave_the_picture_that_plots_do) {
    for (const DeviceInfo& device : devices()) {
        for (const char* scene : {"clipped-styles", "sailboat"}) {
            const auto drawn = [&](const std::string& driver) {
                DeviceContext dc({.device = device.name, .driver = driver});
                Drawing::load(fmt::format("{}/samples/scenes/{}.gdi", DDISIM_SOURCE, scene))
                    .playOn(dc);
                play(dc, "SetROP2 R2_NOTMERGEPEN; CreatePen PS_DASH 0 #00aa00; Polyline -9000000 "
                         "-3000000 9000000 3000100 0 90");
                return dc.memory();
            };
            BOOST_CHECK(drawn("bresenham") == drawn("bresenham-runs"));
        }
    }
}

BOOST_AUTO_TEST_CASE(runs_save_writes_in_the_burst_direction) {
    const auto saving = [](const std::string& device, const std::string& line) {
        return static_cast<double>(costOf(device, "bresenham", line).bus.writes) /
               static_cast<double>(costOf(device, "bresenham-runs", line).bus.writes);
    };
    BOOST_CHECK_GE(saving("ega", "0 5 640 5"), 7.5);
    BOOST_CHECK_GE(saving("coco", "0 5 64 5"), 3.5);
    BOOST_CHECK_GE(saving("dotmatrix", "5 0 5 792"), 7.5);
}

BOOST_AUTO_TEST_CASE(every_loop_counts_the_same_runs) {
    for (const std::string device : {"dib", "ega"}) {
        BOOST_CHECK_EQUAL(costOf(device, "giq", "1 1 5 22").runs, 5);
        BOOST_CHECK_EQUAL(costOf(device, "giq", "0 0 301 9").runs, 10);
        BOOST_CHECK_EQUAL(costOf(device, "giq", "300 0 0 100").runs, 101);
        BOOST_CHECK_EQUAL(costOf(device, "giq", "100 300 0 0").runs, 101);
        BOOST_CHECK_EQUAL(costOf(device, "bresenham", "0 0 301 9").runs, 301);
    }
}

BOOST_AUTO_TEST_CASE(the_manual_has_the_samples_table) {
    const Shell shell;
    BOOST_CHECK(mentions(shell.read(DDISIM_SOURCE "/docs/devices.md"),
                         shell.run("sample-area-cost || echo failed").out));
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
