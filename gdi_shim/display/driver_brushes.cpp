#include "display/driver_brushes.hpp"

#include "device/colors.hpp"
#include "raster/limits.hpp"

#include <numeric>

namespace ddisim {

DriverBrushes::DriverBrushes(Engine& engine, const Driver& driver, const DEVINFO& info,
                             const SURFOBJ& surface, const std::array<HSURF, HS_DDI_MAX>& hatches)
    : engine_(&engine), hatches_(hatches), size_{info.cxDither, info.cyDither},
      hasPalette_(surface.iBitmapFormat <= BMF_8BPP) {
    const bool monochrome =
        (info.flGraphicsCaps & GCAPS_MONO_DITHER) != 0 && surface.iBitmapFormat == BMF_1BPP;
    if (!driver.has(INDEX_DrvDitherColor) || size_.width == 0 || size_.height == 0 ||
        (!monochrome && (info.flGraphicsCaps & GCAPS_COLOR_DITHER) == 0)) {
        return;
    }
    limits::checkPattern(size_.width, size_.height);
    ditherColor_ = driver.function<decltype(DrvDitherColor)>(INDEX_DrvDitherColor);
    mode_ = monochrome ? DM_MONOCHROME : DM_DEFAULT;
    format_ = monochrome ? BMF_1BPP : info.iDitherFormat;
    if (format_ < BMF_1BPP || format_ > surface.iBitmapFormat) {
        throw Error(fmt::format("it has DrvDitherColor, but DEVINFO.iDitherFormat is {}, whose "
                                "colours do not fit its surface",
                                format_));
    }
}

DriverBrushes::Dither DriverBrushes::dither(Color color, const Screen& screen) const {
    if (!dithers() || color == kBlack || color == kWhite ||
        (hasPalette_ && screen.colorOf(screen.valueOf(color)) == color)) {
        return {};
    }
    auto pattern = std::make_unique<Pattern>(size_, format_);
    const Engine::Scope scope(*engine_);
    const Engine::Serving call(*engine_, INDEX_DrvDitherColor);
    const ULONG result = ditherColor_(engine_->device, mode_, refOf(color),
                                      static_cast<ULONG*>(pattern->bitmap.pvBits));
    ++engine_->dithers;
    engine_->trace("DrvDitherColor #{:06x} -> {}", color.toHex(), result);
    if (!pattern->bitmap.memory.guardsIntact()) {
        throw Error("the driver's DrvDitherColor wrote outside its cxDither by cyDither pixels");
    }
    if (result != DCR_DRIVER) {
        return {result == DCR_SOLID, nullptr};
    }
    pattern->inDeviceValues = true;
    if (format_ <= BMF_8BPP) {
        pattern->colors.resize(std::size_t{1} << depthOf(format_));
        std::iota(pattern->colors.begin(), pattern->colors.end(), ULONG{0});
    }
    return {false, std::move(pattern)};
}

const SURFOBJ* DriverBrushes::hatch(ULONG index) const {
    const Surface* bitmap = engine_->surfaces.find(hatches_.at(index));
    return bitmap != nullptr && bitmap->hasBits() && bitmap->iBitmapFormat == BMF_1BPP ? bitmap
                                                                                       : nullptr;
}

} // namespace ddisim
