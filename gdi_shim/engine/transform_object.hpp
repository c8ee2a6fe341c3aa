#pragma once

#include "wide/wide_pen.hpp"

namespace ddisim {

/// An XFORMOBJ: the transform from world to device, and how the stroke is measured.
struct TransformObject : XFORMOBJ {
    TransformObject() : TransformObject({1, 0, 0, 1, 0, 0}, Measure::AsWindows) {}
    TransformObject(const XFORML& transform, Measure measure)
        : XFORMOBJ{static_cast<ULONG>(measure)}, matrix(transform) {}

    static const TransformObject& of(const XFORMOBJ* object) {
        return *static_cast<const TransformObject*>(object);
    }

    XFORML matrix;
};

} // namespace ddisim
