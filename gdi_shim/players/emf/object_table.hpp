#pragma once

#include "players/emf/text.hpp"

namespace ddisim::emf {

/// A metafile's pens, brushes, fonts and palettes, by the numbers that its records give them.
class ObjectTable {
public:
    ObjectTable(std::size_t slots, Playback& playback) : table_(slots), playback_(playback) {}

    /// Returns false if the record is not about objects.
    bool play(RecordType type, ByteReader& record);

    [[nodiscard]] Brush brush(std::uint32_t number) { return objectAt<Brush>(number, "brush"); }

private:
    std::optional<Tool>& slot(std::uint32_t number);
    std::optional<Tool> objectAt(std::uint32_t number);
    template <class Kind>
    Kind objectAt(std::uint32_t number, std::string_view kind) {
        const std::optional<Tool> object = objectAt(number);
        if (!object || !std::holds_alternative<Kind>(*object)) {
            throw CallError(fmt::format("object {:#x} is not a {}", number, kind));
        }
        return std::get<Kind>(*object);
    }

    Tool create(RecordType type, ByteReader& record);
    Pen readExtPen(ByteReader& record);
    /// Reads the four fields that locate the bitmap in its record. With no `usage`, it is one that
    /// was not a DIB.
    Brush readPatternBrush(ByteReader& record, std::optional<std::uint32_t> usage);

    std::vector<std::optional<Tool>> table_;
    Playback& playback_;
};

} // namespace ddisim::emf
