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

    /// Notes, as the engine's hazards, what Windows requires of this driver and GDI can do without
    /// here.
    void noteWhatWindowsRequires();
    /// The surface's HOOK_* flags, less those that have no function.
    [[nodiscard]] FLONG usableHooks() const;

    /// Takes the card from the driver and gives it back, as a switch of desktop does. Returns false
    /// if the driver would not give it up.
    bool switchModeOffAndOn();

    /// For the kit, which notes a blanked screen as a hazard, and judges its pixels all the same.
    void seeThroughBlanking();
    void noteIfBlanked(std::string_view function);

    /// Changes when the pixels in a part of the surface do.
    [[nodiscard]] std::size_t digestOf(const Rect& part);

    /// Where the driver has touched memory that holds no pixel, worded to follow "it". Empty if it
    /// has not.
    [[nodiscard]] std::string strayAccess() const;

    [[nodiscard]] Engine& engine() { return engine_; }
    [[nodiscard]] const Driver& driver() const { return *driver_; }
    [[nodiscard]] const std::string& driverName() const { return driverName_; }
    /// A bitmap has none.
    [[nodiscard]] const Device& device() const { return *device_; }
    [[nodiscard]] Surface& surface() const { return *surface_; }
    /// Whether the surface is the driver's memory, and not the device's, whose accesses are
    /// counted.
    [[nodiscard]] bool drawsOnOwnBitmap() const {
        return !device_ || (bitmapScreen_ && surface_->pvScan0 != device_->pvBits);
    }
    /// Whether the driver draws on a shadow of another depth, so that its colours reach the card
    /// changed.
    [[nodiscard]] bool convertsColors() const { return cardScreen_ && cardScreen_->converts(); }
    [[nodiscard]] Screen& screen() const { return *screen_; }
    /// The same, with all the driver's drawing finished.
    Screen& settledScreen();
    /// Throws if a hosted driver has crashed or hung in the last call.
    void reportHalt();
    /// Whether pens take their values from the driver's palette, and not from the device's own.
    [[nodiscard]] bool usesDriversPalette() const { return screen_ != device_.get(); }
    /// The table of colours that a driver has given GDI for a card that it has set up, if any.
    [[nodiscard]] std::span<const COLORREF> cardsPalette() const {
        return cardScreen_ && !convertsColors() ? cardScreen_->palette().entries()
                                                : std::span<const COLORREF>();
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
    static constexpr std::string_view kLeftBlank =
        "left the screen blank: bit 5 is clear in the attribute index register, at port 3C0h";

    void takeInfo(const GDIINFO& info);
    /// Each is a DEVMODEW, and what the driver keeps after it.
    std::vector<Bytes> listModes();
    void enableDevice();
    bool enableInMode(std::span<const std::uint8_t> mode);
    [[nodiscard]] std::vector<BitmapView> findShadows() const;
    [[nodiscard]] VideoCard* card() const { return dynamic_cast<VideoCard*>(device_.get()); }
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
    std::vector<DEVMODEW> mode_; ///< One, and room for what the driver keeps after it.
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
