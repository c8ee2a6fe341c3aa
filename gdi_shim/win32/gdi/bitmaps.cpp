// Making bitmaps, and reaching their bits and colour tables.
#include "win32/gdi/dc.hpp"

#include <algorithm>
#include <cstring>

namespace ddisim::win32 {
namespace {

/// A row as GetBitmapBits has it: counted from the top, and padded to 16 bits.
int wordRowBytes(const Bitmap& bitmap) {
    return (bitmap.size().width * bitmap.format().depth + 15) / 16 * 2;
}

/// A side of 0 gives the stock bitmap.
HGDIOBJ newPlainBitmap(Size size, const PixelFormat& format) {
    if (size.width == 0 || size.height == 0) {
        return BitmapHandle::stock()->handle;
    }
    return publish(std::make_shared<BitmapHandle>(Bitmap(size, format, Bitmap::Kind::Plain)));
}

/// Calls copy(part of a row, offset) for the first `size` bytes, and returns how many there were.
template <class Copy>
std::size_t forEachRow(const Bitmap& bitmap, std::size_t size, Copy&& copy) {
    std::size_t done = 0;
    for (int y = 0; y < bitmap.size().height && done < size; ++y) {
        const std::size_t part =
            std::min(static_cast<std::size_t>(wordRowBytes(bitmap)), size - done);
        copy(std::span(bitmap.view().row(y).data(), part), done);
        done += part;
    }
    return done;
}

std::vector<COLORREF> colorTableIn(const Dc& dc) {
    const std::shared_ptr<Bitmap>& bitmap = dc.state().bitmap;
    require(bitmap && bitmap->isSection(), "no DIB section is selected", ERROR_INVALID_HANDLE);
    return bitmap->format().palette.entries();
}

/// As much of the range as there is.
std::span<COLORREF> entriesIn(std::span<COLORREF> table, UINT first, UINT count) {
    table = table.subspan(std::min<std::size_t>(first, table.size()));
    return table.first(std::min<std::size_t>(count, table.size()));
}

} // namespace

const std::shared_ptr<BitmapHandle>& BitmapHandle::stock() {
    static const auto kStock = asStock(std::make_shared<BitmapHandle>(Bitmap::monochrome({1, 1})));
    return kStock;
}

std::size_t BitmapHandle::describe(std::size_t room, void* buffer) const {
    if (buffer == nullptr) {
        return sizeof(BITMAP);
    }
    require(room >= sizeof(BITMAP), "the buffer is too small", kNoCode);
    const auto [width, height] = bitmap->size();
    const auto& [depth, palette] = bitmap->format();
    DIBSECTION whole{};
    whole.dsBm = {0, width, height, wordRowBytes(*bitmap), 1, static_cast<WORD>(depth), nullptr};
    if (header) {
        const bool hasMasks =
            depth == 16 || header->compression == DibHeader::Compression::BitFields;
        whole.dsBm.bmWidthBytes = Bitmap::strideOf(width, depth);
        whole.dsBm.bmBits = bitmap->bytes().data();
        whole.dsBmih = {sizeof whole.dsBmih,
                        width,
                        height,
                        1,
                        static_cast<WORD>(depth),
                        hasMasks ? DWORD{BI_BITFIELDS} : DWORD{BI_RGB},
                        static_cast<DWORD>(bitmap->bytes().size()),
                        header->pixelsPerMetre.width,
                        header->pixelsPerMetre.height,
                        static_cast<DWORD>(palette.entries().size()),
                        header->importantColors};
        std::ranges::copy(hasMasks ? palette.masks() : Palette::Masks{}, whole.dsBitfields);
    }
    const std::size_t size = header && room >= sizeof whole ? sizeof whole : sizeof(BITMAP);
    std::memcpy(buffer, &whole, size);
    return size;
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HBITMAP CreateDIBSection(HDC hdc, const BITMAPINFO* info, UINT usage, VOID** bits, HANDLE section,
                         DWORD /*offset*/) {
    offer<void*>(bits, nullptr);
    return created<HBITMAP>([&] {
        require(section == nullptr, "there are no file mappings", ERROR_INVALID_HANDLE);
        require(usage <= DIB_PAL_COLORS, "the usage is not DIB_RGB_COLORS or DIB_PAL_COLORS");
        ByteReader bytes = ByteReader::trusting(&at(info));
        const DibHeader header(bytes, colorTableOf(usage));
        Bitmap bitmap = header.blank();
        if (const auto dc = std::dynamic_pointer_cast<Dc>(lookUp(hdc)); header.format.depth <= 8) {
            bitmap.setTable(
                bitmap.formatUnder(dc ? *dc->state().palette : LogicalPalette()).palette.entries());
        }
        auto made = std::make_shared<BitmapHandle>(std::move(bitmap), header);
        offer<void*>(bits, made->bitmap->bytes().data());
        return made;
    });
}

HBITMAP CreateBitmap(int width, int height, UINT planes, UINT depth, const VOID* bits) {
    HBITMAP bitmap = guarded(HBITMAP{}, [&] {
        const auto all = static_cast<int>(std::min(planes, 64U) * std::min(depth, 64U));
        require(all <= 32 || width == 0 || height == 0, "a bitmap has at most 32 bits a pixel");
        return newPlainBitmap({width, height}, Bitmap::plainFormat(depthOf(formatOf(all))));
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
        const auto made = objectOf<BitmapHandle>(handle, kNoCode);
        const auto* source = static_cast<const BYTE*>(given.bmBits);
        for (int y = 0; source != nullptr && !made->isStock && y < given.bmHeight; ++y) {
            std::copy_n(source, std::min(given.bmWidthBytes, wordRowBytes(*made->bitmap)),
                        made->bitmap->view().row(y).data());
            source += given.bmWidthBytes;
        }
        return handle;
    });
}

HBITMAP CreateCompatibleBitmap(HDC hdc, int width, int height) {
    return withDc(hdc, HBITMAP{}, [&](Dc& dc) {
        const std::shared_ptr<Bitmap>& like = dc.state().bitmap;
        if (like && like->isSection() && width != 0 && height != 0) {
            return publish(std::make_shared<BitmapHandle>(
                Bitmap({width, height}, like->format(), Bitmap::Kind::Section, like->isBottomUp()),
                std::static_pointer_cast<BitmapHandle>(dc.state().handles.bitmap)->header));
        }
        return newPlainBitmap({width, height},
                              like ? like->format() : dc.context().likeness().format);
    });
}

LONG GetBitmapBits(HBITMAP handle, LONG size, LPVOID bits) {
    return guarded(0, [&] {
        return forEachRow(*objectOf<BitmapHandle>(handle)->bitmap,
                          bits != nullptr ? static_cast<DWORD>(size) : MAXDWORD,
                          [&](std::span<BYTE> row, std::size_t offset) {
                              if (bits != nullptr) {
                                  std::ranges::copy(row, static_cast<BYTE*>(bits) + offset);
                              }
                          });
    });
}

LONG SetBitmapBits(HBITMAP handle, DWORD size, const VOID* bits) {
    return guarded(0, [&] {
        const auto object = objectOf<BitmapHandle>(handle);
        require(!object->isStock, "the stock bitmap cannot be changed");
        const BYTE* source = &at(static_cast<const BYTE*>(bits));
        return forEachRow(*object->bitmap, size, [&](std::span<BYTE> row, std::size_t offset) {
            std::copy_n(source + offset, row.size(), row.begin());
        });
    });
}

UINT GetDIBColorTable(HDC hdc, UINT first, UINT count, RGBQUAD* colors) {
    return withDc(hdc, 0U, [&](Dc& dc) {
        std::vector<COLORREF> table = colorTableIn(dc);
        const std::span<COLORREF> entries = entriesIn(table, first, count);
        std::ranges::transform(entries, &at(colors), [](COLORREF color) {
            return RGBQUAD{GetBValue(color), GetGValue(color), GetRValue(color), 0};
        });
        return entries.size();
    });
}

UINT SetDIBColorTable(HDC hdc, UINT first, UINT count, const RGBQUAD* colors) {
    return withDc(hdc, 0U, [&](Dc& dc) {
        std::vector<COLORREF> table = colorTableIn(dc);
        const std::span<COLORREF> entries = entriesIn(table, first, count);
        std::ranges::transform(arrayAt(colors, entries.size()), entries.begin(), [](RGBQUAD quad) {
            return RGB(quad.rgbRed, quad.rgbGreen, quad.rgbBlue);
        });
        if (!entries.empty()) {
            Context::setColorTable(dc.gdi(), table);
        }
        return entries.size();
    });
}
