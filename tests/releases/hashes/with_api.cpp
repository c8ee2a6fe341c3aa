#include "recipes.hpp"
#include "script.hpp"

namespace releases {
namespace api {

using namespace ddisim;
using Call = const Step&;

Color colorAt(Call c, std::size_t at) {
    const auto bgr = Color::hex(c.as<std::uint32_t>(at));
    return {bgr.blue, bgr.green, bgr.red};
}

WorldPoint pointAt(Call c, std::size_t at) {
    return {c[at], c[at + 1]};
}

WorldRect boxAt(Call c, std::size_t at) {
    return {c[at], c[at + 1], c[at + 2], c[at + 3]};
}

std::vector<WorldPoint> pointsOf(Call c, std::size_t first = 0, std::size_t stride = 2) {
    std::vector<WorldPoint> points;
    for (std::size_t at = first; at < c.numbers.size(); at += stride) {
        points.push_back(pointAt(c, at));
    }
    return points;
}

std::vector<std::vector<WorldPoint>> twoFigures(Call c) {
    const std::vector<WorldPoint> points = pointsOf(c);
    const auto middle = points.begin() + std::ssize(points) / 2;
    return {{points.begin(), middle}, {middle, points.end()}};
}

ExtPen extPenOf(Call c, const Brush& current) {
    const int style = c.as(0);
    return {.type = static_cast<PenType>(style & 0xF0000),
            .style = static_cast<PenStyle>(style & 0xF),
            .width = c[1],
            .brush = c.as(2) == Step::kCurrentBrush ? current : colorAt(c, 2),
            .cap = static_cast<EndCap>(style & 0xF00),
            .join = static_cast<Join>(style & 0xF000),
            .lengths = {c.numbers.begin() + 3, c.numbers.end()}};
}

Brush monochromeOf(Call c) {
    std::vector<std::uint64_t> rows;
    for (std::size_t at = 1; at < c.numbers.size(); ++at) {
        rows.push_back(c.as<std::uint64_t>(at));
    }
    return Brush::monochrome(c.as(0), rows);
}

Brush patternOf(Call c) {
    Random random(c.as<std::uint64_t>(3));
    Picture tile({c.as(0), c.as(1)});
    for (int y = 0; y < tile.size().height; ++y) {
        for (Color& color : tile.row(y)) {
            color = Color::hex(static_cast<std::uint32_t>(random.between(0, 0xFFFFFF)));
        }
    }
    return Brush::pattern(std::move(tile));
}

void polyDraw(DeviceContext& dc, Call c) {
    std::vector<std::uint8_t> types;
    for (std::size_t at = 0; at < c.numbers.size(); at += 3) {
        types.push_back(c.as<std::uint8_t>(at));
    }
    dc.polyDraw(pointsOf(c, 1, 3), types);
}

void selectClipRegion(DeviceContext& dc, Call c) {
    PixelRegion region({c.as(1), c.as(2), c.as(3), c.as(4)});
    region.combine(RegionOp::Or, PixelRegion({c.as(5), c.as(6), c.as(7), c.as(8)}));
    dc.selectClipRgn(c.as<RegionOp>(0), region);
}

Actions stateActions(DeviceContext& dc) {
    return {
        {"CreatePen", [&](Call c) { dc.createPen(c.as<PenStyle>(0), c[1], colorAt(c, 2)); }},
        {"ExtCreatePen", [&](Call c) { dc.extCreatePen(extPenOf(c, dc.brush())); }},
        {"CreateSolidBrush", [&](Call c) { dc.selectBrush(colorAt(c, 0)); }},
        {"CreateHatchBrush",
         [&](Call c) { dc.selectBrush(Brush::hatched(c.as<Hatch>(0), colorAt(c, 1))); }},
        {"NullBrush", [&](Call) { dc.selectBrush(Brush::null()); }},
        {"CreatePatternBrush", [&](Call c) { dc.selectBrush(monochromeOf(c)); }},
        {"CreateDIBPatternBrush", [&](Call c) { dc.selectBrush(patternOf(c)); }},
        {"SetROP2", [&](Call c) { dc.setRop2(c.as<Rop2>(0)); }},
        {"SetBkMode", [&](Call c) { dc.setBkMode(c.as<BackgroundMode>(0)); }},
        {"SetBkColor", [&](Call c) { dc.setBkColor(colorAt(c, 0)); }},
        {"SetTextColor", [&](Call c) { dc.setTextColor(colorAt(c, 0)); }},
        {"SetPolyFillMode", [&](Call c) { dc.setPolyFillMode(c.as<FillMode>(0)); }},
        {"SetMiterLimit", [&](Call c) { dc.setMiterLimit(c[0]); }},
        {"SetBrushOrgEx",
         [&](Call c) {
             dc.setBrushOrg({c.as(0), c.as(1)});
         }},
        {"SetArcDirection", [&](Call c) { dc.setArcDirection(c.as<ArcDirection>(0)); }},
        {"SetGraphicsMode", [&](Call c) { dc.setGraphicsMode(c.as<GraphicsMode>(0)); }},
        {"SetWorldTransform",
         [&](Call c) {
             dc.setWorldTransform({c[0], c[1], c[2], c[3], c[4], c[5]});
         }},
        {"Page", [&](Call c) { dc.page(c[0], c[1]); }},
        {"SaveDC", [&](Call) { dc.saveDC(); }},
        {"RestoreDC", [&](Call c) { dc.restoreDC(c.as(0)); }},
        {"ClipRect", [&](Call c) { dc.clipRect(c.as<RegionOp>(0), boxAt(c, 1)); }},
        {"SelectClipPath", [&](Call c) { dc.selectClipPath(c.as<RegionOp>(0)); }},
        {"ExtSelectClipRgn", [&](Call c) { selectClipRegion(dc, c); }},
        {"OffsetClipRgn", [&](Call c) { dc.offsetClip(pointAt(c, 0)); }},
        {"ResetClip", [&](Call) { dc.resetClip(); }},
        {"SetMetaRgn", [&](Call) { dc.setMetaRgn(); }},
    };
}

Actions drawingActions(DeviceContext& dc) {
    return {
        {"MoveToEx", [&](Call c) { dc.moveTo(pointAt(c, 0)); }},
        {"LineTo", [&](Call c) { dc.lineTo(pointAt(c, 0)); }},
        {"Polyline", [&](Call c) { dc.polyline(pointsOf(c)); }},
        {"PolylineTo", [&](Call c) { dc.polylineTo(pointsOf(c)); }},
        {"PolyPolyline", [&](Call c) { dc.polyPolyline(twoFigures(c)); }},
        {"PolyBezier", [&](Call c) { dc.polyBezier(pointsOf(c)); }},
        {"PolyBezierTo", [&](Call c) { dc.polyBezierTo(pointsOf(c)); }},
        {"PolyDraw", [&](Call c) { polyDraw(dc, c); }},
        {"Arc", [&](Call c) { dc.arc(boxAt(c, 0), pointAt(c, 4), pointAt(c, 6)); }},
        {"ArcTo", [&](Call c) { dc.arcTo(boxAt(c, 0), pointAt(c, 4), pointAt(c, 6)); }},
        {"AngleArc", [&](Call c) { dc.angleArc(pointAt(c, 0), c[2], c[3], c[4]); }},
        {"Polygon", [&](Call c) { dc.polygon(pointsOf(c)); }},
        {"PolyPolygon", [&](Call c) { dc.polyPolygon(twoFigures(c)); }},
        {"Rectangle", [&](Call c) { dc.rectangle(boxAt(c, 0)); }},
        {"RoundRect", [&](Call c) { dc.roundRect(boxAt(c, 0), c[4], c[5]); }},
        {"Ellipse", [&](Call c) { dc.ellipse(boxAt(c, 0)); }},
        {"Chord", [&](Call c) { dc.chord(boxAt(c, 0), pointAt(c, 4), pointAt(c, 6)); }},
        {"Pie", [&](Call c) { dc.pie(boxAt(c, 0), pointAt(c, 4), pointAt(c, 6)); }},
        {"Clear", [&](Call c) { dc.clear(colorAt(c, 0)); }},
        {"SetPixel", [&](Call c) { dc.setPixel(pointAt(c, 0), colorAt(c, 2)); }},
        {"PaintRgn",
         [&](Call c) {
             dc.paintRects(std::vector{boxAt(c, 0), boxAt(c, 4)});
         }},
        {"BeginPath", [&](Call) { dc.beginPath(); }},
        {"EndPath", [&](Call) { dc.endPath(); }},
        {"AbortPath", [&](Call) { dc.abortPath(); }},
        {"CloseFigure", [&](Call) { dc.closeFigure(); }},
        {"FlattenPath", [&](Call) { dc.flattenPath(); }},
        {"WidenPath", [&](Call) { dc.widenPath(); }},
        {"StrokePath", [&](Call) { dc.strokePath(); }},
        {"FillPath", [&](Call) { dc.fillPath(); }},
        {"StrokeAndFillPath", [&](Call) { dc.strokeAndFillPath(); }},
    };
}

std::string memoryOf(const DeviceContext& dc) {
    const std::vector<std::uint8_t> memory = dc.memory();
    return {memory.begin(), memory.end()};
}

} // namespace api

std::string drawWithApi(const Script& script) {
    ddisim::DeviceContext dc(script.display());
    Actions actions = api::stateActions(dc);
    actions.merge(api::drawingActions(dc));
    for (const Step& step : script.steps) {
        try {
            perform(actions, step);
        } catch (const ddisim::CallError&) {
            continue; // As a Win32 program would, after FALSE.
        }
    }
    return api::memoryOf(dc);
}

std::string drawAsFile(const Script& script, std::string content) {
    ddisim::DeviceContext dc(script.display());
    ddisim::Drawing(std::move(content), "drawing").playOn(dc);
    return api::memoryOf(dc);
}

} // namespace releases
