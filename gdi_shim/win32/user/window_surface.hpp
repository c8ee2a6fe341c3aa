#pragma once

#include "win32/user/window_dc.hpp"

#include <list>

namespace ddisim::win32 {

/// The device as a window's surface: the DCs that are out, and where each may draw.
class WindowSurface {
public:
    /// What a DC was given out for.
    enum class Use { Screen, Window, OwnDc };

    explicit WindowSurface(DeviceContext& device) : device_(device) {}
    ~WindowSurface();
    WindowSurface(const WindowSurface&) = delete;
    WindowSurface& operator=(const WindowSurface&) = delete;

    /// A new DC, but for Use::OwnDc, of which there is one. It draws only within `part`, if given.
    HDC open(Use use, const std::optional<PixelRegion>& part = {});
    /// False if the DC is not one of these.
    bool release(HDC hdc);
    /// Ends the part that open() gave to the own DC.
    void endPaint(HDC hdc);
    void dropOwnDc();

    void showWindow(bool shown);
    /// From now on nothing is drawn, so that the device keeps the picture.
    void freeze();

    [[nodiscard]] bool showsWindow() const { return shown_ && !frozen_; }
    [[nodiscard]] RECT rect() const { return {0, 0, device_.size().width, device_.size().height}; }
    [[nodiscard]] PixelRegion whole() const { return regionOfRect(Context::of(device_).surface()); }
    [[nodiscard]] const DeviceLikeness& likeness() const { return Context::of(device_).likeness(); }

private:
    struct Loan {
        std::shared_ptr<WindowDc> dc;
        Use use;
        std::optional<PixelRegion> part = {};
    };
    using Loans = std::list<Loan>;

    Loans::iterator find(HDC hdc);
    void confine(const Loan& loan) const;
    void end(Loans::iterator loan);

    DeviceContext& device_;
    const WindowDc* user_ = nullptr;
    Loans loans_;
    bool shown_ = false;
    bool frozen_ = false;
};

} // namespace ddisim::win32
