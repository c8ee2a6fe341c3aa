#include "engine/brush_object.hpp"

#include "device/colors.hpp"
#include "engine/describe.hpp"
#include "engine/engine.hpp"
#include "engine/translation.hpp"

namespace ddisim {

Pattern::Pattern(Size size, ULONG format) : bitmap({size.width, size.height}, format) {
    bitmap.giveBits(nullptr, 0, true);
}

void BrushObject::showPattern(std::unique_ptr<Pattern> pattern, const Target& target) {
    showSolid(kPatternColor, kBlack);
    pattern_ = std::move(pattern);
    target_ = target;
    tile_ = nullptr;
}

template <class Realize>
auto BrushObject::withRealizationArguments(Realize&& realize) {
    Translation translation(*target_.screen, pattern_->inDeviceValues, pattern_->colors);
    return realize(&pattern_->bitmap, pattern_->hatch ? &pattern_->bitmap : nullptr, &translation);
}

void* BrushObject::allocateRealization(std::size_t size) {
    constexpr std::size_t kGuard = 256;
    realization_ = GuardedMemory(size, kGuard);
    pvRbrush = realization_.bytes().data();
    return pvRbrush;
}

void* BrushObject::driversRealization() {
    if (pvRbrush != nullptr || !isPattern(this) || target_.realize == nullptr) {
        return pvRbrush;
    }
    Engine& engine = Engine::current();
    const ULONG hatch = pattern_->hatch.value_or(~ULONG{0});
    engine.trace("DrvRealizeBrush {}x{}, hatch {}", pattern_->bitmap.sizlBitmap.cx,
                 pattern_->bitmap.sizlBitmap.cy, static_cast<LONG>(hatch));
    ++engine.realizations;
    const Engine::Serving call(engine, INDEX_DrvRealizeBrush);
    const BOOL result =
        withRealizationArguments([&](SURFOBJ* bitmap, SURFOBJ* mask, XLATEOBJ* colors) {
            return target_.realize(this, target_.surface, bitmap, mask, colors, hatch);
        });
    engine.trace("DrvRealizeBrush -> {}", describeResult(result));
    if (!realization_.guardsIntact()) {
        engine.complain("it wrote outside the memory from BRUSHOBJ_pvAllocRbrush");
    }
    pvRbrush = result == FALSE ? nullptr : pvRbrush;
    return pvRbrush;
}

const Tile& BrushObject::tile() {
    if (tile_ == nullptr) {
        tileMemory_ = GuardedMemory(Tile::bytesFor(pattern_->bitmap), 0);
        tile_ = withRealizationArguments([&](SURFOBJ* bitmap, SURFOBJ* mask, XLATEOBJ* colors) {
            return &Tile::realize(tileMemory_.bytes().data(), *bitmap, mask, colors);
        });
    }
    return *tile_;
}

} // namespace ddisim

using namespace ddisim;

PVOID APIENTRY BRUSHOBJ_pvAllocRbrush(BRUSHOBJ* pbo, ULONG cj) {
    return serve<PVOID>(nullptr, [&](Engine& engine) {
        engine.trace("BRUSHOBJ_pvAllocRbrush {} bytes", cj);
        return BrushObject::of(pbo).allocateRealization(cj);
    });
}

PVOID APIENTRY BRUSHOBJ_pvGetRbrush(BRUSHOBJ* pbo) {
    return serve<PVOID>(nullptr, [&](Engine& engine) {
        engine.trace("BRUSHOBJ_pvGetRbrush");
        return BrushObject::of(pbo).driversRealization();
    });
}

ULONG APIENTRY BRUSHOBJ_ulGetBrushColor(BRUSHOBJ* pbo) {
    return serve(kPatternColor, [&](Engine& engine) {
        const ULONG color = isPattern(pbo) ? kPatternColor : refOf(BrushObject::of(pbo).color());
        engine.trace("BRUSHOBJ_ulGetBrushColor -> {:#x}", color);
        return color;
    });
}

/// There is no colour management, which the DDI expresses as a null transform.
HANDLE APIENTRY BRUSHOBJ_hGetColorTransform(BRUSHOBJ* /*pbo*/) {
    return nullptr;
}
