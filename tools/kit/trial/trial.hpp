#pragma once

#include "display/ddi_function.hpp"
#include "reference/cosmetic.hpp"
#include "reference/wide.hpp"

#include <ddisim/ddisim.hpp>

namespace ddisim::kit {

/// One drawing on a cleared surface, in terms that both the reference and a scene can take.
struct Trial {
    enum class Kind { Cosmetic, Wide, Fill };

    /// How a stroke reaches GDI.
    enum class Form {
        Path,    ///< One StrokePath.
        Calls,   ///< A LineTo for each segment.
        Attrs,   ///< One StrokePath with a LINEATTRS, which a scene cannot say.
        Ellipse, ///< The one that fits the path's bounds. GDI chooses its curves.
        Bitmap,  ///< The path's bounds, with the pattern as a bitmap. No scene can say that either.
    };

    /// How much of the result counts, so that a case can leave a later rule's faults to that rule.
    enum class Judged {
        Ends, ///< Of one segment, only that its first pixel is lit and its last is not.
        Pixels,
        PixelsAndState, ///< And the final style state of a Form::Attrs.
    };

    /// A monochrome brush: `ink` for a 0 bit and `paper` for a 1.
    struct Pattern {
        int width = 0;
        std::vector<std::uint64_t> rows = {}; ///< None for a solid brush.
        Pixel origin = {};
    };

    Kind kind = Kind::Cosmetic;
    Form form = Form::Path;
    Judged judged = Judged::Pixels;
    reference::Path path = {};
    std::vector<reference::Box> clip = {}; ///< Their union, if there are any.

    reference::CosmeticStyle style = {};
    std::uint32_t styleState = 0; ///< Packed.
    reference::WidePen wide = {};
    FillMode fillMode = FillMode::Alternate;

    Rop2 rop = Rop2::CopyPen;
    Color ink = kBlack;
    Color background = kWhite;
    Color paper = kWhite; ///< The background colour of a pattern or a hatch.
    Pattern pattern = {};
    /// A driver may have hatches of its own, so a trial with one must have such colours that every
    /// pixel comes out as `ink` would make it, wherever the lines fall.
    std::optional<BackgroundMode> hatch = {};
    /// A stroke with this is filled too, in this colour, by the same call.
    std::optional<Color> inside = {};

    /// Whether GDI may set PO_ALL_INTEGERS, under which either pixel of a tie is right.
    bool compatible = false;
    std::optional<Route> route = {};       ///< In place of the one that the user chose.
    std::optional<Omission> omission = {}; ///< An argument that GDI gives as NULL.
    bool switchesMode = false;             ///< DrvAssertMode comes first, off and on.

    [[nodiscard]] bool isStyled() const { return style.alternate || !style.lengths.empty(); }
    [[nodiscard]] bool hasCurves() const;
    /// Whether DrvLineTo could draw it: solid cosmetic lines between pixel centres.
    [[nodiscard]] bool suitsLineTo() const;
    /// Whether its pattern has the background colour at a pixel.
    [[nodiscard]] bool isPaperAt(reference::Pixel pixel) const;
    /// Whether no scene can say it, so that only the kit can draw it again.
    [[nodiscard]] bool needsKit() const {
        return form == Form::Attrs || form == Form::Bitmap || omission || switchesMode;
    }
    /// The pixels from the path's least coordinates to its greatest, without the last.
    [[nodiscard]] reference::Box bounds() const;
    /// Of the path, in pixels along each segment's major axis.
    [[nodiscard]] std::int64_t length() const;

    /// The scene that draws it. For Form::Attrs, a comment at its end gives the LINEATTRS.
    [[nodiscard]] std::string scene() const;

    /// Draws it, all but the clearing. Returns the final style state of a Form::Attrs.
    std::uint32_t drawOn(DeviceContext& dc) const; // NOLINT(modernize-use-nodiscard)
};

using Trials = std::vector<Trial>;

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

bool isInWholePixels(const reference::Path& path);

/// Whether a segment is between pixel centres and never passes halfway between two pixels. Every
/// line algorithm that counts from centres agrees on such a one.
bool isPlain(reference::Fix from, reference::Fix to);
bool isPlain(const reference::Path& path);

} // namespace ddisim::kit
