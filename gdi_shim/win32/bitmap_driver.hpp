#pragma once

#include "win32/bitmap.hpp"

#include <ddisim/display.hpp>
#include <winddi.h>

namespace ddisim::win32 {

/// The driver of a memory DC. As on Windows, it only shows GDI the bits, and GDI draws.
///
/// Give options() to one DeviceContext on this thread while this object lives. The bitmap must
/// outlive the context's use of it.
class BitmapDriver {
public:
    /// `compatible` describes the device whose style steps it takes.
    BitmapDriver(Bitmap& bitmap, const GDIINFO& compatible);
    ~BitmapDriver();
    BitmapDriver(const BitmapDriver&) = delete;
    BitmapDriver& operator=(const BitmapDriver&) = delete;

    [[nodiscard]] DisplayOptions options() const;

    Bitmap& target;
    const GDIINFO& info;
};

} // namespace ddisim::win32
