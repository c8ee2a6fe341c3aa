#pragma once

#include "device/device.hpp"
#include "display/bitmap_screen.hpp"
#include "display/card_screen.hpp"
#include "display/device_trace.hpp"
#include "display/driver.hpp"
#include "display/driver_brushes.hpp"

#include <optional>

namespace ddisim {

/// A device with a driver enabled on it, from DrvEnableDriver to DrvDisableDriver.
class Display {
public:
    explicit Display(const DisplayOptions& options);
    /// A program's bitmap, on which GDI draws by itself. `like` gives it its style steps.
    Display(const BitmapView& bits, const Palette& palette, const GDIINFO& like, Geometry geometry);
    ~Display() { disable(); }
    Display(const Display&) = delete;
    Display& operator=(const Display&) = delete;

    /// Ends the life cycle early, and returns what the driver did wrong in it, if anything.
    /// Nothing else may be called afterwards.
    std::string shutDown();

    /// A function that Windows requires of this driver, but that GDI can do without here. It is a
    /// sentence, or empty.
    [[nodiscard]] std::string missingFunction() const;

    /// Where the driver has touched memory that holds no pixel, worded to follow "it". Empty if it
    /// has not.
    [[nodiscard]] std::string strayAccess() const;

    [[nodiscard]] Engine& engine() { return engine_; }
    /// Null unless runs are traced.
    [[nodiscard]] DeviceTrace* deviceTrace() { return deviceTrace_.get(); }
    [[nodiscard]] const Driver& driver() const { return *driver_; }
    [[nodiscard]] const std::string& driverName() const { return driverName_; }
    /// A bitmap has none.
    [[nodiscard]] const Device& device() const { return *device_; }
    [[nodiscard]] Surface& surface() const { return *surface_; }
    /// Whether the surface is the driver's memory, and not the device's, whose accesses are
    /// counted.
    [[nodiscard]] bool drawsOnOwnBitmap() const {
        return !device_ || (surface_->hasBits() && surface_->pvScan0 != device_->pvBits);
    }
    [[nodiscard]] Screen& screen() const { return *screen_; }
    /// The same, with all the driver's drawing finished.
    Screen& settledScreen();
    /// Throws if a hosted driver has crashed or hung in the last call.
    void reportHalt();
    /// Whether pens take their values from the driver's palette, and not from the device's own.
    [[nodiscard]] bool usesDriversPalette() const { return screen_ != device_.get(); }
    /// The table of colours that a driver has given GDI for a card that it has set up, if any.
    [[nodiscard]] std::span<const COLORREF> cardsPalette() const {
        return cardScreen_ ? cardScreen_->palette().entries() : std::span<const COLORREF>();
    }
    [[nodiscard]] Size size() const { return surface_->size(); }
    [[nodiscard]] Size pixelShape() const { return pixelShape_; }
    [[nodiscard]] const GDIINFO& gdiInfo() const { return gdiInfo_; }
    /// The driver's GCAPS_* flags.
    [[nodiscard]] FLONG capabilities() const { return devInfo_.flGraphicsCaps; }
    /// Whether GDI is to turn a brush's colours into patterns of black and white.
    [[nodiscard]] bool dithersToMonochrome() const {
        return (capabilities() & GCAPS_MONO_DITHER) != 0 && surface_->iBitmapFormat == BMF_1BPP;
    }
    /// Whether a solid brush may become a pattern, GDI's or the driver's.
    [[nodiscard]] bool dithers() const { return dithersToMonochrome() || brushes_.dithers(); }
    [[nodiscard]] const DriverBrushes& brushes() const { return brushes_; }
    [[nodiscard]] std::vector<NativeFile> nativeFiles() const;

private:
    void takeInfo(const GDIINFO& info);
    void enableDevice();
    void enableSurface();
    void checkHooks() const;
    void realizePalette();
    void findScreen(bool keepsBits);
    [[noreturn]] void refuseDriver(std::string reason);
    void disable() noexcept;

    std::string driverName_;
    std::unique_ptr<Device> device_;
    Engine engine_;
    std::unique_ptr<DeviceTrace> deviceTrace_;
    std::unique_ptr<Driver> driver_;
    DEVMODEW mode_{};
    GDIINFO gdiInfo_{};
    DEVINFO devInfo_{};
    std::array<HSURF, HS_DDI_MAX> hatches_{};
    DriverBrushes brushes_;
    Size pixelShape_{1, 1};
    bool surfaceEnabled_ = false;
    Surface* surface_ = nullptr;
    std::optional<BitmapScreen> bitmapScreen_;
    std::optional<CardScreen> cardScreen_;
    Screen* screen_ = nullptr;
};

} // namespace ddisim
