// The whole product against the slow reference renderer, on every device.

#include "helpers/pixels.hpp"
#include "kit/judge/expectation.hpp"
#include "kit/trial/trial_maker.hpp"

#include <algorithm>

namespace ddisim::testing {
namespace {

using kit::Trial;
using kit::TrialMaker;

constexpr std::array kDeviceKinds{std::pair{"ega", reference::DeviceKind::Ega},
                                  std::pair{"dotmatrix", reference::DeviceKind::DotMatrix},
                                  std::pair{"coco", reference::DeviceKind::Coco},
                                  std::pair{"dib", reference::DeviceKind::Dib}};

/// A device and the reference's picture of it, drawn on side by side.
struct Twins {
    Twins(const std::string& device, reference::DeviceKind kind)
        : dc({.device = device}), canvas(kind, dc.size().width, dc.size().height),
          steps(styleStepsOf(kind)) {}

    [[nodiscard]] bool agreeAt(reference::Pixel pixel) const {
        const auto [red, green, blue] = canvas.at(pixel);
        return dc.getPixel({pixel.x, pixel.y}) == Color{red, green, blue};
    }

    [[nodiscard]] bool agreeIn(reference::Box box) const {
        for (int y = box.top; y < box.bottom; ++y) {
            for (int x = box.left; x < box.right; ++x) {
                if (!agreeAt({x, y})) {
                    return false;
                }
            }
        }
        return true;
    }

    /// Returns whether they agree on the line's own pixels, gaps and clipped ones included.
    bool stroke(const Trial& trial) {
        const std::string scene = trial.scene();
        dc.saveDC();
        play(dc, scene.substr(scene.find('\n'))); // Without its Clear.
        dc.restoreDC();
        const auto pixels = strokeCosmetic(trial.path, trial.style, steps, 0, canvas.box()).pixels;
        for (const reference::CosmeticPixel& pixel : pixels) {
            if (pixel.dash && kit::isInClip(trial, pixel.at)) {
                canvas.plot(pixel.at, {trial.ink.red, trial.ink.green, trial.ink.blue},
                            static_cast<int>(trial.rop));
            }
        }
        return std::ranges::all_of(
            pixels, [&](const reference::CosmeticPixel& pixel) { return agreeAt(pixel.at); });
    }

    DeviceContext dc;
    reference::Canvas canvas;
    reference::StyleSteps steps;
};

Trial randomPolyline(TrialMaker& make) {
    make.placeWindow(make.chance(4));
    Trial trial = make.blank(Trial::Kind::Cosmetic);
    trial.path = {
        make.polyline(make.chance(2) ? TrialMaker::Points::Centres : TrialMaker::Points::Subpixel,
                      make.between(1, 4), make.chance(4))};
    trial.form = make.chance(2) ? Trial::Form::Path : Trial::Form::Calls;
    trial.style = make.chance(8) ? reference::CosmeticStyle{{}, true}
                                 : reference::CosmeticStyle{make.lengths(5, 0)};
    trial.clip = make.chance(3) ? std::vector{make.rect()} : make.someRects();
    trial.rop = static_cast<Rop2>(make.between(1, 16));
    trial.ink = Color::hex(static_cast<std::uint32_t>(make.chance(4) ? make.between(0, 1) * 0xFFFFFF
                                                                     : make.between(0, 0xFFFFFF)));
    return trial;
}

/// Inverts one short segment on both. Any difference stays, so it shows in the box or at the end.
bool invertSegment(Twins& twins, reference::Fix from, reference::Fix to) {
    twins.dc.polyline({{from.x / 16.0, from.y / 16.0}, {to.x / 16.0, to.y / 16.0}});
    for (const reference::CosmeticPixel& pixel :
         strokeCosmetic({{from, {{to}}}}, {}, twins.steps, 0, twins.canvas.box()).pixels) {
        twins.canvas.plot(pixel.at, {255, 255, 255}, static_cast<int>(Rop2::Not));
    }
    return twins.agreeIn({std::min(from.x, to.x) / 16, std::min(from.y, to.y) / 16,
                          std::max(from.x, to.x) / 16 + 2, std::max(from.y, to.y) / 16 + 2});
}

} // namespace

BOOST_AUTO_TEST_SUITE(cosmetic_reference_suite)

BOOST_AUTO_TEST_CASE(every_subpixel_start_in_every_direction) {
    constexpr std::array kDeltas{-40, -24, -16, -9, -8, -1, 0, 1, 8, 9, 16, 24, 40};
    for (const auto& [device, kind] : kDeviceKinds) {
        Twins twins(device, kind);
        twins.dc.createPen(PenStyle::Solid, 0, kWhite);
        twins.dc.setRop2(Rop2::Not);
        int wrong = 0;
        for (int start = 0; start < 256; ++start) {
            const reference::Fix from{112 + start % 16, 112 + start / 16};
            for (const int dx : kDeltas) {
                for (const int dy : kDeltas) {
                    wrong += invertSegment(twins, from, {from.x + dx, from.y + dy}) ? 0 : 1;
                }
            }
        }
        BOOST_TEST_INFO(device);
        BOOST_CHECK(wrong == 0 && twins.agreeIn({0, 0, 32, 32}));
    }
}

BOOST_AUTO_TEST_CASE(twenty_thousand_styled_clipped_polylines) {
    for (const auto& [device, kind] : kDeviceKinds) {
        Twins twins(device, kind);
        TrialMaker make(kit::DriverProfile::of(twins.dc), 1);
        for (int i = 0; i < 20'000; ++i) {
            if (const Trial trial = randomPolyline(make); !twins.stroke(trial)) {
                BOOST_FAIL(device << " differs from the reference on\n" << trial.scene());
            }
        }
        BOOST_CHECK(twins.agreeIn(twins.canvas.box()));
    }
}

// Long lines with R2_COPYPEN take the dib's own loops.
BOOST_AUTO_TEST_CASE(long_lines_at_every_slope) {
    for (const auto& [device, kind] : kDeviceKinds) {
        Twins twins(device, kind);
        TrialMaker make(kit::DriverProfile::of(twins.dc), 2);
        for (int i = 0; i < 1500; ++i) {
            const int unit = make.chance(2) ? 16 : 1;
            const auto offset = [&] {
                return make.between(-16, 16) * (1 << make.between(4, 13)) / 16 / unit * unit;
            };
            Trial trial = make.blank(Trial::Kind::Cosmetic);
            make.placeWindow(false);
            const reference::Fix from =
                make.point(unit == 1 ? TrialMaker::Points::Subpixel : TrialMaker::Points::Centres);
            trial.path = {make.chance(10) ? make.farLine(TrialMaker::Points::Subpixel)
                                          : reference::Figure{
                                                from, {{{from.x + offset(), from.y + offset()}}}}};
            trial.form = Trial::Form::Calls;
            trial.style.lengths =
                make.chance(4) ? std::vector{make.between(1, 30), 2} : std::vector<int>{};
            trial.ink = i % 3 == 0
                            ? kWhite
                            : Color::hex(static_cast<std::uint32_t>(make.between(0, 0xFFFFFF)));
            if (!twins.stroke(trial)) {
                BOOST_FAIL(device << " differs from the reference on\n" << trial.scene());
            }
        }
        BOOST_CHECK(twins.agreeIn(twins.canvas.box()));
    }
}

// With any other mix the dib takes its runs from the core, as the other devices do.
BOOST_AUTO_TEST_CASE(the_dibs_own_loops_draw_and_count_the_cores_runs) {
    for (const DriverInfo& driver : drivers()) {
        DeviceContext copied({.size = Size{200, 150}, .driver = driver.name});
        DeviceContext masked({.size = Size{200, 150}, .driver = driver.name});
        masked.setRop2(Rop2::MaskPen);
        TrialMaker make(kit::DriverProfile::of(copied), 4);
        for (int i = 0; i < 300; ++i) {
            const int reach = 4 << make.between(0, 6);
            const Pixel from{make.between(-10, 210), make.between(-10, 160)};
            const std::array ends{WorldPoint{1.0 * from.x, 1.0 * from.y},
                                  WorldPoint{1.0 * from.x + make.between(-reach, reach),
                                             1.0 * from.y + make.between(-reach, reach)}};
            for (DeviceContext* dc : {&copied, &masked}) {
                dc->clear(kWhite);
                dc->createPen(i % 2 == 0 ? PenStyle::Solid : PenStyle::DashDot, 0, kBlack);
                dc->polyline(ends);
            }
            BOOST_REQUIRE(copied.memory() == masked.memory());
        }
        BOOST_CHECK_EQUAL(copied.stats().runs, masked.stats().runs);
        BOOST_CHECK_EQUAL(copied.stats().pixels, masked.stats().pixels);
    }
}

// The dib sets up the solid segments of a path in batches, with floats.
BOOST_AUTO_TEST_CASE(batched_segments_have_the_references_pixels_and_the_cores_runs) {
    constexpr Size kSize{160, 120};
    DeviceContext copied({.size = kSize});
    DeviceContext masked({.size = kSize});
    masked.setRop2(Rop2::MaskPen);
    TrialMaker make(kit::DriverProfile::of(copied), 5);
    for (int i = 0; i < 600; ++i) {
        // Coarse units make ties, and the longest reach passes what a batch takes.
        const int unit = std::array{1, 4, 8, 16}.at(static_cast<std::size_t>(i % 4));
        const int reach = (16 << make.between(0, 7)) / unit;
        const auto near = [&](int fix, int side) {
            return std::clamp(fix + unit * make.between(-reach, reach), -16, side * 16);
        };
        reference::Fix at{kSize.width * 8, kSize.height * 8};
        reference::Figure figure{at, {}};
        std::vector<WorldPoint> points{{at.x / 16.0, at.y / 16.0}};
        for (int left = make.between(2, make.chance(4) ? 150 : 20); left > 0; --left) {
            at = {near(at.x, kSize.width), near(at.y, kSize.height)};
            figure.segments.push_back({at});
            points.push_back({at.x / 16.0, at.y / 16.0});
        }
        Pixels expected;
        for (const reference::CosmeticPixel& pixel :
             strokeCosmetic({figure}, {}, styleStepsOf(reference::DeviceKind::Dib), 0,
                            {0, 0, kSize.width, kSize.height})
                 .pixels) {
            expected.insert(pixel.at);
        }
        for (DeviceContext* dc : {&copied, &masked}) {
            dc->clear(kWhite);
            dc->polyline(points);
        }
        BOOST_REQUIRE_EQUAL(lit(copied), expected);
    }
    BOOST_CHECK_EQUAL(copied.stats().runs, masked.stats().runs);
    BOOST_CHECK_EQUAL(copied.stats().pixels, masked.stats().pixels);
}

BOOST_AUTO_TEST_CASE(clipping_masks_and_a_polyline_is_its_linetos_with_every_driver) {
    for (const DriverInfo& driver : drivers()) {
        DeviceContext dc = smallDib({.driver = driver.name});
        TrialMaker make(kit::DriverProfile::of(dc), 3);
        const auto drawn = [&](const Trial& trial) {
            dc.clear(trial.background);
            trial.drawOn(dc);
            return lit(dc);
        };
        for (int i = 0; i < 200; ++i) {
            Trial trial = randomPolyline(make);
            trial.path.front().closed = false;
            trial.rop = Rop2::Not;
            trial.form = Trial::Form::Path;
            const Pixels clipped = drawn(trial);
            trial.form = Trial::Form::Calls;
            BOOST_CHECK_EQUAL(drawn(trial), clipped);
            Trial unclipped = trial;
            unclipped.clip.clear();
            Pixels masked = drawn(unclipped);
            std::erase_if(masked,
                          [&](reference::Pixel pixel) { return !kit::isInClip(trial, pixel); });
            BOOST_CHECK_EQUAL(clipped, masked);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
