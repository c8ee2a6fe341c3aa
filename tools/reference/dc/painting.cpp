// From paths to pixels, through the clip.
#include "reference/dc/dc.hpp"
#include "reference/windows.hpp"

#include <algorithm>
#include <set>

namespace reference::windows {

Path Dc::polygonOf(Rect box, bool wholePixels) const {
    const auto corner = [&](int x, int y) {
        const Vector point = mapping_.devicePoint({x, y});
        return fixOf(wholePixels ? nearestWholePixel(point) : point);
    };
    return {{corner(box.left, box.top),
             {{corner(box.right, box.top)},
              {corner(box.right, box.bottom)},
              {corner(box.left, box.bottom)}}}};
}

void Dc::intersectClipRect(Rect box) {
    clip_ = [old = clip_, polygon = polygonOf(box, true)](Pixel pixel) {
        return old(pixel) && isFilled(polygon, FillMode::Winding, pixel);
    };
}

void Dc::excludeClipRect(Rect box) {
    clip_ = [old = clip_, polygon = polygonOf(box, mapping_.isUpright())](Pixel pixel) {
        return old(pixel) && !isFilled(polygon, FillMode::Winding, pixel);
    };
}

void Dc::offsetClip(Point by) {
    const Fix pixels = fixOf(rounded(mapping_.matrix().apply(realOf({by.x, by.y}))));
    clip_ = [old = clip_, pixels](Pixel at) { return old({at.x - pixels.x, at.y - pixels.y}); };
}

void Dc::plot(Pixel pixel, std::optional<uint32_t> value, int withRop2) {
    if (value && bitmap_.box().contains(pixel) && clip_(pixel)) {
        bitmap_.mix(pixel, *value, withRop2);
    }
}

void Dc::setPixel(Point point, Colour colour) {
    forgetDevicePoint();
    const Fix at = fixOf(nearestWholePixel(mapping_.devicePoint(point)) >> 4);
    plot({at.x, at.y}, bitmap_.format.valueOf(colour), rop2);
}

void Dc::patBlt(Rect box, int withRop2) {
    forgetDevicePoint();
    const std::vector<Pixel> pixels = areaOf(polygonOf(box, true), FillMode::Winding);
    if (applyRop2(withRop2, 0, 0b01) != applyRop2(withRop2, 0b11, 0b01)) {
        paintWithBrush(pixels, withRop2);
        return;
    }
    // The operation has no use for a brush, so even a null one will do.
    for (const Pixel pixel : pixels) {
        plot(pixel, 0, withRop2);
    }
}

void Dc::paintWithBrush(const std::vector<Pixel>& pixels, int withRop2) {
    for (const Pixel pixel : pixels) {
        plot(pixel, inks.area(brush, pixel, bitmap_.format), withRop2);
    }
}

void Dc::paintWithPen(const std::vector<Pixel>& pixels) {
    // A geometric pen's colour is a solid brush, which one bit may dither.
    for (const Pixel pixel : pixels) {
        plot(pixel,
             pen_.kind == Pen::Kind::Geometric ? inks.area(pen_.colour, pixel, bitmap_.format)
                                               : inks.line(pen_.colour, bitmap_.format),
             rop2);
    }
}

std::vector<Pixel> Dc::areaOf(const Path& path, FillMode mode) const {
    return filledPixels(flattened(path), mode, bitmap_.box());
}

std::vector<Pixel> Dc::wideStrokeOf(const Path& path, Shape shape) const {
    Pen pen = pen_;
    if (shape == Shape::Rectangle && pen_.kind == Pen::Kind::Plain) {
        pen.join = Join::Miter;
    } else if (shape == Shape::Rounded) {
        pen.cap = Cap::Round;
        pen.join = Join::Round;
    }
    return areaOf(outlineOf(path, pen.widened(mapping_, miterLimit)), FillMode::Winding);
}

void Dc::stroke(const Path& path, Shape shape) {
    if (pen_.isWide(mapping_)) {
        paintWithPen(wideStrokeOf(path, shape));
    } else if (pen_.isThin(mapping_)) {
        const CosmeticStroke line =
            strokeCosmetic(flattened(path), pen_.thinStyle(), styleStepsOf(DeviceKind::Dib),
                           styleState_, bitmap_.box());
        styleState_ = line.finalState;
        for (const CosmeticPixel& pixel : line.pixels) {
            if (!pixel.dash && pen_.kind == Pen::Kind::Plain) {
                plot(pixel.at, inks.gap(pen_.colour, bitmap_.format), rop2);
            }
        }
        for (const CosmeticPixel& pixel : line.pixels) {
            if (pixel.dash) {
                plot(pixel.at, inks.line(pen_.colour, bitmap_.format), rop2);
            }
        }
    }
}

void Dc::fillAndStroke(const Path& path, Shape shape) {
    // The fill keeps clear of a wide stroke, and of an upright rectangle's thin one, gaps and all.
    std::vector<Pixel> inside = areaOf(path, fillMode);
    std::set<Pixel> border;
    if (pen_.isWide(mapping_)) {
        std::ranges::copy(wideStrokeOf(path, shape), std::inserter(border, border.end()));
    } else if (pen_.isThin(mapping_) && shape == Shape::Rectangle && mapping_.isUpright()) {
        for (const auto& pixel : strokeCosmetic(path, {}, {1, 1, 1}, 0, bitmap_.box()).pixels) {
            border.insert(pixel.at);
        }
    }
    std::erase_if(inside, [&](Pixel pixel) { return border.contains(pixel); });
    paintWithBrush(inside, rop2);
    stroke(path, shape);
}

} // namespace reference::windows
