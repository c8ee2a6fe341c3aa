#pragma once

#include "players/emf/omissions.hpp"
#include "players/emf/tools.hpp"

namespace ddisim::emf {

/// A metafile's pens, brushes and palettes, and the stock ones. A colour may be an index into
/// whichever palette is selected when it is drawn with, so all that holds one is selected afresh
/// when that changes.
class ObjectTable {
public:
    ObjectTable(std::size_t slots, DeviceContext& dc, Omissions& omissions);

    /// Returns false if the record is not about objects or colours.
    bool play(RecordType type, RecordReader& record);

    /// These follow the context's own.
    void save() { saved_.push_back(selected_); }
    void restore(int level);

    [[nodiscard]] Brush brush(std::uint32_t handle);
    [[nodiscard]] Color colorOf(std::uint32_t reference) const {
        return ToolReader(*selected_.palette).colorOf(reference);
    }
    [[nodiscard]] Color backgroundColor() const { return colorOf(selected_.background); }

private:
    struct StoredTool {
        Tool tool;
        /// The record that made it, if it must be read again for another palette.
        std::optional<std::pair<RecordType, RecordReader>> source = {};
    };
    struct Font {};
    using Palette = std::shared_ptr<std::vector<Color>>;
    using Object = std::variant<std::monostate, StoredTool, Palette, Font>;

    struct Selection {
        Palette palette;
        StoredTool pen{OldPen{PenStyle::Solid, 0, kBlack}};
        StoredTool brush{Brush(kWhite)};
        std::uint32_t text = 0;
        std::uint32_t background = 0xFFFFFF;
    };

    static Object stockObject(std::uint32_t number);
    Object& slot(std::uint32_t handle);
    Object objectAt(std::uint32_t handle);
    template <class Kind>
    Kind objectAt(std::uint32_t handle, std::string_view kind);
    Object create(RecordType type, RecordReader& record);
    void editPalette(RecordType type, RecordReader& record);
    [[nodiscard]] Tool inPresentColors(const StoredTool& stored) const;
    void select(const StoredTool& stored);
    void applyPalette();

    std::vector<Object> table_;
    Selection selected_;
    std::vector<Selection> saved_;
    DeviceContext& dc_;
    Omissions& omissions_;
};

} // namespace ddisim::emf
