#pragma once

#include "context/clip.hpp"
#include "context/pen.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim {

/// The path of BeginPath and EndPath.
struct PathBracket {
    Path path;
    bool open = true;
    /// Where the last figure began, if it ends at the current position.
    std::optional<WorldPoint> figureStart;
    /// After WidenPath, `path` is an outline to fill by winding, and this is the line round it.
    std::optional<Path> edge;
    bool whole = true; ///< Whether it was made from whole numbers alone.

    [[nodiscard]] FillMode fillMode(FillMode chosen) const {
        return edge ? FillMode::Winding : chosen;
    }
    [[nodiscard]] const Path& strokedPath() const { return edge ? *edge : path; }
};

/// The choices that drawing depends on, with Win32's defaults.
struct DrawingState {
    explicit DrawingState(const Rect& surface) : clip(surface) {}

    Clip clip;
    Pen pen;
    Brush brush = kWhite;
    Transform world;
    Transform page;
    Transform worldToDevice;
    Rop2 rop = Rop2::CopyPen;
    BackgroundMode backgroundMode = BackgroundMode::Opaque;
    Color backgroundColor = kWhite;
    Color textColor = kBlack;
    FillMode fillMode = FillMode::Alternate;
    double miterLimit = 10;
    Pixel brushOrigin;
    ArcDirection arcDirection = ArcDirection::Counterclockwise;
    GraphicsMode graphicsMode = GraphicsMode::Compatible;
};

/// What drawing itself changes.
struct PathState {
    WorldPoint position;
    LONG styleState = 0;                  ///< Carried from one LineTo to the next.
    std::shared_ptr<PathBracket> bracket; ///< Shared with saved states until it is changed.
};

} // namespace ddisim
