#include "context/bitmaps/resampler.hpp"

#include <algorithm>

namespace ddisim {
namespace {

int wholeWithin(double value) {
    constexpr double kFarthest = limits::kCoordinate;
    return static_cast<int>(
        roundHalfUp(std::clamp(finiteValue(value, "a coordinate"), -kFarthest, kFarthest)));
}

} // namespace

std::pair<int, int> Resampler::Axis::under(int pixel, int sourceSide) const {
    const std::int64_t step = pixel - to.first;
    const std::int64_t index = to.mirrored != from.mirrored ? to.length - 1 - step : step;
    // An enlarged pixel takes what is under its centre, and a shrunken one all that it covers.
    const bool shrinks = from.length > to.length;
    const std::int64_t first = shrinks
                                   ? index * from.length / to.length
                                   : (2 * index + 1) * from.length / (2 * std::int64_t{to.length});
    const std::int64_t end = shrinks ? (index + 1) * from.length / to.length : first + 1;
    return {std::max(static_cast<int>(from.first + first), 0),
            std::min(static_cast<int>(from.first + end), sourceSide)};
}

Resampler::Resampler(const BltCall& call, const Placement& placement, const Rect& visible)
    : source_(call.source.size()) {
    // One that runs backward starts with its corner's own pixel, as one that runs forward does.
    const auto stretch = [](int start, int end) {
        return Axis::Stretch{end < start ? end + 1 : start, std::abs(end - start), end < start};
    };
    const auto [corner, size] = call.from;
    across_.from = stretch(wholeWithin(corner.x), wholeWithin(corner.x + size.x));
    down_.from = stretch(wholeWithin(corner.y), wholeWithin(corner.y + size.y));
    // Programs also give a backward source by its edges, which would be a pixel off the bitmap.
    for (const auto& [from, side] :
         {std::pair{&across_.from, source_.width}, {&down_.from, source_.height}}) {
        if (from->mirrored && from->length <= side &&
            (from->first == -1 || from->first + from->length == side + 1)) {
            from->first += from->first < 0 ? 1 : -1;
        }
    }
    if (across_.from.length == 0 || down_.from.length == 0) {
        return;
    }
    const auto [first, right, below] = call.place;
    if (keepsAxes(placement.transform()) && first.y == right.y && first.x == below.x) {
        const Pixel start = placement.pixelNear(first);
        const Pixel end = placement.pixelNear({right.x, below.y});
        across_.to = stretch(start.x, end.x);
        down_.to = stretch(start.y, end.y);
        area_ = Rect{across_.to.first, down_.to.first, across_.to.first + across_.to.length,
                     down_.to.first + down_.to.length}
                    .intersected(visible);
        return;
    }
    const Vector origin = Vector::of(placement(first));
    const Vector top = Vector::of(placement(right)) - origin;
    const Vector side = Vector::of(placement(below)) - origin;
    if (cross(top, side) == 0) {
        return;
    }
    const Matrix back = Matrix{top.x, top.y, side.x, side.y}.inverse();
    const Vector offset = back(Vector{0.5, 0.5} - origin); // From a pixel's corner to its middle.
    turned_ = {back.m11, back.m12, back.m21, back.m22, offset.x, offset.y};
    const auto [low, high] = Box::around(origin)
                                 .with(origin + top)
                                 .with(origin + side)
                                 .with(origin + top + side)
                                 .inflated(1);
    area_ = Rect{wholeWithin(low.x), wholeWithin(low.y), wholeWithin(high.x), wholeWithin(high.y)}
                .intersected(visible);
}

Rect Resampler::sourceOf(Pixel pixel) const {
    if (!turned_) {
        const auto [left, right] = across_.under(pixel.x, source_.width);
        const auto [top, bottom] = down_.under(pixel.y, source_.height);
        return {left, top, right, bottom};
    }
    const WorldPoint share = forward(*turned_, {1.0 * pixel.x, 1.0 * pixel.y});
    if (std::min(share.x, share.y) < 0 || std::max(share.x, share.y) >= 1) {
        return {};
    }
    const auto within = [](const Axis::Stretch& from, double part) {
        const auto index = static_cast<int>(part * from.length);
        return from.first + (from.mirrored ? from.length - 1 - index : index);
    };
    const Pixel at{within(across_.from, share.x), within(down_.from, share.y)};
    return Rect{at.x, at.y, at.x + 1, at.y + 1}.intersected(Rect::of(source_));
}

std::optional<Pixel> Resampler::shift() const {
    const auto isPlain = [](const Axis& axis) {
        return axis.to.length == axis.from.length && axis.to.mirrored == axis.from.mirrored;
    };
    if (turned_ || !isPlain(across_) || !isPlain(down_)) {
        return std::nullopt;
    }
    return Pixel{across_.from.first - across_.to.first, down_.from.first - down_.to.first};
}

} // namespace ddisim
