#pragma once

#include "win32/gdi/dc.hpp"

namespace ddisim::win32 {

/// A DC of a window. All of them draw on one DeviceContext, and each puts its own state into that
/// when it is used.
class WindowDc final : public Dc {
public:
    /// `user` is shared by the DCs of one surface, and names the one whose state is in it.
    WindowDc(DeviceContext& surface, const WindowDc*& user);

    /// Win32's system region: where the window manager lets it draw. The program cannot change it.
    void confine(const PixelRegion& region);
    /// Gives the surface its own state back.
    void stepAside() const;

private:
    void takeTurn() const override;

    DeviceContext& surface_;
    const WindowDc*& user_;
    mutable DcState waiting_; ///< This DC's, or the surface's own while this DC is using it.
};

} // namespace ddisim::win32
