#pragma once

#include "raster/line.hpp"

#include <cstdint>
#include <cstdlib>
#include <vector>

namespace ddisim {

/// Throws unless a style's lengths add up to something, and a cosmetic one's to no more than the
/// limit.
void checkStyleSum(double sum, bool cosmetic);

/// A cosmetic pen's dashes on one device. States are counted in 1 / den of a style unit.
class CosmeticStyle {
public:
    /// Where one segment stands in the style.
    struct Phase {
        std::int64_t state = 0; ///< At the segment's first pixel, clipped or not.
        int step = 1;
        bool alongMajor = true; ///< Whether the styled axis is the major one.
    };

    /// Takes the style of `attrs`, or throws if it is not a valid one.
    void assign(const LINEATTRS& attrs, StyleSteps steps);

    [[nodiscard]] bool solid() const { return ends_.empty(); }

    [[nodiscard]] StyleSteps steps() const { return steps_; }

    /// The state in a LINEATTRS or CLIPLINE: whole units in the high word, the rest in the low.
    [[nodiscard]] std::int64_t unpack(LONG packed) const;
    [[nodiscard]] LONG pack(std::int64_t state) const;

    /// `from` and `to` are the ends that the line was made from, in 28.4 or in pixels.
    template <class Point>
    [[nodiscard]] Phase phaseOf(std::int64_t state, Point from, Point to, const Line& line) const {
        const bool yStyled = std::abs(std::int64_t{to.y} - from.y) * steps_.y >=
                             std::abs(std::int64_t{to.x} - from.x) * steps_.x;
        return {state, yStyled ? steps_.y : steps_.x, yStyled != line.xMajor};
    }

    /// The state at the pixel that would follow the line's last.
    [[nodiscard]] std::int64_t stateAfter(const Phase& phase, const Line& line) const;

    /// Calls visit(range) for each dash within a range of the line. It jumps from one end of a dash
    /// to the next, so neither gaps nor clipped pixels cost anything.
    template <class Visit>
    [[gnu::always_inline]] void forEachDash(const Phase& phase, const Line& line, IndexRange range,
                                            Visit&& visit) const {
        std::int64_t travelled = phase.alongMajor ? range.begin : line.minorAt(range.begin);
        std::int64_t state = phase.state + travelled * phase.step;
        std::size_t entry = 0;
        for (int index = range.begin; index < range.end;) {
            if (state >= period_) {
                state = state == period_ ? 0 : state % period_;
                entry = 0;
            }
            while (ends_[entry] <= state) {
                ++entry;
            }
            // Square pixels have a step of 1, and need neither division.
            const std::int64_t ahead = ends_[entry] - state;
            const std::int64_t pixels = phase.step == 1 ? ahead : (ahead - 1) / phase.step + 1;
            travelled += pixels;
            state += pixels * phase.step;
            const int next = static_cast<int>(std::min<std::int64_t>(
                phase.alongMajor ? travelled : line.indexAtMinor(travelled), range.end));
            if (entry % 2 == dashParity_) {
                visit(IndexRange{index, next});
            }
            index = next;
        }
    }

private:
    StyleSteps steps_;
    std::vector<std::int64_t> ends_; ///< The state at which each entry ends, over a whole period.
    std::int64_t period_ = 1;
    std::size_t dashParity_ = 0;
};

} // namespace ddisim
