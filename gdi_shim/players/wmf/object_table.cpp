#include "players/wmf/object_table.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace ddisim::wmf {
namespace {

std::vector<COLORREF> readColors(Record& record) {
    return record.list(record.u16(), 4, "palette entries", [&] { return record.u32(); });
}

Font readLogFont(Record& record) {
    Font font;
    font.height = record.i16();
    font.width = record.i16();
    font.escapement = record.i16();
    record.i16(); // The orientation, which is taken to follow the escapement.
    font.weight = record.i16();
    readFontFlags(record, font);
    const std::string_view name = record.take(std::min<std::size_t>(record.left(), 32));
    const Font named{.charSet = isSymbolFont(font) ? std::uint8_t{0} : font.charSet};
    font.face = encodeUtf8(decodeBytes(name.substr(0, name.find('\0')), named).text);
    return font;
}

/// Bands from the top, each with the two ends of its intervals between two counts.
std::vector<WorldRect> readBands(Record& record) {
    record.take(10);
    const int bands = record.u16();
    record.take(10);
    std::vector<WorldRect> rects;
    for (int band = 0; band < bands; ++band) {
        const int ends = record.u16();
        const auto [top, bottom] = record.point16();
        for (int end = 0; end + 1 < ends; end += 2) {
            const auto [left, right] = record.point16();
            rects.push_back({left, top, right, bottom});
        }
        record.u16();
    }
    return rects;
}

} // namespace

bool ObjectTable::play(Record& record) {
    using enum RecordType;
    switch (record.type) {
    case CreatePenIndirect:
    case CreateBrushIndirect:
    case CreatePatternBrush:
    case DibCreatePatternBrush:
    case CreateFontIndirect:
    case CreatePalette:
    case CreateRegion:
        add(record);
        return true;
    case SelectObject:
    case SelectPalette: {
        const std::uint16_t number = record.u16();
        select(at(number), number);
        return true;
    }
    case SelectClipRegion: // Programs give a slot with no region in it to mean no clip.
        if (const std::uint16_t number = record.u16();
            number < slots_.size() && std::holds_alternative<Rects>(slots_[number])) {
            select(slots_[number], number);
        } else {
            playback_.dc.resetClip();
        }
        return true;
    case DeleteObject: {
        const std::uint16_t number = record.u16();
        at(number);
        slots_[number] = {};
        free_.insert(number);
        return true;
    }
    case SetPalEntries:
    case AnimatePalette:
    case ResizePalette:
        editPalette(record);
        return true;
    case FillRegion:
    case FrameRegion:
    case InvertRegion:
    case PaintRegion:
        paintRegion(record);
        return true;
    default:
        return false;
    }
}

void ObjectTable::add(Record& record) {
    if (free_.empty() && slots_.size() > UINT16_MAX) {
        throw CallError("all 65,536 slots for objects are taken");
    }
    const std::size_t slot = free_.empty() ? slots_.size() : free_.extract(free_.begin()).value();
    slots_.resize(std::max(slots_.size(), slot + 1));
    slots_[slot] = create(record);
}

ObjectTable::Object ObjectTable::create(Record& record) {
    switch (record.type) {
    case RecordType::CreatePenIndirect: {
        const int style = record.u16() & kPenStyleMask;
        const int width = record.i16();
        record.i16();
        return Pen::ofLogPen(style, width, ColorRef(record.u32()));
    }
    case RecordType::CreateBrushIndirect: {
        const auto style = static_cast<BrushStyle>(record.u16());
        const ColorRef color(record.u32());
        return brushOf(style, color, record.u16());
    }
    case RecordType::CreatePatternBrush: {
        constexpr std::size_t kPointerAndSpare = 22;
        return patternBrush(readPlainBitmap(record, kPointerAndSpare));
    }
    case RecordType::DibCreatePatternBrush: {
        const bool wasPlain = static_cast<BrushStyle>(record.u16()) == BrushStyle::Pattern;
        const std::uint16_t usage = record.u16();
        const DibHeader header(record, wasPlain ? ColorTable::Rgb : colorTableOf(usage));
        return patternBrushOf(header, record, playback_);
    }
    case RecordType::CreateFontIndirect:
        return readLogFont(record);
    case RecordType::CreatePalette:
        record.u16();
        return std::make_shared<LogicalPalette>(readColors(record));
    default:
        return readBands(record);
    }
}

void ObjectTable::select(const Object& object, std::uint16_t number) {
    if (const auto* tool = std::get_if<Tool>(&object)) {
        playback_.context().select(*tool);
    } else {
        playback_.dc.clipRects(RegionOp::Copy, region(number));
    }
}

void ObjectTable::editPalette(Record& record) {
    LogicalPalette& palette = *playback_.context().change().palette;
    if (const std::uint16_t number = record.u16(); record.type == RecordType::ResizePalette) {
        palette.resize(number);
    } else {
        palette.set(number, readColors(record));
    }
}

void ObjectTable::paintRegion(Record& record) {
    Context& context = playback_.context();
    const Rects& rects = region(record.u16());
    const bool hasBrush = record.type <= RecordType::FrameRegion;
    const Brush& paint = hasBrush ? brush(record.u16()) : playback_.dc.brush();
    if (record.type == RecordType::FrameRegion) {
        context.frameRects(rects, paint, record.yx());
    } else {
        context.paintRects(rects, paint,
                           record.type == RecordType::InvertRegion ? Rop2::Not
                                                                   : context.state().modes.rop);
    }
}

const ObjectTable::Object& ObjectTable::at(std::uint16_t number) const {
    if (number >= slots_.size() || free_.contains(number)) {
        throw CallError(fmt::format("there is no object {}", number));
    }
    return slots_[number];
}

const ObjectTable::Rects& ObjectTable::region(std::uint16_t number) const {
    const auto* rects = std::get_if<Rects>(&at(number));
    if (rects == nullptr) {
        throw CallError(fmt::format("object {} was not made, or is not of that kind", number));
    }
    return *rects;
}

const Brush& ObjectTable::brush(std::uint16_t number) const {
    const auto* tool = std::get_if<Tool>(&at(number));
    if (tool == nullptr || !std::holds_alternative<Brush>(*tool)) {
        throw CallError(fmt::format("object {} is not a brush", number));
    }
    return std::get<Brush>(*tool);
}

} // namespace ddisim::wmf
