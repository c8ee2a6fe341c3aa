#pragma once

#include "engine/clip_lines.hpp"

namespace ddisim {

/// A PATHOBJ: either a view of one of GDI's paths, or a path that a driver is building.
class PathObject : public PATHOBJ {
public:
    PathObject() : PATHOBJ{} {}
    PathObject(const PathObject&) = delete;
    PathObject& operator=(const PathObject&) = delete;
    ~PathObject() = default;

    static PathObject& of(PATHOBJ* object) { return *static_cast<PathObject*>(object); }

    /// Brings the public fields up to date with `path`, and starts afresh on it.
    void show(const Path& path) { show(path, path.hasCurves() ? PO_BEZIERS : 0); }
    void show(const Path& path, FLONG flags) {
        path_ = &path;
        fl = flags;
        mayGiveIntegers_ = (flags & PO_ALL_INTEGERS) != 0;
        integers_.clear();
        cCurves = path.curveCount();
        clipLines.stop();
        restart();
    }

    [[nodiscard]] const Path& path() const { return *path_; }
    [[nodiscard]] bool isDriversOwn() const { return path_ == &own; }

    /// Whether the driver has asked for whole pixels, and may.
    [[nodiscard]] bool givesIntegers() const {
        return (fl & PO_ENUM_AS_INTEGERS) != 0 && mayGiveIntegers_;
    }
    /// Points a record at a copy of its points in whole pixels, which lasts as long as the path
    /// does.
    void turnToIntegers(PATHDATA& data);

    void restart() {
        record_ = 0;
        given_ = 0;
    }

    /// Returns whether more records follow.
    bool next(PATHDATA& data);

    Path own;
    ClipLines clipLines;

private:
    const Path* path_ = &own;
    std::size_t record_ = 0;
    ULONG given_ = 0;
    bool mayGiveIntegers_ = false;
    std::vector<POINTFIX> integers_;
};

} // namespace ddisim
