// Making bitmaps, and reaching their bits and colour tables.

#include "win32/bitmap.hpp"

#include "win32/dc.hpp"

#include <cstring>

namespace ddisim::win32 {
namespace {

/// A side of 0 gives the stock bitmap.
HGDIOBJ newDeviceBitmap(Size size, UINT depth) {
    if (size.width == 0 || size.height == 0) {
        return Bitmap::stock()->handle;
    }
    require(depth <= 32, "a bitmap has at most 32 bits a pixel");
    PixelPacking packing{size, *std::ranges::lower_bound(kBitmapDepths, static_cast<int>(depth))};
    if (packing.depth == 16) {
        packing.masks = {0xF800, 0x07E0, 0x001F};
    } else if (packing.depth <= 8) {
        packing.table = {kBlack, kWhite};
    }
    return publish(std::make_shared<Bitmap>(packing));
}

/// Calls copy(part of a row, offset) for the first `size` bytes, and returns how many there were.
template <class Copy>
std::size_t forEachRow(Bitmap& bitmap, std::size_t size, Copy&& copy) {
    std::size_t done = 0;
    for (int y = 0; y < bitmap.packing.size.height && done < size; ++y) {
        const std::span<char> row = bitmap.row(y);
        const std::span<char> part = row.first(std::min(row.size(), size - done));
        copy(part, done);
        done += part.size();
    }
    return done;
}

/// As much of the range as the selected DIB section has.
std::span<Color> tableEntries(Dc& dc, UINT first, UINT count) {
    const std::shared_ptr<Bitmap>& bitmap = dc.state.bitmap;
    require(bitmap && bitmap->section, "no DIB section is selected", ERROR_INVALID_HANDLE);
    std::span<Color> table = bitmap->packing.table;
    table = table.subspan(std::min<std::size_t>(first, table.size()));
    return table.first(std::min<std::size_t>(count, table.size()));
}

} // namespace

Bitmap::Bitmap(PixelPacking format, std::optional<BITMAPINFOHEADER> sectionHeader)
    : packing(std::move(format)), section(sectionHeader) {
    const auto [width, height] = packing.size;
    require(std::min(width, height) > 0 && std::max(width, height) <= limits::kSurfaceSide,
            "the bitmap is outside the limit of 1 to 16,384 pixels a side");
    bits.resize(static_cast<std::size_t>(packing.stride()) * static_cast<std::size_t>(height));
}

const std::shared_ptr<Bitmap>& Bitmap::stock() {
    static const auto kStock =
        asStock(std::make_shared<Bitmap>(PixelPacking{{1, 1}, 1, false, {kBlack, kWhite}}));
    return kStock;
}

std::span<char> Bitmap::row(int y) {
    const std::ptrdiff_t index = packing.bottomUp ? packing.size.height - 1 - y : y;
    return {bits.data() + index * packing.stride(), static_cast<std::size_t>(rowBytes())};
}

std::size_t Bitmap::describe(std::size_t room, void* buffer) const {
    if (buffer == nullptr) {
        return sizeof(BITMAP);
    }
    require(room >= sizeof(BITMAP), "the buffer is too small", kNoCode);
    const auto [width, height] = packing.size;
    DIBSECTION whole{};
    whole.dsBm = {0, width, height, rowBytes(), 1, static_cast<WORD>(packing.depth), nullptr};
    if (section) {
        whole.dsBm.bmWidthBytes = packing.stride();
        whole.dsBm.bmBits = const_cast<char*>(bits.data());
        BITMAPINFOHEADER& header = whole.dsBmih = *section;
        header.biSize = sizeof header;
        header.biWidth = width;
        header.biHeight = height;
        header.biCompression = packing.masks ? BI_BITFIELDS : BI_RGB;
        header.biSizeImage = static_cast<DWORD>(bits.size());
        header.biClrUsed = static_cast<DWORD>(packing.table.size());
        std::ranges::copy(packing.masks.value_or(std::array<DWORD, 3>{}), whole.dsBitfields);
    }
    const std::size_t size = section && room >= sizeof whole ? sizeof whole : sizeof(BITMAP);
    std::memcpy(buffer, &whole, size);
    return size;
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HBITMAP CreateDIBSection(HDC /*hdc*/, const BITMAPINFO* info, UINT usage, VOID** bits,
                         HANDLE section, DWORD /*offset*/) {
    offer<void*>(bits, nullptr);
    return created<HBITMAP>([&] {
        require(section == nullptr, "there are no file mappings", ERROR_INVALID_HANDLE);
        const DibFormat format(at(info), usage);
        auto bitmap = std::make_shared<Bitmap>(format.packing, format.header);
        offer<void*>(bits, bitmap->bits.data());
        return bitmap;
    });
}

HBITMAP CreateBitmap(int width, int height, UINT planes, UINT depth, const VOID* bits) {
    HBITMAP bitmap = guarded(HBITMAP{}, [&] {
        return newDeviceBitmap({width, height}, std::min(planes, 64U) * std::min(depth, 64U));
    });
    if (bitmap != nullptr && bits != nullptr && width != 0 && height != 0) {
        SetBitmapBits(bitmap, MAXDWORD, bits);
    }
    return bitmap;
}

HBITMAP CreateBitmapIndirect(const BITMAP* bitmap) {
    return guarded(HBITMAP{}, [&] {
        const BITMAP& given = at(bitmap);
        require(given.bmWidthBytes % 2 == 0 &&
                    given.bmWidthBytes * 8LL >= 1LL * given.bmWidth * given.bmBitsPixel,
                "bmWidthBytes is odd, or too small for a row");
        HBITMAP handle =
            CreateBitmap(given.bmWidth, given.bmHeight, given.bmPlanes, given.bmBitsPixel, nullptr);
        const auto made = objectOf<Bitmap>(handle, kNoCode);
        const auto* source = static_cast<const char*>(given.bmBits);
        for (int y = 0; source != nullptr && !made->isStock && y < given.bmHeight; ++y) {
            std::copy_n(source, std::min(given.bmWidthBytes, made->rowBytes()),
                        made->row(y).begin());
            source += given.bmWidthBytes;
        }
        return handle;
    });
}

HBITMAP CreateCompatibleBitmap(HDC hdc, int width, int height) {
    return withDc(hdc, HBITMAP{}, [&](Dc& dc) {
        const std::shared_ptr<Bitmap>& like = dc.state.bitmap;
        if (like && like->section && width != 0 && height != 0) {
            PixelPacking packing = like->packing;
            packing.size = {width, height};
            return publish(std::make_shared<Bitmap>(packing, like->section));
        }
        const bool monochrome = like ? like->packing.depth == 1 : dc.info.ulNumColors == 2;
        return newDeviceBitmap({width, height}, monochrome ? 1 : 32);
    });
}

LONG GetBitmapBits(HBITMAP handle, LONG size, LPVOID bits) {
    return guarded(0, [&] {
        const auto bitmap = objectOf<Bitmap>(handle);
        return forEachRow(*bitmap, bits != nullptr ? static_cast<DWORD>(size) : MAXDWORD,
                          [&](std::span<char> row, std::size_t offset) {
                              if (bits != nullptr) {
                                  std::ranges::copy(row, static_cast<char*>(bits) + offset);
                              }
                          });
    });
}

LONG SetBitmapBits(HBITMAP handle, DWORD size, const VOID* bits) {
    return guarded(0, [&] {
        const auto bitmap = objectOf<Bitmap>(handle);
        require(!bitmap->isStock, "the stock bitmap cannot be changed");
        const char* source = &at(static_cast<const char*>(bits));
        return forEachRow(*bitmap, size, [&](std::span<char> row, std::size_t offset) {
            std::copy_n(source + offset, row.size(), row.begin());
        });
    });
}

UINT GetDIBColorTable(HDC hdc, UINT first, UINT count, RGBQUAD* colors) {
    return withDc(hdc, 0U, [&](Dc& dc) {
        const std::span<Color> entries = tableEntries(dc, first, count);
        std::ranges::transform(entries, &at(colors), [](Color color) {
            return RGBQUAD{color.blue, color.green, color.red, 0};
        });
        return entries.size();
    });
}

UINT SetDIBColorTable(HDC hdc, UINT first, UINT count, const RGBQUAD* colors) {
    return withDc(hdc, 0U, [&](Dc& dc) {
        const std::span<Color> entries = tableEntries(dc, first, count);
        std::ranges::transform(arrayAt(colors, entries.size()), entries.begin(), [](RGBQUAD quad) {
            return Color{quad.rgbRed, quad.rgbGreen, quad.rgbBlue};
        });
        dc.applyAll();
        return entries.size();
    });
}
