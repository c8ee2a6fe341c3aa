#include "win32/bitmap.hpp"

#include "players/win32_values.hpp"
#include "win32/colors.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace ddisim::win32 {
namespace {

/// A program's structures need not be aligned.
template <class Value>
Value take(const char*& bytes) {
    Value value{};
    std::memcpy(&value, bytes, sizeof value);
    bytes += sizeof value;
    return value;
}

BITMAPINFOHEADER takeHeader(const char*& bytes, bool isCore) {
    if (!isCore) {
        return take<BITMAPINFOHEADER>(bytes);
    }
    const auto core = take<BITMAPCOREHEADER>(bytes);
    return {0, core.bcWidth, core.bcHeight, core.bcPlanes, core.bcBitCount, BI_RGB, 0, 0, 0, 0, 0};
}

void checkHeader(const BITMAPINFOHEADER& header) {
    const int depth = header.biBitCount;
    require(std::ranges::count(kBitmapDepths, depth) == 1 && header.biPlanes == 1,
            "a DIB has one plane, of 1, 4, 8, 16, 24 or 32 bits");
    require(header.biCompression == BI_RGB ||
                (header.biCompression == BI_BITFIELDS && depth % 16 == 0),
            "a DIB is BI_RGB, or BI_BITFIELDS at 16 or 32 bits");
    require(header.biWidth > 0 && header.biHeight != 0, "the DIB has no pixels");
    require(header.biWidth <= limits::kSurfaceSide && header.biHeight <= limits::kSurfaceSide &&
                header.biHeight >= -limits::kSurfaceSide,
            "the DIB is outside the limit of 16,384 pixels a side");
}

bool isOneStretch(std::uint32_t mask) {
    return mask != 0 && std::has_single_bit((mask >> std::countr_zero(mask)) + 1);
}

} // namespace

DibFormat::DibFormat(const BITMAPINFO& info, UINT usage)
    : end(reinterpret_cast<const char*>(&info)) {
    const char* start = end;
    const auto size = take<DWORD>(end);
    const bool isCore = size == sizeof(BITMAPCOREHEADER);
    require(isCore || size >= sizeof header, "the header's size is not a known one");
    require(usage <= DIB_PAL_COLORS, "the usage is not DIB_RGB_COLORS or DIB_PAL_COLORS");
    header = takeHeader(end = start, isCore);
    checkHeader(header);
    packing = {{header.biWidth, std::abs(header.biHeight)}, header.biBitCount, header.biHeight > 0};

    // The masks follow the shortest header, and are part of the longer ones.
    if (header.biCompression == BI_BITFIELDS) {
        packing.masks = take<std::array<std::uint32_t, 3>>(end);
        require(std::ranges::all_of(*packing.masks, isOneStretch),
                "a colour's mask is not one stretch of bits");
        require(std::ranges::max(*packing.masks) >> std::min(packing.depth, 24) == 0,
                "a colour's mask is outside the pixel, or its low 24 bits");
    } else if (packing.depth == 16) {
        packing.masks = {0x7C00, 0x03E0, 0x001F};
    }
    end = std::max(end, start + size);
    if (packing.depth > 8) {
        return;
    }

    const DWORD most = 1U << packing.depth;
    packing.table.resize(header.biClrUsed == 0 ? most : std::min(header.biClrUsed, most));
    for (Color& entry : packing.table) {
        if (usage == DIB_PAL_COLORS) {
            entry = inkOf(PALETTEINDEX(take<WORD>(end) % kSystemPalette.size()), nullptr);
        } else {
            const auto triple = take<RGBTRIPLE>(end);
            entry = {triple.rgbtRed, triple.rgbtGreen, triple.rgbtBlue};
            end += isCore ? 0 : 1;
        }
    }
    packing.table.resize(most, kBlack);
}

} // namespace ddisim::win32
