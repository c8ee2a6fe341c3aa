#include "players/win32_values.hpp"
#include "win32/bitmap.hpp"
#include "win32/colors.hpp"
#include "win32/tools.hpp"

#include <cstring>

namespace ddisim::win32 {
namespace {

/// The hatches from the seventh to this one are ways to say solid.
constexpr ULONG_PTR kLastHatch = 11;

Brush brushOfBitmap(const Bitmap& bitmap) {
    Picture tile = unpackPixels({bitmap.bits.data(), bitmap.bits.size()}, bitmap.packing);
    return bitmap.packing.depth == 1 && !bitmap.section ? Brush::monochrome(std::move(tile))
                                                        : Brush::pattern(std::move(tile));
}

Brush brushOfPackedDib(const BITMAPINFO& info, UINT usage) {
    const DibFormat format(info, usage);
    const std::size_t size = static_cast<std::size_t>(format.packing.stride()) *
                             static_cast<std::size_t>(format.packing.size.height);
    return Brush::pattern(unpackPixels({format.end, size}, format.packing));
}

HBRUSH newBrush(const LOGBRUSH& log, const char* call = __builtin_FUNCTION()) {
    return created<HBRUSH>([&] { return std::make_shared<LogicalBrush>(log); }, call);
}

} // namespace

Fill::Fill(const LOGBRUSH& given) : log(given) {
    switch (log.lbStyle) {
    case BS_HATCHED:
        require(log.lbHatch <= kLastHatch, "the hatch is not a known one");
        if (log.lbHatch > HS_DIAGCROSS) {
            log = {BS_SOLID, log.lbColor, 0};
        }
        break;
    case BS_PATTERN:
        tiled_ = brushOfBitmap(*objectOf<Bitmap>(reinterpret_cast<HBITMAP>(log.lbHatch)));
        log.lbColor = 0;
        break;
    case BS_DIBPATTERNPT:
        tiled_ = brushOfPackedDib(at(reinterpret_cast<const BITMAPINFO*>(log.lbHatch)),
                                  LOWORD(log.lbColor));
        log = {BS_DIBPATTERN, 0, log.lbHatch};
        break;
    default:
        require(log.lbStyle <= BS_NULL, "the brush's style is not a known one");
        log = {log.lbStyle, log.lbStyle == BS_SOLID ? log.lbColor : 0, 0};
    }
}

Brush Fill::brushFor(const PixelPacking* target) const {
    if (log.lbStyle == BS_SOLID) {
        return inkOf(log.lbColor, target);
    }
    if (log.lbStyle == BS_HATCHED) {
        return Brush::hatched(static_cast<Hatch>(log.lbHatch), inkOf(log.lbColor, target));
    }
    if (tiled_.kind() != Brush::Kind::Pattern || !hasCodedInk(target)) {
        return tiled_;
    }
    Picture tile = *tiled_.tile();
    for (int y = 0; y < tile.size().height; ++y) {
        for (Color& pixel : tile.row(y)) {
            pixel = inkOf(bgrOf(pixel), target);
        }
    }
    return Brush::pattern(std::move(tile));
}

std::size_t LogicalBrush::describe(std::size_t room, void* buffer) const {
    if (buffer == nullptr) {
        return sizeof fill.log;
    }
    room = std::min(room, sizeof fill.log);
    std::memcpy(buffer, &fill.log, room);
    return room;
}

} // namespace ddisim::win32

using namespace ddisim::win32;

HBRUSH CreateSolidBrush(COLORREF color) {
    return newBrush({BS_SOLID, color, 0});
}

HBRUSH CreateHatchBrush(int hatch, COLORREF color) {
    return newBrush({BS_HATCHED, color, static_cast<ULONG_PTR>(hatch)});
}

HBRUSH CreatePatternBrush(HBITMAP bitmap) {
    return newBrush({BS_PATTERN, 0, reinterpret_cast<ULONG_PTR>(bitmap)});
}

HBRUSH CreateDIBPatternBrushPt(const VOID* packed, UINT usage) {
    return newBrush({BS_DIBPATTERNPT, usage, reinterpret_cast<ULONG_PTR>(packed)});
}

HBRUSH CreateBrushIndirect(const LOGBRUSH* brush) {
    return guarded(HBRUSH{}, [&] {
        return at(brush).lbStyle == BS_NULL ? GetStockObject(NULL_BRUSH)
                                            : publish(std::make_shared<LogicalBrush>(*brush));
    });
}
