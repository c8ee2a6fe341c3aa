#pragma once

#include "reference/cosmetic.hpp"
#include "reference/wide.hpp"

#include <ddisim/ddisim.hpp>

namespace ddisim::kit {

/// One drawing on a cleared surface, in terms that both the reference and a scene can take.
struct Trial {
    enum class Kind { Cosmetic, Wide, Fill };

    /// How a stroke reaches GDI.
    enum class Form {
        Path,  ///< One StrokePath.
        Calls, ///< A LineTo for each segment.
        Attrs, ///< One StrokePath with a LINEATTRS, which a scene cannot say.
    };

    Kind kind = Kind::Cosmetic;
    Form form = Form::Path;
    reference::Path path = {};
    std::vector<reference::Box> clip = {}; ///< Their union, if there are any.

    reference::CosmeticStyle style = {};
    std::uint32_t styleState = 0; ///< Packed.
    reference::WidePen wide = {};
    FillMode fillMode = FillMode::Alternate;

    Rop2 rop = Rop2::CopyPen;
    Color ink = kBlack;
    Color background = kWhite;
    /// Rows of kPatternWidth bits, if the brush is a pattern: `ink` for 0 and `background` for 1.
    std::vector<std::uint64_t> pattern = {};
    Pixel brushOrigin = {};

    static constexpr int kPatternWidth = 5;

    [[nodiscard]] bool isStyled() const { return style.alternate || !style.lengths.empty(); }
    [[nodiscard]] bool hasCurves() const;

    /// The scene that draws it. For Form::Attrs, a comment at its end gives the LINEATTRS.
    [[nodiscard]] std::string scene() const;

    /// Draws by playing that scene. Returns the final style state of a Form::Attrs.
    std::uint32_t drawOn(DeviceContext& dc) const; // NOLINT(modernize-use-nodiscard)
};

/// Calls visit(point) for every point of a path, control points too.
template <class AnyPath, class Visit>
void forEachPoint(AnyPath& path, Visit&& visit) {
    for (auto& figure : path) {
        visit(figure.start);
        for (auto& segment : figure.segments) {
            if (segment.controls) {
                visit(segment.controls->front());
                visit(segment.controls->back());
            }
            visit(segment.end);
        }
    }
}

/// Whether a segment is between pixel centres and never passes halfway between two pixels. Every
/// line algorithm that counts from centres agrees on such a one.
bool isPlain(reference::Fix from, reference::Fix to);
bool isPlain(const reference::Path& path);

} // namespace ddisim::kit
