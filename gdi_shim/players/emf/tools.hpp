#pragma once

#include "players/emf/dib.hpp"
#include "players/emf/record_type.hpp"

#include <ddisim/pen.hpp>

#include <variant>

namespace ddisim::emf {

/// CreatePen's arguments.
struct OldPen {
    PenStyle style;
    double width;
    Color color;
};

using Tool = std::variant<OldPen, ExtPen, Brush>;

/// Reads the records that make pens and brushes, with their colours as one palette has them.
class ToolReader {
public:
    explicit ToolReader(std::span<const Color> palette) : palette_(palette) {}

    /// `record` has been read as far as its handle.
    Tool read(RecordType type, RecordReader record);
    /// A COLORREF, which may be an index into the palette.
    Color colorOf(std::uint32_t reference);

    [[nodiscard]] bool usedPalette() const { return usedPalette_; }
    /// Whether grey stands in for a compressed bitmap.
    [[nodiscard]] bool skippedBitmap() const { return skippedBitmap_; }

private:
    OldPen readOldPen(RecordReader& record);
    ExtPen readExtPen(RecordReader& record);
    Brush readLogBrush(RecordReader& record);
    Brush readTiledBrush(RecordReader& record, ColorTable table);

    std::span<const Color> palette_;
    bool usedPalette_ = false;
    bool skippedBitmap_ = false;
};

} // namespace ddisim::emf
