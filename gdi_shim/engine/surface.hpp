#pragma once

#include "device/guarded_memory.hpp"
#include "raster/bitmap.hpp"
#include "render/renderer.hpp"

namespace ddisim {

/// A SURFOBJ, and what GDI knows about it besides.
struct Surface : SURFOBJ {
    /// With no bits yet. Throws if the size or the format is not a valid one.
    Surface(SIZEL size, ULONG format);

    /// GDI allocates the bits if `bits` is null. A stride of 0 is the least that will do.
    void giveBits(void* bits, LONG stride, bool topDown);

    [[nodiscard]] bool hasBits() const { return pvScan0 != nullptr; }
    [[nodiscard]] Size size() const { return {sizlBitmap.cx, sizlBitmap.cy}; }

    FLONG hooks = 0;
    ColorValue mixedBits = BitmapView().mixedBits;
    GuardedMemory memory; ///< Empty unless the bits are GDI's.
};

} // namespace ddisim
