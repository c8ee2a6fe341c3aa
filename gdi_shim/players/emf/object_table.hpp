#pragma once

#include "players/emf/dib.hpp"
#include "players/emf/record_type.hpp"

#include <ddisim/drawing.hpp>

#include <variant>

namespace ddisim::emf {

/// A metafile's table of pens, brushes and palettes, and the stock objects.
class ObjectTable {
public:
    ObjectTable(std::size_t slots, DeviceContext& dc, PlayReport& report)
        : table_(slots), dc_(dc), report_(report) {}

    /// Returns false if the record is not about objects.
    bool play(RecordType type, RecordReader& record);

    void select(std::uint32_t handle);

    /// A COLORREF, which may be an index into the selected palette.
    [[nodiscard]] Color colorOf(std::uint32_t reference) const;

private:
    struct OldPen {
        PenStyle style;
        double width;
        Color color;
    };
    using Colors = std::vector<Color>;
    /// The first alternative stands for a font, or for a slot that holds nothing.
    using Object = std::variant<std::monostate, OldPen, ExtPen, Brush, Colors>;

    static Object stockObject(std::uint32_t number);
    Object& slot(std::uint32_t handle);
    Object create(RecordType type, RecordReader& record);
    OldPen readOldPen(RecordReader& record) const;
    ExtPen readExtPen(RecordReader& record);
    Brush readLogBrush(RecordReader& record) const;
    Brush readTiledBrush(RecordReader& record, ColorTable table);

    std::vector<Object> table_;
    Colors palette_;
    DeviceContext& dc_;
    PlayReport& report_;
};

} // namespace ddisim::emf
