#pragma once

#include "probe/drawings.hpp"

namespace ddisim::probe {

/// A probe keeps each pen, brush and bitmap until the drawing ends, and Windows gives a program
/// 10,000.
inline constexpr int kMostObjects = 8000;

struct Untranslatable : Error {
    using Error::Error;
};

/// The nearest drawing that Win32 can be given: whole numbers, floats in a transform, and no Page.
/// Fractions are reached by a world transform, in GM_ADVANCED.
Calls translated(Calls list, Size surface);

} // namespace ddisim::probe
