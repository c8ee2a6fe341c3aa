#pragma once

#include <winddi.h>

namespace ddisim {

/// An XFORMOBJ: the transform from world to device.
struct TransformObject : XFORMOBJ {
    explicit TransformObject(const XFORML& transform) : XFORMOBJ{}, matrix(transform) {}

    static const TransformObject& of(const XFORMOBJ* object) {
        return *static_cast<const TransformObject*>(object);
    }

    XFORML matrix;
};

} // namespace ddisim
