#pragma once

#include "players/wmf/record.hpp"

#include <set>

namespace ddisim::wmf {

/// A WMF's objects. Its records do not number them: each new one takes the lowest free slot.
class ObjectTable {
public:
    explicit ObjectTable(Playback& playback) : playback_(playback) {}

    /// Returns false if the record is not about objects or regions.
    bool play(Record& record);

private:
    /// In logical units.
    using Rects = std::vector<WorldRect>;
    /// One that could not be made holds its slot all the same, as it did when it was recorded.
    using Object = std::variant<std::monostate, Tool, Rects>;

    void add(Record& record);
    Object create(Record& record);
    void select(const Object& object, std::uint16_t number);
    void editPalette(Record& record);
    void paintRegion(Record& record);
    const Object& at(std::uint16_t number) const; // NOLINT(modernize-use-nodiscard)
    [[nodiscard]] const Rects& region(std::uint16_t number) const;
    [[nodiscard]] const Brush& brush(std::uint16_t number) const;

    Playback& playback_;
    std::vector<Object> slots_;
    std::set<std::size_t> free_;
};

} // namespace ddisim::wmf
