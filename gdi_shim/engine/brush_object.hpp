#pragma once

#include "device/screen.hpp"
#include "engine/surface.hpp"

#include <optional>

namespace ddisim {

/// A pattern as DrvRealizeBrush is given it.
struct Pattern {
    Pattern(Size size, ULONG format);

    Surface bitmap;
    std::vector<ULONG> colors;   ///< The device value for each pixel value, up to 8 bits.
    bool inDeviceValues = false; ///< Its pixels need no translation.
    std::optional<ULONG> hatch;  ///< A hatch's bitmap is its own mask.
};

/// A BRUSHOBJ. It keeps its realizations for as long as it shows the same pattern.
class BrushObject : public BRUSHOBJ {
public:
    /// Where a pattern is realized.
    struct Target {
        SURFOBJ* surface = nullptr;
        const Screen* screen = nullptr;
        decltype(&DrvRealizeBrush) realize = nullptr;
    };

    BrushObject() : BRUSHOBJ{} {}

    static BrushObject& of(BRUSHOBJ* object) { return *static_cast<BrushObject*>(object); }

    void showSolid(ColorValue value, Color color) {
        iSolidColor = value;
        pvRbrush = nullptr;
        color_ = color;
    }
    void showPattern(std::unique_ptr<Pattern> pattern, const Target& target);

    [[nodiscard]] Color color() const { return color_; }
    [[nodiscard]] bool isHatch() const { return isPattern(this) && pattern_->hatch; }

    void* allocateRealization(std::size_t size);
    [[nodiscard]] const GuardedMemory& realization() const { return realization_; }
    /// The driver's realization, made on first use. Null if it makes none.
    void* driversRealization();
    /// GDI's own, for the Eng functions.
    const Tile& tile();
    /// Of any brush of GDI's, or none.
    static Paint paintOf(BRUSHOBJ* brush, const POINTL* origin, MIX mix) {
        return Paint::of(brush, isPattern(brush) ? &of(brush).tile() : nullptr, origin, mix);
    }

private:
    template <class Realize>
    auto withRealizationArguments(Realize&& realize);

    Color color_;
    std::unique_ptr<Pattern> pattern_;
    Target target_;
    GuardedMemory realization_;
    GuardedMemory tileMemory_;
    const Tile* tile_ = nullptr;
};

} // namespace ddisim
