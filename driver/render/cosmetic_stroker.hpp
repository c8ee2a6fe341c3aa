#pragma once

#include "raster/back_end.hpp"
#include "raster/line_algorithms.hpp"
#include "render/objects.hpp"
#include "wide/geometry_rules.hpp"

namespace ddisim {

/// How a segment becomes runs. It is all that the built-in drivers differ in.
enum class LineAlgorithm { Giq, Bresenham, BresenhamRuns, Corner };

/// Draws solid and styled one-pixel lines through any clip.
class CosmeticStroker {
public:
    CosmeticStroker(BackEnd& backEnd, GeometryRules& rules, Size size, StyleSteps steps,
                    LineAlgorithm algorithm)
        : backEnd_(backEnd), rules_(rules), surface_(Rect::of(size)), steps_(steps),
          algorithm_(algorithm) {}

    /// Leaves the style state at the end of the path in `attrs`.
    void stroke(SURFOBJ& surface, PATHOBJ& path, CLIPOBJ* clip, LINEATTRS& attrs, Ink ink);

    /// One solid segment between pixel centres.
    void line(SURFOBJ& surface, Pixel from, Pixel to, CLIPOBJ* clip, Ink ink) {
        if (algorithm_ != LineAlgorithm::Giq || !needsNoClip(from, to, clip)) [[unlikely]] {
            anyLine(surface, from.x, from.y, to.x, to.y, clip, ink);
        } else if (const Line line = giqLine(from, to); line.count != 0) {
            backEnd_.drawLine(ink, line, line.whole());
        }
    }

private:
    /// The 28.4 points from a surface's first pixel centre to its last. A line between two of them
    /// lights no pixel off the surface.
    class CentresOf {
    public:
        CentresOf() = default;
        explicit CentresOf(const Rect& surface)
            : end_{(surface.right - 1) * kFixOne + 1, (surface.bottom - 1) * kFixOne + 1} {}

        /// A negative coordinate is large when unsigned.
        [[nodiscard]] bool holds(FixPoint point) const {
            return static_cast<unsigned>(point.x) < static_cast<unsigned>(end_.x) &&
                   static_cast<unsigned>(point.y) < static_cast<unsigned>(end_.y);
        }

    private:
        FixPoint end_{};
    };

    [[nodiscard]] bool needsNoClip(Pixel from, Pixel to, const CLIPOBJ* clip) const {
        // The surface starts at 0, and a negative coordinate is large when unsigned.
        const auto within = [](int a, int b, int size) {
            return std::max(static_cast<unsigned>(a), static_cast<unsigned>(b)) <
                   static_cast<unsigned>(size);
        };
        return isTrivial(clip) && within(from.x, to.x, surface_.right) &&
               within(from.y, to.y, surface_.bottom);
    }

    [[nodiscard]] Line lineOf(Pixel from, Pixel to) const {
        if (algorithm_ == LineAlgorithm::Giq) {
            return giqLine(from, to);
        }
        return algorithm_ == LineAlgorithm::Corner ? cornerLine(from, to) : bresenhamLine(from, to);
    }

    void drawSolid(Ink ink, const Line& line, IndexRange range) {
        if (algorithm_ == LineAlgorithm::Bresenham) {
            backEnd_.plotLine(ink, line, range);
        } else {
            backEnd_.drawLine(ink, line, range);
        }
    }

    /// Takes bare numbers: GCC packs a Pixel argument through memory, which stalls the caller.
    [[gnu::noinline]] void anyLine(SURFOBJ& surface, int x1, int y1, int x2, int y2, CLIPOBJ* clip,
                                   Ink ink);
    void strokeRecord(FLONG flags, std::span<const FixPoint> points, CLIPOBJ* clip);
    void strokeClipLines(SURFOBJ& surface, PATHOBJ& path, CLIPOBJ& clip, LINEATTRS& attrs);
    void drawBatch();
    void strokeSegment(FixPoint from, FixPoint to, CLIPOBJ* clip);
    void findVisible(const Line& line, CLIPOBJ* clip);
    /// Draws what is visible of it.
    void draw(const Line& line, const CosmeticStyle::Phase& phase);

    BackEnd& backEnd_;
    GeometryRules& rules_;
    Rect surface_;
    StyleSteps steps_;
    LineAlgorithm algorithm_;
    Ink ink_;
    CosmeticStyle style_;
    std::int64_t state_ = 0;
    FixPoint start_{}; ///< Of the figure.
    FixPoint current_{};
    CentresOf plainArea_; ///< Where this path's segments have only to be drawn.
    SegmentBatch batch_;
    ClipCache clipCache_;
    std::vector<IndexRange> visible_;
    Path curved_;
    Path flat_;
};

} // namespace ddisim
