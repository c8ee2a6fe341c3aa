#pragma once

#include "display/driver.hpp"
#include "engine/brush_object.hpp"

namespace ddisim {

/// What a driver offers in place of GDI's own hatches and dithers.
class DriverBrushes {
public:
    struct Dither {
        bool solid = false;               ///< The driver asks for the nearest colour.
        std::unique_ptr<Pattern> pattern; ///< With neither, the choice is GDI's.
    };

    DriverBrushes() = default;
    /// `hatches` is what DrvEnablePDEV left in phsurfPatterns.
    DriverBrushes(Engine& engine, const Driver& driver, const DEVINFO& info, const SURFOBJ& surface,
                  const std::array<HSURF, HS_DDI_MAX>& hatches);

    [[nodiscard]] bool dithers() const { return ditherColor_ != nullptr; }
    /// Calls DrvDitherColor, unless the colour is one of the screen's few.
    [[nodiscard]] Dither dither(Color color, const Screen& screen) const;
    /// A 1-bit bitmap with 1 on the hatch's lines, or null.
    [[nodiscard]] const SURFOBJ* hatch(ULONG index) const;

private:
    Engine* engine_ = nullptr;
    std::array<HSURF, HS_DDI_MAX> hatches_{};
    decltype(&DrvDitherColor) ditherColor_ = nullptr;
    ULONG mode_ = DM_DEFAULT;
    ULONG format_ = 0;
    Size size_;
    bool hasPalette_ = false;
};

} // namespace ddisim
