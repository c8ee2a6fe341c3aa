// Geometric (wide) lines, judged against their true shape.
#pragma once

#include "reference/geometry.hpp"
#include "reference/vec.hpp"

namespace reference {

enum class Cap { Round, Square, Flat };
enum class Join { Round, Bevel, Miter };

/// Widths, lengths and the phase are in world units. No lengths means solid.
struct WidePen {
    double width = 1;
    Cap cap = Cap::Round;
    Join join = Join::Round;
    double miterLimit = 10;
    std::vector<double> lengths = {};
    double phase = 0;
    bool startGap = false;
    Matrix toDevice = {};
};

/// Margin: a renderer may light the pixel or not. Either its centre is within 1/8 pixel of the
/// edge of each piece that holds it (plus 1/100 for our own error), or the rules leave the shape
/// open there.
enum class Verdict { Outside, Margin, Inside };

/// The true shape is the union of:
/// - what each segment's normal sweeps, half the width each way, with a disc at a cusp;
/// - a join on the outer side of each vertex that is strictly inside a dash;
/// - a cap on each end of each dash, unless the figure is closed and solid.
/// A figure with no segments that is not closed draws nothing.
class WideStroke {
public:
    /// Throws on a singular transform, and on a style whose lengths are all zero.
    WideStroke(const Path& path, const WidePen& pen, Box box);

    /// Throws for a pixel outside the box.
    Verdict at(Pixel pixel) const;

private:
    Box box_;
    std::vector<Verdict> verdicts_;
};

} // namespace reference
