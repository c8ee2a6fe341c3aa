#include "check.h"

static void CheckBetweenCanvases(void) {
    HDC source = NewCanvas(2, -1, 32, NULL, 0);
    HDC canvas = NewCanvas(4, -2, 32, NULL, 0);
    SetPixel(source, 0, 0, WHITE);
    IS(BitBlt(canvas, 1, 1, 2, 1, source, 0, 0, SRCCOPY), TRUE);
    IS(Shows(canvas, ".....#.."), TRUE);
    IS(BitBlt(canvas, 1, 1, 2, 1, source, 0, 0, NOTSRCCOPY), TRUE);
    IS(Shows(canvas, "......#."), TRUE);
    IS(StretchBlt(canvas, 3, 0, -4, 2, source, 0, 0, 2, 1, SRCCOPY), TRUE);
    IS(Shows(canvas, "..##..##"), TRUE);
    IS(BitBlt(canvas, 0, 0, 1, 1, NULL, 0, 0, WHITENESS), TRUE);
    IS(BitBlt(canvas, 1, 0, 3, 1, canvas, 0, 0, SRCCOPY), TRUE); /* It overlaps itself. */
    IS(Shows(canvas, "##......"), TRUE);
    IS(BitBlt(canvas, 0, 0, 1, 1, NULL, 0, 0, SRCCOPY), FALSE);
    IS(SetStretchBltMode(canvas, COLORONCOLOR), BLACKONWHITE);
    DeleteCanvas(source);
    DeleteCanvas(canvas);
}

/* A sprite's mask: the background colour becomes 1, and 1 becomes the background colour. */
static void CheckMonochrome(void) {
    HDC canvas = NewCanvas(2, -1, 32, NULL, 0);
    HDC mask = CreateCompatibleDC(NULL);
    SelectObject(mask, CreateBitmap(2, 1, 1, 1, NULL));
    SetPixel(canvas, 0, 0, RED);
    SetPixel(canvas, 1, 0, WHITE);
    SetBkColor(canvas, RED);
    BitBlt(mask, 0, 0, 2, 1, canvas, 0, 0, SRCCOPY);
    PAIR_IS(GetPixel(mask, 0, 0), GetPixel(mask, 1, 0), WHITE, 0);
    SetTextColor(canvas, RGB(0, 0, 255));
    BitBlt(canvas, 0, 0, 2, 1, mask, 0, 0, SRCCOPY);
    PAIR_IS(GetPixel(canvas, 0, 0), GetPixel(canvas, 1, 0), RED, RGB(0, 0, 255));
    DeleteCanvas(mask);
    DeleteCanvas(canvas);
}

static void CheckDibs(void) {
    const BITMAPINFO info = {{sizeof info.bmiHeader, 2, 2, 1, 32, BI_RGB, 0, 0, 0, 0, 0}, {{0}}};
    const DWORD bits[] = {0xFF0000, 0, 0, 0x0000FF};
    BITMAPINFO asked = info;
    DWORD back[4] = {0};
    HDC canvas = NewCanvas(4, -2, 32, NULL, 0);
    IS(SetDIBitsToDevice(canvas, 1, 0, 2, 2, 0, 0, 0, 2, bits, &info, DIB_RGB_COLORS), 2);
    IS(GetPixel(canvas, 1, 1), RED);
    IS(Shows(canvas, "..#..#.."), TRUE);
    IS(StretchDIBits(canvas, 0, 0, 4, 2, 0, 0, 2, 2, bits, &info, DIB_RGB_COLORS, SRCCOPY), 2);
    IS(Shows(canvas, "..####.."), TRUE);

    HBITMAP bitmap = CreateCompatibleBitmap(canvas, 2, 2);
    IS(SetDIBits(canvas, bitmap, 0, 2, bits, &info, DIB_RGB_COLORS), 2);
    IS(GetDIBits(canvas, bitmap, 0, 2, back, &asked, DIB_RGB_COLORS), 2);
    IS(memcmp(back, bits, sizeof bits), 0);
    ZeroMemory(&asked, sizeof asked);
    asked.bmiHeader.biSize = sizeof asked.bmiHeader;
    IS(GetDIBits(canvas, bitmap, 0, 0, NULL, &asked, DIB_RGB_COLORS) != 0, TRUE);
    PAIR_IS(asked.bmiHeader.biWidth, asked.bmiHeader.biBitCount, 2, 32);
    DeleteObject(bitmap);
    DeleteCanvas(canvas);
}

static void CheckPalettes(void) {
    const LOGPALETTE logical = {0x300, 1, {{255, 0, 0, 0}}};
    const PALETTEENTRY white = {255, 255, 255, 0};
    PALETTEENTRY entry;
    HDC canvas = NewCanvas(1, 1, 32, NULL, 0);
    HPALETTE palette = CreatePalette(&logical);
    HPALETTE old = SelectPalette(canvas, palette, FALSE);
    IS(old, GetStockObject(DEFAULT_PALETTE));
    IS(GetObjectType(palette), OBJ_PAL);
    RealizePalette(canvas);
    IS(SetPixel(canvas, 0, 0, PALETTEINDEX(0)), RED);
    IS(ResizePalette(palette, 2) && SetPaletteEntries(palette, 1, 1, &white) == 1, TRUE);
    IS(SetPixel(canvas, 0, 0, PALETTEINDEX(1)), WHITE);
    IS(GetNearestPaletteIndex(palette, RGB(250, 250, 240)), 1);
    PAIR_IS(GetPaletteEntries(palette, 0, 1, &entry), entry.peRed, 1, 255);
    IS(DeleteObject(SelectPalette(canvas, old, FALSE)), TRUE);
    DeleteCanvas(canvas);
}

void CheckBlts(void) {
    CheckBetweenCanvases();
    CheckMonochrome();
    CheckDibs();
    CheckPalettes();
}
