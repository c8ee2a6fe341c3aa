#include "players/emf/header.hpp"

#include <cmath>

namespace ddisim::emf {
namespace {

bool hasSize(WorldPoint size) {
    return size.x > 0 && size.y > 0;
}

/// The frame round a single level or upright line is flat, and that will do. (0,0,-1,-1) means
/// none.
bool isUsable(const WorldRect& box) {
    const double width = box.right - box.left;
    const double height = box.bottom - box.top;
    return (width != 0 || height != 0) && (width != -1 || height != -1);
}

} // namespace

Header::Header(ByteReader record) {
    const WorldRect bounds = record.rect();
    const WorldRect given = record.rect(); // In hundredths of a millimetre.
    if (record.take(4) != " EMF") {
        throw Error("the header lacks the EMF signature");
    }
    record.u32();
    fileSize = record.u32();
    record.u32();
    handles = record.u16();
    record.take(14);
    pixels = record.point();
    millimetres = record.point();

    const bool hasResolution = hasSize(pixels) && hasSize(millimetres);
    if (!hasResolution) {
        constexpr double kMillimetresPerPixel = 25.4 / 96;
        pixels = hasSize(pixels) ? pixels : WorldPoint{1024, 768};
        millimetres = {pixels.x * kMillimetresPerPixel, pixels.y * kMillimetresPerPixel};
        guesses.emplace_back("the header gives the recording device no size, so it is taken to "
                             "have 96 pixels an inch");
    }
    if (isUsable(given) && (hasResolution || !isUsable(bounds))) {
        const auto across = [&](double x) { return x * pixels.x / (millimetres.x * 100); };
        const auto down = [&](double y) { return y * pixels.y / (millimetres.y * 100); };
        frame = {across(given.left), down(given.top), across(given.right), down(given.bottom)};
    } else if (isUsable(bounds)) {
        frame = bounds;
        guesses.emplace_back("the header has no frame that can be used, so its bounds stand in");
    } else {
        frame = {0, 0, pixels.x, pixels.y};
        guesses.emplace_back(
            "the header has no frame and no bounds, so the whole recording device is shown");
    }
}

ReferenceDevice Header::deviceOn(const DeviceContext& dc) const {
    // How many of the device's pixels one recorded pixel takes, up to a common factor.
    const double across = millimetres.x / pixels.x / dc.pixelShape().width;
    const double down = millimetres.y / pixels.y / dc.pixelShape().height;
    const double lastColumn = dc.size().width - 1;
    const double lastRow = dc.size().height - 1;
    const auto fit = [](double room, double side) {
        return side == 0 ? HUGE_VAL : std::max(room, 0.5) / std::abs(side);
    };
    const double scale = std::min(fit(lastColumn, (frame.right - frame.left) * across),
                                  fit(lastRow, (frame.bottom - frame.top) * down));
    // The sizes are in millimetres, so a scale that is meant to be whole comes out a hair off.
    const auto snapped = [](double value) {
        return std::abs(value - std::round(value)) < 1e-9 * value ? std::round(value) : value;
    };
    const double x = snapped(across * scale);
    const double y = snapped(down * scale);
    const Transform toSurface{x,
                              0,
                              0,
                              y,
                              (lastColumn - (frame.left + frame.right) * x) / 2,
                              (lastRow - (frame.top + frame.bottom) * y) / 2};
    return {pixels, millimetres, frame.left + frame.right, toSurface};
}

} // namespace ddisim::emf
