// Path brackets, and the calls that use a finished path.
#include "reference/dc/dc.hpp"
#include "reference/windows.hpp"

#include <algorithm>
#include <utility>

namespace reference::windows {

void Dc::beginPath() {
    bracket_ = Bracket::Open;
    path_.clear();
}

bool Dc::endPath() {
    if (bracket_ != Bracket::Open) {
        return false;
    }
    bracket_ = Bracket::Ended;
    return true;
}

bool Dc::closeFigure() {
    if (bracket_ == Bracket::Open && !path_.empty()) {
        path_.back().closed = true;
    }
    return bracket_ == Bracket::Open;
}

bool Dc::flattenPath() {
    if (bracket_ != Bracket::Ended) {
        return false;
    }
    path_ = flattened(path_);
    return true;
}

bool Dc::widenPath() {
    if (bracket_ != Bracket::Ended || pen_.kind == Pen::Kind::Cosmetic) {
        return false;
    }
    path_ = outlineOf(path_, pen_.widened(mapping_, miterLimit));
    return true;
}

std::optional<Path> Dc::takePath() {
    if (bracket_ != Bracket::Ended) {
        return std::nullopt;
    }
    bracket_ = Bracket::None;
    forgetDevicePoint();
    return std::exchange(path_, {});
}

bool Dc::strokePath() {
    const std::optional<Path> path = takePath();
    if (path) {
        stroke(*path);
        styleState_ = 0;
    }
    return path.has_value();
}

bool Dc::fillPath() {
    const std::optional<Path> path = takePath();
    if (path) {
        paintWithBrush(areaOf(*path, fillMode), rop2);
    }
    return path.has_value();
}

bool Dc::strokeAndFillPath() {
    std::optional<Path> path = takePath();
    if (path) {
        std::ranges::for_each(*path, [](Figure& figure) { figure.closed = true; });
        fillAndStroke(*path);
        styleState_ = 0;
    }
    return path.has_value();
}

bool Dc::selectClipPath(bool intersect) {
    const std::optional<Path> path = takePath();
    if (!path || path->empty()) {
        return false;
    }
    clip_ = [=, old = clip_, lines = flattened(*path), mode = fillMode](Pixel pixel) {
        return (!intersect || old(pixel)) && isFilled(lines, mode, pixel);
    };
    return true;
}

} // namespace reference::windows
