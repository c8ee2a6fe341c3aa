#include "players/emf/tools.hpp"

#include "players/win32_values.hpp"

namespace ddisim::emf {
namespace {

enum BrushStyle : std::uint32_t { Solid, Hollow, Hatched, Pattern, DibPattern = 5, DibPatternPt };

ColorTable tableFor(std::uint32_t usage) {
    return usage == 0 ? ColorTable::Rgb
                      : (usage == 1 ? ColorTable::PaletteIndices : ColorTable::BlackAndWhite);
}

} // namespace

Tool ToolReader::read(RecordType type, RecordReader record) {
    switch (type) {
    case RecordType::CreatePen:
        return readOldPen(record);
    case RecordType::ExtCreatePen:
        return readExtPen(record);
    case RecordType::CreateBrushIndirect:
        return readLogBrush(record);
    case RecordType::CreateMonoBrush:
        record.u32();
        return readTiledBrush(record, ColorTable::BlackAndWhite);
    default:
        return readTiledBrush(record, tableFor(record.u32()));
    }
}

Color ToolReader::colorOf(std::uint32_t reference) {
    constexpr std::uint32_t kPaletteIndex = 1;
    constexpr std::uint32_t kBitmapIndex = 0x10FF; // Into a colour table, which our page has not.
    if (reference >> 24 != kPaletteIndex) {
        return reference >> 16 == kBitmapIndex ? kBlack : colorOfBgr(reference);
    }
    usedPalette_ = true;
    return entryOf(palette_, reference & 0xFFFF);
}

/// CreatePen takes a style that it does not know as solid, and a width by its size.
OldPen ToolReader::readOldPen(RecordReader& record) {
    const auto style = static_cast<PenStyle>(record.i32() & kPenStyleMask);
    const double width = std::abs(record.point().x);
    return {style > PenStyle::InsideFrame ? PenStyle::Solid : style, width, colorOf(record.u32())};
}

ExtPen ToolReader::readExtPen(RecordReader& record) {
    RecordReader tileFields = record;
    record.take(16);
    ExtPen pen = penWithStyle(record.i32());
    const double width = std::abs(1.0 * record.i32());
    pen.width = pen.type == PenType::Cosmetic ? 1 : width;

    RecordReader brushFields = record;
    const std::uint32_t brushStyle = record.u32();
    const std::uint32_t usage = record.u32() & 0xFFFF;
    record.u32();
    if (brushStyle == Pattern || brushStyle == DibPattern || brushStyle == DibPatternPt) {
        pen.brush = readTiledBrush(tileFields, brushStyle == Pattern ? ColorTable::BlackAndWhite
                                                                     : tableFor(usage));
    } else {
        pen.brush = readLogBrush(brushFields);
    }

    if (pen.style == PenStyle::UserStyle) {
        const std::uint32_t count = record.u32();
        record.expect(count, 4, "style lengths");
        pen.lengths.resize(count);
        std::ranges::generate(pen.lengths, [&] { return record.u32(); });
    }
    return pen;
}

Brush ToolReader::readLogBrush(RecordReader& record) {
    const std::uint32_t style = record.u32();
    const Color color = colorOf(record.u32());
    const std::uint32_t hatch = record.u32();
    if (style > Hatched) {
        throw CallError(fmt::format("its brush has the style {}, which needs a bitmap", style));
    }
    // The hatches past the six are ways to say solid.
    if (style == Hatched && hatch <= static_cast<std::uint32_t>(Hatch::DiagonalCross)) {
        return Brush::hatched(static_cast<Hatch>(hatch), color);
    }
    return style == Hollow ? Brush::null() : color;
}

Brush ToolReader::readTiledBrush(RecordReader& record, ColorTable table) {
    usedPalette_ = usedPalette_ || table == ColorTable::PaletteIndices;
    std::optional<Picture> tile = readTile(record, table, palette_);
    if (!tile) {
        skippedBitmap_ = true;
        return Color::hex(0x808080);
    }
    const bool monochrome =
        table == ColorTable::BlackAndWhite && std::ranges::all_of(tile->pixels(), [](Color color) {
            return color == kBlack || color == kWhite;
        });
    return monochrome ? Brush::monochrome(std::move(*tile)) : Brush::pattern(std::move(*tile));
}

} // namespace ddisim::emf
