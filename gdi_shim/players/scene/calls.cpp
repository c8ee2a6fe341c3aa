#include "players/scene/calls.hpp"

#include "objects/pen.hpp"

#include <algorithm>

namespace ddisim::calls {

void createPen(DeviceContext& dc, PenFlags style, double width, Color color) {
    if ((style.bits & ~kPenStyleMask) != 0) {
        throw Error("PS_GEOMETRIC, end caps and joins need ExtCreatePen");
    }
    dc.createPen(static_cast<PenStyle>(style.bits), width, color);
}

void extCreatePen(DeviceContext& dc, PenFlags style, double width, PenPaint paint,
                  const std::vector<double>& lengths) {
    ExtPen pen = penWithStyle(style.bits);
    pen.width = width;
    pen.brush = paint.color ? *paint.color : dc.brush();
    pen.lengths = lengths;
    dc.extCreatePen(pen);
}

void createSolidBrush(DeviceContext& dc, Color color) {
    dc.selectBrush(color);
}

void createHatchBrush(DeviceContext& dc, Hatch hatch, Color color) {
    dc.selectBrush(Brush::hatched(hatch, color));
}

void createPatternBrush(DeviceContext& dc, int width, const std::vector<std::uint64_t>& rows) {
    dc.selectBrush(Brush::monochrome(width, rows));
}

void nullBrush(DeviceContext& dc) {
    dc.selectBrush(Brush::null());
}

void polyDraw(DeviceContext& dc, const std::vector<TypedPoint>& points) {
    std::vector<WorldPoint> places(points.size());
    std::vector<std::uint8_t> types(points.size());
    std::ranges::transform(points, places.begin(), &TypedPoint::point);
    std::ranges::transform(points, types.begin(), &TypedPoint::type);
    dc.polyDraw(places, types);
}

void patBlt(DeviceContext& dc, WorldPoint corner, WorldPoint size, Rop3 rop) {
    dc.patBlt(corner, size, static_cast<std::uint32_t>(rop));
}

void createFont(DeviceContext& dc, double height, const std::string& face, Optional<400> weight,
                Optional<0> italic, Optional<0> escapement) {
    dc.selectFont({height, face, weight.number, italic.number != 0, escapement.number});
}

void textOut(DeviceContext& dc, WorldPoint at, const std::string& text) {
    dc.textOut(at, text);
}

void restoreDc(DeviceContext& dc, Level level) {
    dc.restoreDC(level.number);
}

void make(const Call& call, DeviceContext& dc) {
    std::visit([&](const auto& one) { one.makeOn(dc); }, call);
}

std::string_view nameOf(const Call& call) {
    return std::visit([](const auto& one) { return one.kName; }, call);
}

bool usesPen(const Call& call) {
    static const std::size_t kLast = Call(WidenPath()).index();
    return !std::holds_alternative<MoveToEx>(call) && call.index() <= kLast;
}

} // namespace ddisim::calls
