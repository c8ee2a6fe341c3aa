// The records that are one call each.
#include "players/wmf/record.hpp"

#include <algorithm>

namespace ddisim::wmf {
namespace {

std::vector<WorldPoint> readPoints(Record& record, std::uint16_t count) {
    return record.list(count, 4, "points", [&] { return record.point16(); });
}

void playPolygons(Record& record, DeviceContext& dc) {
    std::vector<std::vector<WorldPoint>> polygons;
    for (const std::uint16_t count :
         record.list(record.u16(), 2, "polygons", [&] { return record.u16(); })) {
        polygons.push_back(readPoints(record, count));
    }
    dc.polyPolygon(polygons);
}

/// A blt's record may have no bitmap. It then has a spare word, and as many as its function says.
bool lacksBitmap(const Record& record) {
    return record.size() / 2 == (record.function >> 8) + 3U;
}

Bitmap readPackedDib(ByteReader& record, ColorTable table, std::optional<std::uint32_t> rows = {}) {
    const DibHeader header(record, table);
    return header.read(record, rows);
}

void playBlt(Record& record, Playback& playback) {
    using enum RecordType;
    const std::uint32_t rop3 = record.u32();
    const bool stretches = record.type == StretchBlt || record.type == DibStretchBlt;
    BltRect from = stretches ? record.block() : BltRect{record.yx(), {}};
    record.take(lacksBitmap(record) ? 2 : 0);
    const BltRect to = record.block();
    from.size = stretches ? from.size : to.size;
    if (withoutSource(rop3) || lacksBitmap(record)) {
        playback.dc.patBlt(to.corner, to.size, rop3);
        return;
    }
    const Bitmap source = record.type >= DibBitBlt ? readPackedDib(record, ColorTable::Rgb)
                                                   : readPlainBitmap(record, 0);
    blt(playback.context(), {placeOf(to), source, from, rop3});
}

} // namespace

Bitmap readPlainBitmap(ByteReader& record, std::size_t gap) {
    record.u16();
    const Size size{record.i16(), record.i16()};
    const std::uint16_t stride = record.u16();
    const int planes = record.u8();
    const int depth = record.u8();
    record.take(gap);
    if (planes != 1 || (depth != 1 && depth != 16 && depth != 24 && depth != 32)) {
        throw CallError(
            "its bitmap has the colours of the device that recorded it, which are not known");
    }
    checkBitmapSize(size.width, size.height);
    const auto rowBytes = static_cast<std::size_t>(size.width * depth + 7) / 8;
    record.expect(static_cast<unsigned>(size.height), std::max<std::size_t>(stride, rowBytes),
                  "rows of a bitmap");
    Bitmap bitmap(size, Bitmap::plainFormat(depth), Bitmap::Kind::Plain);
    for (int y = 0; y < size.height; ++y) {
        std::ranges::copy(record.take(std::max<std::size_t>(stride, rowBytes)).substr(0, rowBytes),
                          bitmap.view().row(y).begin());
    }
    return bitmap;
}

bool playFigure(Record& record, DeviceContext& dc) {
    using enum RecordType;
    switch (record.type) {
    case MoveTo:
        dc.moveTo(record.yx());
        return true;
    case LineTo:
        dc.lineTo(record.yx());
        return true;
    case Polyline:
        dc.polyline(readPoints(record, record.u16()));
        return true;
    case Polygon:
        dc.polygon(readPoints(record, record.u16()));
        return true;
    case PolyPolygon:
        playPolygons(record, dc);
        return true;
    case Rectangle:
        dc.rectangle(record.box());
        return true;
    case Ellipse:
        dc.ellipse(record.box());
        return true;
    case RoundRect: {
        const WorldPoint corner = record.yx();
        dc.roundRect(record.box(), corner.x, corner.y);
        return true;
    }
    case Arc:
    case Chord:
    case Pie: {
        const auto [startX, startY, endX, endY] = record.box();
        const auto draw = record.type == Arc
                              ? &DeviceContext::arc
                              : (record.type == Pie ? &DeviceContext::pie : &DeviceContext::chord);
        (dc.*draw)(record.box(), {startX, startY}, {endX, endY});
        return true;
    }
    case SetPixel: {
        const ColorRef color(record.u32());
        Context::of(dc).setPixel(Context::of(dc).state().placement.pixelNear(record.yx()), color);
        return true;
    }
    case PatBlt: {
        const std::uint32_t rop3 = record.u32();
        const BltRect to = record.block();
        dc.patBlt(to.corner, to.size, rop3);
        return true;
    }
    default:
        return false;
    }
}

// The window always fills the frame, so the map mode and the viewport are the player's to set.
bool playState(Record& record, DeviceContext& dc) {
    using enum RecordType;
    using Play = void (*)(Record&, DeviceContext&);
    using Api = DeviceContext;
    constexpr Play kIgnore = [](Record&, Api&) {};
    static constexpr auto kRecords = std::to_array<std::pair<RecordType, Play>>({
        {SetBkMode, [](Record& r, Api& on) { on.setBkMode(static_cast<BackgroundMode>(r.u16())); }},
        {SetRop2, [](Record& r, Api& on) { on.setRop2(static_cast<Rop2>(r.u16())); }},
        {SetPolyFillMode, [](Record& r, Api& on) { on.setPolyFillMode(static_cast<FillMode>(r.u16())); }},
        {SetStretchBltMode, [](Record& r, Api& on) { on.setStretchMode(static_cast<Api::StretchMode>(r.u16())); }},
        {SetTextAlign, [](Record& r, Api& on) { on.setTextAlign(static_cast<Api::TextAlign>(r.u16())); }},
        {SetTextCharExtra, [](Record& r, Api& on) { on.setTextCharacterExtra(r.i16()); }},
        {SetTextJustification, [](Record& r, Api& on) {
             const int breaks = r.i16();
             on.setTextJustification(r.i16(), breaks);
         }},
        {SetTextColor, [](Record& r, Api& on) { Context::of(on).change().textColor = ColorRef(r.u32()); }},
        {SetBkColor, [](Record& r, Api& on) { Context::of(on).change().backgroundColor = ColorRef(r.u32()); }},
        {SaveDc, [](Record&, Api& on) { on.saveDC(); }},
        {RestoreDc, [](Record& r, Api& on) { on.restoreDC(r.i16()); }},
        {SetLayout, [](Record& r, Api& on) { on.setLayout(static_cast<Api::Layout>(r.u16())); }},
        {SetWindowOrg, [](Record& r, Api& on) { on.setWindowOrg(r.yx()); }},
        {SetWindowExt, [](Record& r, Api& on) { on.setWindowExt(r.yx()); }},
        {OffsetWindowOrg, [](Record& r, Api& on) {
             const WorldPoint by = r.yx();
             on.setWindowOrg({on.coordinates().windowOrg.x + by.x, on.coordinates().windowOrg.y + by.y});
         }},
        {ScaleWindowExt, [](Record& r, Api& on) {
             const auto [xTimes, xOver, yTimes, yOver] = r.box();
             on.scaleWindowExt({xTimes, yTimes}, {xOver, yOver});
         }},
        {ScaleViewportExt, [](Record& r, Api& on) {
             const auto [xTimes, xOver, yTimes, yOver] = r.box();
             on.scaleViewportExt({xTimes, yTimes}, {xOver, yOver});
         }},
        {IntersectClipRect, [](Record& r, Api& on) { Context::of(on).clipRect(RegionOp::And, r.box()); }},
        {ExcludeClipRect, [](Record& r, Api& on) { Context::of(on).clipRect(RegionOp::Diff, r.box()); }},
        {OffsetClipRgn, [](Record& r, Api& on) { on.offsetClip(r.yx()); }},
        {SetMapMode, kIgnore},
        {SetViewportOrg, kIgnore},
        {SetViewportExt, kIgnore},
        {OffsetViewportOrg, kIgnore},
        {SetRelAbs, kIgnore},
        {SetMapperFlags, kIgnore},
        {RealizePalette, kIgnore},
        {Escape, kIgnore},
    });
    const auto* found =
        std::ranges::find(kRecords, record.type, &std::pair<RecordType, Play>::first);
    if (found != kRecords.end()) {
        found->second(record, dc);
    }
    return found != kRecords.end();
}

bool playText(Record& record, Playback& playback) {
    if (record.type != RecordType::TextOut && record.type != RecordType::ExtTextOut) {
        return false;
    }
    const bool extended = record.type == RecordType::ExtTextOut;
    TextCall call{extended ? record.yx() : WorldPoint{}};
    const std::size_t count = record.u16();
    const std::size_t padded = count + count % 2;
    const std::uint16_t options = extended ? record.u16() : 0;
    if ((options & (TextCall::kOpaque | TextCall::kClipped)) != 0 && record.left() >= padded + 8) {
        call.setRect(options, {1.0 * record.i16(), 1.0 * record.i16(), 1.0 * record.i16(),
                               1.0 * record.i16()});
    }
    const Characters characters =
        decodeBytes(record.take(padded).substr(0, count), playback.dc.font());
    call.text = characters.text;
    if (!extended) {
        call.at = record.yx();
    } else if (record.left() >= 2 * count) {
        call.advances = characters.merged(record.list(count, 2, "advances", [&] {
            return WorldPoint{1.0 * record.i16(), 0};
        }));
    }
    drawText(playback.context(), call);
    return true;
}

bool playBitmap(Record& record, Playback& playback) {
    using enum RecordType;
    if (record.type == StretchDib) {
        const std::uint32_t rop3 = record.u32();
        const std::uint16_t usage = record.u16();
        const BltRect from = record.block();
        if (const BltRect to = record.block(); withoutSource(rop3)) {
            playback.dc.patBlt(to.corner, to.size, rop3);
        } else {
            stretchDib(playback.context(), to, readPackedDib(record, colorTableOf(usage)), from,
                       rop3);
        }
    } else if (record.type ==
               SetDibToDev) { // The file has no device, so a pixel is a logical unit.
        const std::array<std::uint16_t, 3> fields{record.u16(), record.u16(), record.u16()};
        const auto [usage, rows, firstRow] = fields;
        const WorldPoint from = record.yx();
        const BltRect to = record.block();
        const auto [across, down] = pixelInLogicalUnits(playback.context());
        copyDibRows(playback.context(), to.corner,
                    {std::copysign(1, across), std::copysign(1, down)},
                    readPackedDib(record, colorTableOf(usage), rows), firstRow, {from, to.size});
    } else if (std::ranges::count(std::array{BitBlt, StretchBlt, DibBitBlt, DibStretchBlt},
                                  record.type) != 0) {
        playBlt(record, playback);
    } else {
        return false;
    }
    return true;
}

} // namespace ddisim::wmf
