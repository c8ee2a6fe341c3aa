#include "players/emf/object_table.hpp"
#include "players/win32_values.hpp"

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kStockFlag = 0x8000'0000;

enum BrushStyle : std::uint32_t { Solid, Hollow, Hatched, Pattern, DibPattern = 5, DibPatternPt };

ColorTable tableFor(std::uint32_t usage) {
    return usage == 0 ? ColorTable::Rgb
                      : (usage == 1 ? ColorTable::PaletteIndices : ColorTable::BlackAndWhite);
}

} // namespace

bool ObjectTable::play(RecordType type, RecordReader& record) {
    switch (type) {
    case RecordType::SelectObject:
    case RecordType::SelectPalette:
        select(record.u32());
        return true;
    case RecordType::DeleteObject:
        if (const std::uint32_t handle = record.u32(); (handle & kStockFlag) == 0) {
            slot(handle) = {};
        }
        return true;
    case RecordType::CreatePen:
    case RecordType::ExtCreatePen:
    case RecordType::CreateBrushIndirect:
    case RecordType::CreateMonoBrush:
    case RecordType::CreateDibPatternBrush:
    case RecordType::CreatePalette:
    case RecordType::ExtCreateFont: {
        Object& object = slot(record.u32());
        object = create(type, record);
        return true;
    }
    default:
        return false;
    }
}

ObjectTable::Object& ObjectTable::slot(std::uint32_t handle) {
    if (handle >= table_.size()) {
        throw Error(
            fmt::format("it names object {}, but the header allows for {}", handle, table_.size()));
    }
    return table_[handle];
}

ObjectTable::Object ObjectTable::create(RecordType type, RecordReader& record) {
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
    case RecordType::CreateDibPatternBrush:
        return readTiledBrush(record, tableFor(record.u32()));
    case RecordType::CreatePalette: {
        record.u16();
        Colors colors(record.u16());
        std::ranges::generate(colors, [&] { return colorOfBgr(record.u32()); });
        return colors;
    }
    default:
        return {};
    }
}

ObjectTable::Object ObjectTable::stockObject(std::uint32_t number) {
    constexpr std::uint32_t kDcBrush = 18;
    constexpr std::uint32_t kDcPen = 19;
    const std::array<Object, 9> stock{Brush(kWhite),
                                      Brush(Color::hex(0xC0C0C0)),
                                      Brush(Color::hex(0x808080)),
                                      Brush(Color::hex(0x404040)),
                                      Brush(kBlack),
                                      Brush::null(),
                                      OldPen{PenStyle::Solid, 0, kWhite},
                                      OldPen{PenStyle::Solid, 0, kBlack},
                                      OldPen{PenStyle::Null, 0, kBlack}};
    if (number > kDcPen) {
        throw Error(fmt::format("there is no stock object {}", number));
    }
    if (number >= kDcBrush) {
        return stock.at(number == kDcBrush ? 0 : 7);
    }
    return number < stock.size() ? stock.at(number) : Object();
}

void ObjectTable::select(std::uint32_t handle) {
    const Object object =
        (handle & kStockFlag) != 0 ? stockObject(handle & ~kStockFlag) : slot(handle);
    if (const auto* pen = std::get_if<OldPen>(&object)) {
        dc_.createPen(pen->style, pen->width, pen->color);
    } else if (const auto* extPen = std::get_if<ExtPen>(&object)) {
        dc_.extCreatePen(*extPen);
    } else if (const auto* brush = std::get_if<Brush>(&object)) {
        dc_.selectBrush(*brush);
    } else if (const auto* colors = std::get_if<Colors>(&object)) {
        palette_ = *colors;
    }
}

Color ObjectTable::colorOf(std::uint32_t reference) const {
    constexpr std::uint32_t kPaletteIndex = 1;
    if (reference >> 24 != kPaletteIndex) {
        return colorOfBgr(reference);
    }
    return (reference & 0xFFFF) < palette_.size() ? palette_[reference & 0xFFFF] : kBlack;
}

/// CreatePen takes a style that it does not know as solid, and a width by its size.
ObjectTable::OldPen ObjectTable::readOldPen(RecordReader& record) const {
    const auto style = static_cast<PenStyle>(record.i32() & kPenStyleMask);
    const double width = std::abs(record.point().x);
    return {style > PenStyle::InsideFrame ? PenStyle::Solid : style, width, colorOf(record.u32())};
}

ExtPen ObjectTable::readExtPen(RecordReader& record) {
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

Brush ObjectTable::readLogBrush(RecordReader& record) const {
    const std::uint32_t style = record.u32();
    const Color color = colorOf(record.u32());
    const std::uint32_t hatch = record.u32();
    if (style > Hatched) {
        throw Error(fmt::format("its brush has the style {}, which needs a bitmap", style));
    }
    // The hatches past the six are ways to say solid.
    if (style == Hatched && hatch <= static_cast<std::uint32_t>(Hatch::DiagonalCross)) {
        return Brush::hatched(static_cast<Hatch>(hatch), color);
    }
    return style == Hollow ? Brush::null() : color;
}

Brush ObjectTable::readTiledBrush(RecordReader& record, ColorTable table) {

    std::optional<Picture> tile = readTile(record, table, palette_);
    if (!tile) {
        ++report_.skipped["bitmap"];
        return Color::hex(0x808080);
    }
    const bool monochrome =
        table == ColorTable::BlackAndWhite && std::ranges::all_of(tile->pixels(), [](Color color) {
            return color == kBlack || color == kWhite;
        });
    return monochrome ? Brush::monochrome(std::move(*tile)) : Brush::pattern(std::move(*tile));
}

} // namespace ddisim::emf
