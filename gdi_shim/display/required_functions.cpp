// Display: the functions that a driver must have, by what it hooks.
#include "display/display.hpp"

namespace ddisim {
namespace {

struct Hook {
    FLONG flag;
    ULONG index;
    std::string_view function;
};

constexpr std::array kCalledHooks{Hook{HOOK_STROKEPATH, INDEX_DrvStrokePath, "DrvStrokePath"},
                                  Hook{HOOK_FILLPATH, INDEX_DrvFillPath, "DrvFillPath"},
                                  Hook{HOOK_PAINT, INDEX_DrvPaint, "DrvPaint"},
                                  Hook{HOOK_LINETO, INDEX_DrvLineTo, "DrvLineTo"}};

constexpr std::array kUncalledHooks{
    Hook{HOOK_STROKEANDFILLPATH, INDEX_DrvStrokeAndFillPath, "DrvStrokeAndFillPath"},
    Hook{HOOK_BITBLT, INDEX_DrvBitBlt, "DrvBitBlt"},
    Hook{HOOK_COPYBITS, INDEX_DrvCopyBits, "DrvCopyBits"},
    Hook{HOOK_TEXTOUT, INDEX_DrvTextOut, "DrvTextOut"}};

std::string emptyHookIn(std::span<const Hook> hooks, const Surface& surface, const Driver& driver) {
    for (const Hook& hook : hooks) {
        if ((surface.hooks & hook.flag) != 0 && !driver.has(hook.index)) {
            return fmt::format("it hooks {}, but its DRVFN table lacks that function",
                               hook.function);
        }
    }
    return {};
}

constexpr const char* kNeedsStrokePath =
    "its surface has no bits for GDI to draw on, so it must hook DrvStrokePath";

} // namespace

void Display::checkHooks() const {
    if (const std::string empty = emptyHookIn(kCalledHooks, *surface_, *driver_); !empty.empty()) {
        throw Error(empty);
    }
    if (!surface_->hasBits() &&
        (surface_->hooks & (HOOK_STROKEPATH | HOOK_PAINT | HOOK_LINETO)) == 0) {
        throw Error(kNeedsStrokePath);
    }
}

std::string Display::missingFunction() const {
    std::string all = emptyHookIn(kUncalledHooks, *surface_, *driver_);
    const auto add = [&](const char* lack) {
        all += (all.empty() ? "" : "; ") + std::string(lack);
    };
    if (!surface_->hasBits() && (surface_->hooks & HOOK_STROKEPATH) == 0) {
        add(kNeedsStrokePath);
    }
    if (!driver_->has(INDEX_DrvDisableDriver)) {
        add("its DRVFN table lacks the required function DrvDisableDriver");
    }
    return all;
}

} // namespace ddisim
