// Between a COLORREF and a bitmap's pixels.
//
// The driver of a bitmap of 16 bits or fewer knows nothing of its colours: it stores a Color's
// number as it is. Such a Color is called ink. So DIBINDEX can tell equal entries of a table
// apart, a table can change at any time, and channels are cut down as on Windows, not rounded.
#pragma once

#include "support/packed_pixels.hpp"

#include <windows.h>

namespace ddisim::win32 {

/// `bitmap` is null for a device, whose ink is the colour itself.
Color inkOf(COLORREF color, const PixelPacking* bitmap);
COLORREF colorOfInk(Color ink, const PixelPacking* bitmap);

/// Whether ink differs from colour.
inline bool hasCodedInk(const PixelPacking* bitmap) {
    return bitmap != nullptr && bitmap->depth <= 16;
}

} // namespace ddisim::win32
