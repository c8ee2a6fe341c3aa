#pragma once

#include "geometry/choice.hpp"
#include "render/area_painter.hpp"
#include "render/blt.hpp"
#include "render/cosmetic_stroker.hpp"

#include <memory>

namespace ddisim {

/// The drawing operations of the DDI over one back end. The built-in driver's Drv functions
/// use it, and so do GDI's Eng functions. It throws where they return an error.
class Renderer {
public:
    Renderer(std::unique_ptr<BackEnd> backEnd, Size size, StyleSteps steps, LineAlgorithm algorithm,
             Geometry geometry)
        : backEnd_(std::move(backEnd)), surface_(Rect::of(size)), rules_(rulesOf(geometry)),
          cosmetic_(*backEnd_, *rules_, size, steps, algorithm) {}

    void strokePath(SURFOBJ& surface, PATHOBJ& path, CLIPOBJ* clip, XFORMOBJ* transform,
                    const Paint& paint, LINEATTRS& attrs);
    void fillPath(PATHOBJ& path, CLIPOBJ* clip, const Paint& paint, FLONG options);
    void paint(CLIPOBJ* clip, const Paint& paint);
    /// The fill stays clear of a wide stroke.
    void strokeAndFillPath(SURFOBJ& surface, PATHOBJ& path, CLIPOBJ* clip, XFORMOBJ* transform,
                           const Paint& pen, LINEATTRS& attrs, const Paint& brush, FLONG options);
    void blt(const Blt& blt, CLIPOBJ* clip) { blt.drawOn(*backEnd_, surface_, clip); }
    void read(const Rect& rect, std::span<ColorValue> values) { backEnd_->read(rect, values); }
    void lineTo(SURFOBJ& surface, Pixel from, Pixel to, CLIPOBJ* clip, Ink ink) {
        cosmetic_.line(surface, from, to, clip, ink);
    }

private:
    void takePen(const LINEATTRS& attrs, XFORMOBJ* transform);
    AreaPainter painterFor(CLIPOBJ* clip, const Paint& paint);

    std::unique_ptr<BackEnd> backEnd_;
    Rect surface_;
    std::unique_ptr<GeometryRules> rules_;
    CosmeticStroker cosmetic_;
    ClipCache clipCache_;
    Path path_;
    WidePen pen_;
};

} // namespace ddisim
