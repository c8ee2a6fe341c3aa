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
    void show(const Path& path) {
        path_ = &path;
        fl = path.hasCurves() ? PO_BEZIERS : 0;
        cCurves = path.curveCount();
        clipLines.stop();
        restart();
    }

    [[nodiscard]] const Path& path() const { return *path_; }
    [[nodiscard]] bool isDriversOwn() const { return path_ == &own; }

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
};

} // namespace ddisim
