#include "players/emf/regions.hpp"
#include "players/mapping.hpp"
#include "players/painting.hpp"
#include <cmath>

namespace ddisim::emf {
namespace {

constexpr std::size_t kStretchDiBitsSize = 72;

/// Returns false if it needs its source bitmap.
bool patternBlt(RecordType type, RecordReader& record, DeviceContext& dc) {
    record.rect();
    const WorldPoint corner = record.point();
    WorldPoint size;
    std::uint32_t rop3 = 0;
    if (type == RecordType::StretchDiBits) {
        record.take(36); // The source.
        rop3 = record.u32();
        size = record.point();
    } else {
        size = record.point();
        rop3 = record.u32();
    }
    const std::optional<Rop2> rop = withoutSource(rop3);
    if (rop) {
        paintWith(
            dc,
            std::array{withinReach({corner.x, corner.y, corner.x + size.x, corner.y + size.y}, dc)},
            dc.brush(), *rop);
    }
    return rop.has_value();
}

} // namespace

WorldRect withinReach(WorldRect rect, const DeviceContext& dc) {
    const Transform t = dc.worldToDevice();
    const double scale = std::hypot(std::hypot(t.m11, t.m12), std::hypot(t.m21, t.m22));
    const double far = limits::kCoordinate / 4.0 / scale;
    // Measured from the point that lands on the device's origin, since a window may lie far out.
    const auto [x, y] = backward(t, {0, 0});
    return {std::clamp(rect.left, x - far, x + far), std::clamp(rect.top, y - far, y + far),
            std::clamp(rect.right, x - far, x + far), std::clamp(rect.bottom, y - far, y + far)};
}

std::vector<WorldRect> readRegion(RecordReader& record, std::uint32_t size,
                                  const DeviceContext& dc) {
    if (size == 0) {
        throw CallError("it has no region");
    }
    record.expect(size, 1, "bytes of a region");
    RecordReader data(record.take(size));
    data.take(8);
    const std::uint32_t count = data.u32();
    data.take(20);
    data.expect(count, 16, "rectangles");
    std::vector<WorldRect> rects(count);
    std::ranges::generate(rects, [&] { return withinReach(data.rect(), dc); });
    return rects;
}

bool playPainting(RecordType type, RecordReader& record, DeviceContext& dc, ObjectTable& objects) {
    switch (type) {
    case RecordType::SetPixel: {
        const WorldPoint point = record.point();
        dc.setPixel(point, objects.colorOf(record.u32()));
        return true;
    }
    case RecordType::FillRgn:
    case RecordType::FrameRgn: {
        record.rect();
        const std::uint32_t size = record.u32();
        const Brush brush = objects.brush(record.u32());
        if (type == RecordType::FillRgn) {
            fillRegion(dc, readRegion(record, size, dc), brush);
        } else {
            const WorldPoint border = record.point();
            frameRegion(dc, readRegion(record, size, dc), brush, border);
        }
        return true;
    }
    case RecordType::PaintRgn:
        record.rect();
        dc.paintRects(readRegion(record, record.u32(), dc));
        return true;
    case RecordType::InvertRgn:
        record.rect();
        paintWith(dc, readRegion(record, record.u32(), dc), kBlack, Rop2::Not);
        return true;
    case RecordType::StretchDiBits:
        return record.left() >= kStretchDiBitsSize && patternBlt(type, record, dc);
    case RecordType::BitBlt:
    case RecordType::StretchBlt:
        return patternBlt(type, record, dc);
    default:
        return false;
    }
}

} // namespace ddisim::emf
