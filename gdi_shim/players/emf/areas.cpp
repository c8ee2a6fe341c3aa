#include "players/emf/areas.hpp"

#include "context/figures/shape_regions.hpp"

namespace ddisim::emf {
namespace {

/// The rectangles of a RegionData object that is `size` bytes long.
std::vector<WorldRect> readRegion(ByteReader& record, std::uint32_t size) {
    if (size == 0) {
        throw CallError("it has no region");
    }
    record.expect(size, 1, "bytes of a region");
    ByteReader data(record.take(size));
    data.take(8);
    const std::uint32_t count = data.u32();
    data.take(20);
    return data.list(count, 16, "rectangles", [&] { return data.rect(); });
}

void selectClipRegion(ByteReader& record, DeviceContext& dc) {
    const std::uint32_t size = record.u32();
    const auto op = static_cast<RegionOp>(record.i32());
    if (size == 0 && op == RegionOp::Copy) {
        dc.resetClip();
    } else {
        dc.selectClipRgn(op, regionOfRects(readRegion(record, size), {}));
    }
}

void paintRegion(RecordType type, ByteReader& record, DeviceContext& dc, ObjectTable& objects) {
    Context& context = Context::of(dc);
    record.rect();
    const std::uint32_t size = record.u32();
    const bool hasBrush = type == RecordType::FillRgn || type == RecordType::FrameRgn;
    const Brush brush = hasBrush ? objects.brush(record.u32()) : dc.brush();
    if (type == RecordType::FrameRgn) {
        const WorldPoint border = record.point();
        context.frameRects(readRegion(record, size), brush, border);
    } else {
        context.paintRects(readRegion(record, size), brush,
                           type == RecordType::InvertRgn ? Rop2::Not : dc.modes().rop);
    }
}

} // namespace

bool playArea(RecordType type, ByteReader& record, DeviceContext& dc, ObjectTable& objects) {
    Context& context = Context::of(dc);
    switch (type) {
    case RecordType::IntersectClipRect:
    case RecordType::ExcludeClipRect:
        context.clipRect(type == RecordType::IntersectClipRect ? RegionOp::And : RegionOp::Diff,
                         record.rect());
        return true;
    case RecordType::OffsetClipRgn:
        dc.offsetClip(record.point());
        return true;
    case RecordType::SetMetaRgn:
        dc.setMetaRgn();
        return true;
    case RecordType::ExtSelectClipRgn:
        selectClipRegion(record, dc);
        return true;
    case RecordType::SetPixel: {
        const Pixel pixel = roundToPixel(context.state().placement(record.point()));
        context.setPixel(pixel, ColorRef(record.u32()));
        return true;
    }
    case RecordType::FillRgn:
    case RecordType::FrameRgn:
    case RecordType::PaintRgn:
    case RecordType::InvertRgn:
        paintRegion(type, record, dc, objects);
        return true;
    default:
        return false;
    }
}

} // namespace ddisim::emf
