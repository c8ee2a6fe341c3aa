// Copying between DCs, bitmaps and a program's own DIBs.
#include "context/bitmaps/blt.hpp"
#include "win32/gdi/dc.hpp"

#include <algorithm>
#include <cstring>

namespace ddisim::win32 {
namespace {

DibHeader headerOf(const BITMAPINFO* info, UINT usage) {
    ByteReader bytes = ByteReader::trusting(&at(info));
    return {bytes, colorTableOf(usage)};
}

Bitmap bitmapOf(const DibHeader& header, const void* bits, std::optional<UINT> rows = {}) {
    const ByteReader bytes = ByteReader::trusting(&at(static_cast<const char*>(bits)));
    return header.read(header.isCompressed() ? bytes.part(0, header.imageBytes) : bytes, rows);
}

LogicalPalette paletteIn(HDC hdc) {
    const auto dc = std::dynamic_pointer_cast<Dc>(lookUp(hdc));
    return dc ? *dc->state().palette : LogicalPalette();
}

/// The row of a DIB's whole picture that is at the top of some of its rows, which count from the
/// bottom.
int topOfRows(const DibHeader& header, UINT firstRow, int rows) {
    return header.size.height - static_cast<int>(std::min<UINT>(firstRow, limits::kSurfaceSide)) -
           rows;
}

/// GetDIBits describes the bitmap itself when it is asked for no depth.
void describeInto(BITMAPINFOHEADER& header, const Bitmap& bitmap) {
    const auto [width, height] = bitmap.size();
    const int depth = bitmap.format().depth;
    header = {header.biSize,
              width,
              height,
              1,
              static_cast<WORD>(depth),
              depth == 16 || depth == 32 ? DWORD{BI_BITFIELDS} : DWORD{BI_RGB},
              static_cast<DWORD>(bitmap.bytes().size()),
              0,
              0,
              depth <= 8 ? 1U << depth : 0,
              depth <= 8 ? 1U << depth : 0};
}

/// Writes the masks or the colour table that GetDIBits gives, after the header.
void chooseColors(BITMAPINFO& info, const Bitmap& bitmap, UINT usage) {
    const int depth = info.bmiHeader.biBitCount;
    const PixelFormat& own = bitmap.format();
    if (info.bmiHeader.biCompression == BI_BITFIELDS && depth >= 16) {
        const Palette::Masks masks =
            (own.depth == depth ? own : Bitmap::plainFormat(depth)).palette.masks();
        std::memcpy(&info.bmiHeader + 1, masks.data(), sizeof masks);
    }
    if (depthOf(formatOf(depth)) != depth || depth > 8) {
        return;
    }
    info.bmiHeader.biClrUsed = 0;
    std::vector<COLORREF> table =
        own.depth == depth ? own.palette.entries() : usualColorTable(depth);
    table.resize(std::size_t{1} << depth);
    BYTE* next = reinterpret_cast<BYTE*>(&info) + info.bmiHeader.biSize;
    for (std::size_t index = 0; index < table.size(); ++index) {
        const auto entry =
            usage == DIB_PAL_COLORS ? static_cast<DWORD>(index) : colorOfRef(table[index]).toHex();
        const std::size_t size = usage == DIB_PAL_COLORS ? 2 : 4;
        std::memcpy(next + index * size, &entry, size);
    }
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int SetStretchBltMode(HDC hdc, int mode) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const DeviceContext::StretchMode old = dc.state().modes.stretchMode;
        dc.gdi().setStretchMode(static_cast<DeviceContext::StretchMode>(mode));
        return old;
    });
}
int GetStretchBltMode(HDC hdc) {
    return withDc(hdc, 0, [](Dc& dc) { return dc.state().modes.stretchMode; });
}

BOOL ddisim_BitBlt(HDC hdc, int x, int y, int width, int height, HDC source, int xSource,
                   int ySource, DWORD rop) {
    return StretchBlt(hdc, x, y, width, height, source, xSource, ySource, width, height, rop);
}

BOOL ddisim_StretchBlt(HDC hdc, int x, int y, int width, int height, HDC source, int xSource,
                       int ySource, int sourceWidth, int sourceHeight, DWORD rop) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        const BltRect to{worldOf(x, y), worldOf(width, height)};
        if (withoutSource(rop)) {
            dc.gdi().patBlt(to.corner, to.size, rop);
            return;
        }
        const DcSource from(objectOf<Dc>(source)->context(),
                            {worldOf(xSource, ySource), worldOf(sourceWidth, sourceHeight)},
                            source == hdc);
        from.bltTo(dc.context(), to, rop);
    });
}

int StretchDIBits(HDC hdc, int x, int y, int width, int height, int xSource, int ySource,
                  int sourceWidth, int sourceHeight, const VOID* bits, const BITMAPINFO* info,
                  UINT usage, DWORD rop) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const Bitmap source = bitmapOf(headerOf(info, usage), bits);
        stretchDib(dc.context(), {worldOf(x, y), worldOf(width, height)}, source,
                   {worldOf(xSource, ySource), worldOf(sourceWidth, sourceHeight)}, rop);
        return source.size().height;
    });
}

int SetDIBitsToDevice(HDC hdc, int x, int y, DWORD width, DWORD height, int xSource, int ySource,
                      UINT firstRow, UINT rows, const VOID* bits, const BITMAPINFO* info,
                      UINT usage) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const Bitmap source = bitmapOf(headerOf(info, usage), bits, rows);
        copyDibRows(dc.context(), worldOf(x, y), pixelInLogicalUnits(dc.context()), source,
                    firstRow, {worldOf(xSource, ySource), {1.0 * width, 1.0 * height}});
        return source.size().height;
    });
}

int SetDIBits(HDC hdc, HBITMAP handle, UINT firstRow, UINT rows, const VOID* bits,
              const BITMAPINFO* info, UINT usage) {
    return guarded(0, [&] {
        const auto object = objectOf<BitmapHandle>(handle);
        require(!object->isStock, "the stock bitmap cannot be changed");
        const DibHeader header = headerOf(info, usage);
        const Bitmap source = bitmapOf(header, bits, rows);
        copyPixels(source, *object->bitmap, topOfRows(header, firstRow, source.size().height),
                   paletteIn(hdc));
        return source.size().height;
    });
}

int GetDIBits(HDC hdc, HBITMAP handle, UINT firstRow, UINT rows, LPVOID bits, LPBITMAPINFO info,
              UINT usage) {
    return guarded(0, [&] {
        const auto object = objectOf<BitmapHandle>(handle);
        const Bitmap& bitmap = *object->bitmap;
        BITMAPINFOHEADER& given = at(info).bmiHeader;
        require(given.biSize >= sizeof given && usage <= DIB_PAL_COLORS,
                "the header or the usage is not a known one");
        if (given.biBitCount == 0) {
            describeInto(given, bitmap);
            return bitmap.size().height;
        }
        chooseColors(*info, bitmap, usage);
        const DibHeader whole = headerOf(info, usage);
        given.biSizeImage = static_cast<DWORD>(
            Bitmap::strideOf(whole.size.width, whole.format.depth) * whole.size.height);
        DibHeader part = whole;
        part.size.height = static_cast<int>(
            std::min(rows, static_cast<UINT>(std::max(topOfRows(whole, firstRow, 0), 0))));
        if (bits == nullptr || part.size.height == 0) {
            return bits == nullptr ? bitmap.size().height : 0;
        }
        Bitmap copy = part.blank();
        copyPixels(bitmap, copy, -topOfRows(whole, firstRow, part.size.height), paletteIn(hdc));
        std::ranges::copy(copy.bytes(), static_cast<BYTE*>(bits));
        return part.size.height;
    });
}

HBITMAP CreateDIBitmap(HDC hdc, const BITMAPINFOHEADER* header, DWORD flags, const VOID* bits,
                       const BITMAPINFO* info, UINT usage) {
    return guarded(HBITMAP{}, [&] {
        const int height = wholeOf(std::abs(1.0 * at(header).biHeight));
        HBITMAP bitmap = CreateCompatibleBitmap(hdc, header->biWidth, height);
        if (bitmap != nullptr && (flags & CBM_INIT) != 0) {
            SetDIBits(hdc, bitmap, 0, static_cast<UINT>(height), bits, info, usage);
        }
        return bitmap;
    });
}
