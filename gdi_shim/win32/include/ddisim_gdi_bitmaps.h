/* Copying bitmaps, and logical palettes. Include <windows.h>. */
#ifndef DDISIM_GDI_BITMAPS_H
#define DDISIM_GDI_BITMAPS_H

#include "ddisim_gdi_types.h"

#define BLACKONWHITE 1
#define WHITEONBLACK 2
#define COLORONCOLOR 3
#define HALFTONE 4
#define STRETCH_ANDSCANS 1
#define STRETCH_ORSCANS 2
#define STRETCH_DELETESCANS 3
#define STRETCH_HALFTONE 4

#define BI_JPEG 4
#define BI_PNG 5
#define CBM_INIT 4

#define DEFAULT_PALETTE 15

DDISIM_CALL(int, SetStretchBltMode, HDC hdc, int mode);
DDISIM_CALL(int, GetStretchBltMode, HDC hdc);
DDISIM_SPARE(BOOL, BitBlt,
             (HDC hdc, int x, int y, int width, int height, HDC source, int xSource, int ySource,
              DWORD rop),
             (hdc, x, y, width, height, source, xSource, ySource, rop));
DDISIM_SPARE(BOOL, StretchBlt,
             (HDC hdc, int x, int y, int width, int height, HDC source, int xSource, int ySource,
              int sourceWidth, int sourceHeight, DWORD rop),
             (hdc, x, y, width, height, source, xSource, ySource, sourceWidth, sourceHeight, rop));
DDISIM_CALL(int, StretchDIBits, HDC hdc, int x, int y, int width, int height, int xSource,
            int ySource, int sourceWidth, int sourceHeight, const VOID* bits,
            const BITMAPINFO* info, UINT usage, DWORD rop);
DDISIM_CALL(int, SetDIBitsToDevice, HDC hdc, int x, int y, DWORD width, DWORD height, int xSource,
            int ySource, UINT firstRow, UINT rows, const VOID* bits, const BITMAPINFO* info,
            UINT usage);
DDISIM_CALL(int, GetDIBits, HDC hdc, HBITMAP handle, UINT firstRow, UINT rows, LPVOID bits,
            LPBITMAPINFO info, UINT usage);
DDISIM_CALL(int, SetDIBits, HDC hdc, HBITMAP handle, UINT firstRow, UINT rows, const VOID* bits,
            const BITMAPINFO* info, UINT usage);
DDISIM_CALL(HBITMAP, CreateDIBitmap, HDC hdc, const BITMAPINFOHEADER* header, DWORD flags,
            const VOID* bits, const BITMAPINFO* info, UINT usage);

DDISIM_CALL(HPALETTE, CreatePalette, const LOGPALETTE* palette);
DDISIM_CALL(HPALETTE, SelectPalette, HDC hdc, HPALETTE handle, BOOL background);
DDISIM_CALL(UINT, RealizePalette, HDC hdc);
DDISIM_CALL(UINT, GetPaletteEntries, HPALETTE handle, UINT first, UINT count,
            LPPALETTEENTRY entries);
DDISIM_CALL(UINT, SetPaletteEntries, HPALETTE handle, UINT first, UINT count,
            const PALETTEENTRY* entries);
DDISIM_CALL(BOOL, ResizePalette, HPALETTE handle, UINT count);
DDISIM_CALL(UINT, GetNearestPaletteIndex, HPALETTE handle, COLORREF color);

#endif
