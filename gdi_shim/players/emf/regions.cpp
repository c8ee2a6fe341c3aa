#include "players/emf/regions.hpp"

namespace ddisim::emf {
namespace {

/// A ternary raster operation's bit (4 * pattern + 2 * source + destination) is its result.
std::optional<Rop2> withoutSource(std::uint32_t rop3) {
    const std::uint32_t table = rop3 >> 16 & 0xFF;
    if (((table >> 2 ^ table) & 0x33) != 0) {
        return std::nullopt;
    }
    return static_cast<Rop2>(((table & 0x3) | (table >> 2 & 0xC)) + 1);
}

/// One that ignores the brush works with a null brush too.
void paintWith(Rop2 rop, std::span<const WorldRect> rects, DeviceContext& dc) {
    dc.saveDC();
    dc.setRop2(rop);
    if (rop == Rop2::Black || rop == Rop2::White || rop == Rop2::Not) {
        dc.selectBrush(kBlack);
    }
    dc.paintRects(rects);
    dc.restoreDC();
}

bool patternBlt(RecordReader& record, DeviceContext& dc) {
    record.rect();
    const WorldPoint corner = record.point();
    const WorldPoint size = record.point();
    const std::optional<Rop2> rop = withoutSource(record.u32());
    if (rop && rop != Rop2::Nop) {
        paintWith(*rop,
                  std::array{WorldRect{corner.x, corner.y, corner.x + size.x, corner.y + size.y}},
                  dc);
    }
    return rop.has_value();
}

} // namespace

std::vector<WorldRect> readRegion(RecordReader& record, std::uint32_t size) {
    record.expect(size, 1, "bytes of a region");
    RecordReader data(record.take(size));
    data.take(8);
    const std::uint32_t count = data.u32();
    data.take(20);
    data.expect(count, 16, "rectangles");
    std::vector<WorldRect> rects(count);
    std::ranges::generate(rects, [&] { return data.rect(); });
    return rects;
}

bool playPainting(RecordType type, RecordReader& record, DeviceContext& dc, ObjectTable& objects) {
    switch (type) {
    case RecordType::SetPixel: {
        const WorldPoint point = record.point();
        dc.setPixel(point, objects.colorOf(record.u32()));
        return true;
    }
    case RecordType::FillRgn: {
        record.rect();
        const std::uint32_t size = record.u32();
        dc.saveDC();
        objects.select(record.u32());
        dc.paintRects(readRegion(record, size));
        dc.restoreDC();
        return true;
    }
    case RecordType::PaintRgn:
        record.rect();
        dc.paintRects(readRegion(record, record.u32()));
        return true;
    case RecordType::InvertRgn:
        record.rect();
        paintWith(Rop2::Not, readRegion(record, record.u32()), dc);
        return true;
    case RecordType::BitBlt:
    case RecordType::StretchBlt:
        return patternBlt(record, dc);
    default:
        return false;
    }
}

} // namespace ddisim::emf
