#pragma once

#include <ddisim/brush.hpp>

#include <vector>

namespace ddisim {

/// Win32's PS_* styles.
enum class PenStyle {
    Solid,
    Dash,
    Dot,
    DashDot,
    DashDotDot,
    Null,
    InsideFrame,
    UserStyle,
    Alternate
};

enum class PenType { Cosmetic = 0, Geometric = 0x10000 };

/// The arguments of ExtCreatePen.
struct ExtPen {
    PenType type = PenType::Cosmetic;
    PenStyle style = PenStyle::Solid;
    double width = 1;     ///< In world units. A cosmetic pen's must be 1.
    Brush brush = kBlack; ///< A cosmetic pen's must be solid.
    EndCap cap = EndCap::Round;
    Join join = Join::Round;
    /// For UserStyle: up to 16, dash first. Whole style units if cosmetic, else world units.
    std::vector<double> lengths = {};
};

} // namespace ddisim
