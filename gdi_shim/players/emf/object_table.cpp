#include "players/emf/object_table.hpp"

#include "players/win32_values.hpp"

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kStockFlag = 0x8000'0000;
constexpr std::uint32_t kDefaultPalette = 15;

std::vector<Color> defaultPalette() {
    std::vector<Color> colors(kSystemPalette.size());
    std::ranges::transform(kSystemPalette, colors.begin(), Color::hex);
    return colors;
}

std::vector<Color> readEntries(RecordReader& record, std::uint32_t count) {
    record.expect(count, 4, "palette entries");
    std::vector<Color> colors(count);
    std::ranges::generate(colors, [&] { return colorOfBgr(record.u32()); });
    return colors;
}

} // namespace

ObjectTable::ObjectTable(std::size_t slots, DeviceContext& dc, Omissions& omissions)
    : table_(slots), selected_{std::get<Palette>(stockObject(kDefaultPalette))}, dc_(dc),
      omissions_(omissions) {
    select(selected_.pen);
    select(selected_.brush);
    applyPalette();
}

bool ObjectTable::play(RecordType type, RecordReader& record) {
    switch (type) {
    case RecordType::SelectObject:
        if (const std::uint32_t handle = record.u32();
            !std::holds_alternative<Font>(objectAt(handle))) {
            select(objectAt<StoredTool>(handle, "pen, brush or font"));
        }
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
        Object& object = slot(record.u32()) = {}; // It stays empty if the call fails.
        object = create(type, record);
        return true;
    }
    case RecordType::SelectPalette:
        selected_.palette = objectAt<Palette>(record.u32(), "palette");
        break;
    case RecordType::SetPaletteEntries:
    case RecordType::ResizePalette:
        editPalette(type, record);
        break;
    case RecordType::SetTextColor:
        dc_.setTextColor(colorOf(selected_.text = record.u32()));
        return true;
    case RecordType::SetBkColor:
        dc_.setBkColor(colorOf(selected_.background = record.u32()));
        return true;
    default:
        return false;
    }
    applyPalette();
    return true;
}

void ObjectTable::restore(int level) {
    selected_ = saved_.end()[level];
    saved_.erase(saved_.end() + level, saved_.end());
    applyPalette(); // It may have been edited since.
}

Brush ObjectTable::brush(std::uint32_t handle) {
    const Tool tool = inPresentColors(objectAt<StoredTool>(handle, "brush"));
    if (!std::holds_alternative<Brush>(tool)) {
        throw CallError(fmt::format("object {:#x} is not a brush", handle));
    }
    return std::get<Brush>(tool);
}

ObjectTable::Object ObjectTable::stockObject(std::uint32_t number) {
    constexpr std::uint32_t kDcBrush = 18;
    constexpr std::uint32_t kDcPen = 19;
    const std::array<Tool, 9> tools{Brush(kWhite),
                                    Brush(Color::hex(0xC0C0C0)),
                                    Brush(Color::hex(0x808080)),
                                    Brush(Color::hex(0x404040)),
                                    Brush(kBlack),
                                    Brush::null(),
                                    OldPen{PenStyle::Solid, 0, kWhite},
                                    OldPen{PenStyle::Solid, 0, kBlack},
                                    OldPen{PenStyle::Null, 0, kBlack}};
    if (number > kDcPen) {
        throw CallError(fmt::format("there is no stock object {}", number));
    }
    if (number == kDefaultPalette) {
        return std::make_shared<std::vector<Color>>(defaultPalette());
    }
    if (number >= kDcBrush) {
        return StoredTool{tools.at(number == kDcBrush ? 0 : 7)};
    }
    return number < tools.size() ? Object(StoredTool{tools.at(number)}) : Font();
}

ObjectTable::Object& ObjectTable::slot(std::uint32_t handle) {
    if (handle >= table_.size()) {
        throw CallError(
            fmt::format("it names object {}, but the header allows for {}", handle, table_.size()));
    }
    return table_[handle];
}

ObjectTable::Object ObjectTable::objectAt(std::uint32_t handle) {
    return (handle & kStockFlag) != 0 ? stockObject(handle & ~kStockFlag) : slot(handle);
}

template <class Kind>
Kind ObjectTable::objectAt(std::uint32_t handle, std::string_view kind) {
    Object object = objectAt(handle);
    if (!std::holds_alternative<Kind>(object)) {
        throw CallError(fmt::format("object {:#x} is not a {}", handle, kind));
    }
    return std::get<Kind>(std::move(object));
}

ObjectTable::Object ObjectTable::create(RecordType type, RecordReader& record) {
    if (type == RecordType::ExtCreateFont) {
        return Font();
    }
    if (type == RecordType::CreatePalette) {
        record.u16();
        return std::make_shared<std::vector<Color>>(readEntries(record, record.u16()));
    }
    ToolReader reader(*selected_.palette);
    StoredTool stored{reader.read(type, record)};
    if (reader.usedPalette()) {
        stored.source.emplace(type, record);
    }
    if (reader.skippedBitmap()) {
        omissions_.skipBitmap();
    }
    return stored;
}

void ObjectTable::editPalette(RecordType type, RecordReader& record) {
    constexpr std::uint32_t kLargestResize = 1024;
    const Palette palette = objectAt<Palette>(record.u32(), "palette");
    const std::uint32_t number = record.u32();
    if (type == RecordType::ResizePalette) {
        if (number == 0 || number > kLargestResize) {
            throw CallError(fmt::format("a palette cannot be given {} entries", number));
        }
        palette->resize(number);
        return;
    }
    const std::vector<Color> entries = readEntries(record, record.u32());
    if (number >= palette->size()) {
        throw CallError(fmt::format("the palette has no entry {}", number));
    }
    std::copy_n(entries.begin(), std::min(entries.size(), palette->size() - number),
                palette->begin() + number);
}

Tool ObjectTable::inPresentColors(const StoredTool& stored) const {
    return stored.source
               ? ToolReader(*selected_.palette).read(stored.source->first, stored.source->second)
               : stored.tool;
}

void ObjectTable::select(const StoredTool& stored) {
    const Tool tool = inPresentColors(stored);
    if (const auto* pen = std::get_if<OldPen>(&tool)) {
        dc_.createPen(pen->style, pen->width, pen->color);
    } else if (const auto* extPen = std::get_if<ExtPen>(&tool)) {
        dc_.extCreatePen(*extPen);
    } else {
        dc_.selectBrush(std::get<Brush>(tool));
    }
    (std::holds_alternative<Brush>(tool) ? selected_.brush : selected_.pen) = stored;
}

void ObjectTable::applyPalette() {
    for (const StoredTool* stored : {&selected_.pen, &selected_.brush}) {
        if (stored->source) {
            select(*stored);
        }
    }
    dc_.setTextColor(colorOf(selected_.text));
    dc_.setBkColor(backgroundColor());
}

} // namespace ddisim::emf
