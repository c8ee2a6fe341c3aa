#include "players/emf/object_table.hpp"

namespace ddisim::emf {
namespace {

using PalettePointer = std::shared_ptr<LogicalPalette>;

constexpr std::uint32_t kStockFlag = 0x8000'0000;

std::vector<COLORREF> readEntries(ByteReader& record, std::uint32_t count) {
    return record.list(count, 4, "palette entries", [&] { return record.u32(); });
}

Brush readLogBrush(ByteReader& record) {
    const auto style = static_cast<BrushStyle>(record.u32());
    const ColorRef color(record.u32());
    return brushOf(style, color, record.u32());
}

} // namespace

bool ObjectTable::play(RecordType type, ByteReader& record) {
    Context& context = playback_.context();
    switch (type) {
    case RecordType::SelectObject: {
        const std::uint32_t number = record.u32();
        const std::optional<Tool> object = objectAt(number);
        if (!object || std::holds_alternative<PalettePointer>(*object)) {
            throw CallError(fmt::format("object {:#x} is not a pen, brush or font", number));
        }
        context.select(*object);
        return true;
    }
    case RecordType::DeleteObject:
        if (const std::uint32_t number = record.u32(); (number & kStockFlag) == 0) {
            slot(number).reset();
        }
        return true;
    case RecordType::CreatePen:
    case RecordType::ExtCreatePen:
    case RecordType::CreateBrushIndirect:
    case RecordType::CreateMonoBrush:
    case RecordType::CreateDibPatternBrush:
    case RecordType::CreatePalette: {
        std::optional<Tool>& object = slot(record.u32());
        object.reset(); // It stays empty if the call fails.
        object = create(type, record);
        return true;
    }
    case RecordType::ExtCreateFont: {
        std::optional<Tool>& object = slot(record.u32());
        object = systemFont(); // It stands in for one that is cut short.
        object = leniently([&] { return readFont(record); });
        return true;
    }
    case RecordType::SelectPalette:
        context.select(objectAt<PalettePointer>(record.u32(), "palette"));
        return true;
    case RecordType::SetPaletteEntries:
    case RecordType::ResizePalette: {
        const auto palette = objectAt<PalettePointer>(record.u32(), "palette");
        if (const std::uint32_t number = record.u32(); type == RecordType::ResizePalette) {
            palette->resize(number);
        } else {
            palette->set(number, readEntries(record, record.u32()));
        }
        context.painter.stateChanged();
        return true;
    }
    default:
        return false;
    }
}

std::optional<Tool>& ObjectTable::slot(std::uint32_t number) {
    if (number >= table_.size()) {
        throw CallError(
            fmt::format("it names object {}, but the header allows for {}", number, table_.size()));
    }
    return table_[number];
}

std::optional<Tool> ObjectTable::objectAt(std::uint32_t number) {
    return (number & kStockFlag) != 0 ? stockObject(number & ~kStockFlag) : slot(number);
}

Tool ObjectTable::create(RecordType type, ByteReader& record) {
    switch (type) {
    case RecordType::CreatePen: {
        const int style = record.i32() & kPenStyleMask; // The record's field has flags too.
        const int width = record.i32();
        record.i32();
        return Pen::ofLogPen(style, width, ColorRef(record.u32()));
    }
    case RecordType::ExtCreatePen:
        return readExtPen(record);
    case RecordType::CreateBrushIndirect:
        return readLogBrush(record);
    case RecordType::CreateMonoBrush:
        record.u32();
        return readPatternBrush(record, std::nullopt);
    case RecordType::CreateDibPatternBrush:
        return readPatternBrush(record, record.u32());
    default:
        record.u16();
        return std::make_shared<LogicalPalette>(readEntries(record, record.u16()));
    }
}

Pen ObjectTable::readExtPen(ByteReader& record) {
    ByteReader bitmapFields = record;
    record.take(16);
    ExtPen pen = penWithStyle(record.i32());
    const double width = std::abs(1.0 * record.i32());
    pen.width = pen.type == PenType::Cosmetic ? 1 : width; // Programs write 0 too.

    ByteReader brushFields = record;
    const auto style = static_cast<BrushStyle>(record.u32());
    const std::uint32_t usage = record.u32() & 0xFFFF;
    record.u32();
    if (style == BrushStyle::Pattern) {
        pen.brush = readPatternBrush(bitmapFields, std::nullopt);
    } else if (style == BrushStyle::DibPattern || style == BrushStyle::DibPatternPt) {
        pen.brush = readPatternBrush(bitmapFields, usage);
    } else {
        pen.brush = readLogBrush(brushFields);
    }
    if (pen.style == PenStyle::UserStyle) {
        pen.lengths =
            record.list(record.u32(), 4, "style lengths", [&] { return 1.0 * record.i32(); });
    }
    return Pen(std::move(pen));
}

Brush ObjectTable::readPatternBrush(ByteReader& record, std::optional<std::uint32_t> usage) {
    const std::array fields{record.u32(), record.u32(), record.u32(), record.u32()};
    ByteReader info = record.part(fields[0], fields[1]);
    const ByteReader bits = record.part(fields[2], fields[3]);
    const DibHeader header(info, usage ? colorTableOf(*usage) : ColorTable::OfPlainBitmap);
    return patternBrushOf(header, bits, playback_);
}

} // namespace ddisim::emf
