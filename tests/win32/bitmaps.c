#include "check.h"

/* Draws pixels 1 and 2 of the top row over bytes of EEh, and checks that row and the other. */
static void CheckDepth(WORD depth, const DWORD* table, DWORD entries, COLORREF color,
                       const char* expected, COLORREF nearest) {
    const size_t stride = ((size_t)depth * 3 + 31) / 32 * 4;
    for (int height = -2; height <= 2; height += 4) {
        HDC hdc = NewCanvas(3, height, depth, table, entries);
        BYTE* bits = BitsOf(hdc);
        FillMemory(bits, 2 * stride, 0xEE);
        SelectObject(hdc, GetStockObject(DC_PEN));
        SetDCPenColor(hdc, color);
        MoveToEx(hdc, 1, 0, NULL);
        LineTo(hdc, 3, 0);
        IS(memcmp(bits + (height < 0 ? 0 : stride), expected, stride), 0);
        IS(bits[(height < 0 ? stride : 0) + depth / 8], 0xEE);
        PAIR_IS(GetPixel(hdc, 2, 0), GetNearestColor(hdc, color), nearest, nearest);
        IS(GetPixel(hdc, 3, 0), CLR_INVALID);
        DeleteCanvas(hdc);
    }
}

static void CheckDepths(void) {
    const DWORD table[] = {0xFF0000, 0x0000FF, 0x00FF00, 0x00FF00};
    const DWORD fiveSixFive[] = {0xF800, 0x07E0, 0x001F};
    const DWORD redLowest[] = {0xFF, 0xFF00, 0xFF0000};
    const COLORREF mixed = RGB(0x17, 0x86, 0xFF);
    CheckDepth(1, table, 2, RED, "\x8E\xEE\xEE\xEE", RED);
    CheckDepth(4, table, 4, RGB(9, 200, 9), "\xE2\x2E\xEE\xEE", RGB(0, 255, 0));
    CheckDepth(8, table, 4, DIBINDEX(3), "\xEE\x03\x03\xEE", RGB(0, 255, 0));
    CheckDepth(16, NULL, 0, mixed, "\xEE\xEE\x1F\x0A\x1F\x0A\xEE\xEE", RGB(0x10, 0x84, 0xFF));
    CheckDepth(16, fiveSixFive, 3, mixed, "\xEE\xEE\x3F\x14\x3F\x14\xEE\xEE",
               RGB(0x10, 0x86, 0xFF));
    CheckDepth(24, NULL, 0, mixed, "\xEE\xEE\xEE\xFF\x86\x17\xFF\x86\x17\xEE\xEE\xEE", mixed);
    CheckDepth(32, NULL, 0, mixed, "\xEE\xEE\xEE\xEE\xFF\x86\x17\0\xFF\x86\x17\0", mixed);
    CheckDepth(32, redLowest, 3, mixed, "\xEE\xEE\xEE\xEE\x17\x86\xFF\0\x17\x86\xFF\0", mixed);
}

static void CheckColorTable(void) {
    const DWORD table[] = {0x000000, 0xFFFFFF};
    const RGBQUAD red = {0, 0, 255, 0};
    RGBQUAD entries[16];
    HDC hdc = NewCanvas(4, -1, 4, table, 2);
    IS(GetDIBColorTable(hdc, 1, 99, entries), 15);
    IS(entries[0].rgbGreen, 255);
    SelectObject(hdc, GetStockObject(DC_BRUSH));
    SetDCBrushColor(hdc, RED);
    IS(SetDIBColorTable(hdc, 5, 1, &red), 1);
    PatBlt(hdc, 0, 0, 3, 1, PATCOPY);
    PatBlt(hdc, 2, 0, 2, 1, DSTINVERT);
    PAIR_IS(BitsOf(hdc)[0], BitsOf(hdc)[1], 0x55, 0xAF);

    /* A colour pattern is matched to the table too. */
    const DWORD pixels[] = {0xFF0000, 0xFFFFFF};
    HBITMAP tile = CreateBitmap(2, 1, 1, 32, pixels);
    HBRUSH brush = CreatePatternBrush(tile);
    DeleteObject(tile);
    FillRect(hdc, &(RECT){1, 0, 4, 1}, brush);
    PAIR_IS(BitsOf(hdc)[0], BitsOf(hdc)[1], 0x51, 0x51);
    DeleteObject(brush);

    DIBSECTION section;
    IS(GetObject(GetCurrentObject(hdc, OBJ_BITMAP), sizeof section, &section), sizeof section);
    PAIR_IS(section.dsBm.bmWidthBytes, section.dsBmih.biBitCount, 4, 4);
    DeleteCanvas(hdc);
}

static void CheckSelection(void) {
    HDC first = CreateCompatibleDC(NULL);
    HDC second = CreateCompatibleDC(first);
    HBITMAP mono = CreateCompatibleBitmap(first, 9, 2);
    BYTE bits[4];
    SelectObject(first, GetStockObject(WHITE_PEN));
    MoveToEx(first, 7, 1, NULL);
    IntersectClipRect(first, 0, 0, 9, 9);
    SaveDC(first);
    HGDIOBJ stock = SelectObject(first, mono);
    IS(SelectObject(second, mono), NULL);
    LineTo(first, 20, 1); /* With the pen, position and clip from before the bitmap. */
    IS(GetBitmapBits(mono, sizeof bits, bits), 4);
    IS(memcmp(bits, "\0\0\x01\x80", 4), 0);
    RestoreDC(first, -1);
    IS(GetCurrentObject(first, OBJ_BITMAP), stock);
    IS(SelectObject(second, mono), stock);
    DeleteDC(first);
    DeleteCanvas(second);

    void* memory = bits;
    BITMAPINFO bad = {
        .bmiHeader = {.biSize = 40, .biWidth = 1, .biHeight = 1, .biPlanes = 1, .biBitCount = 7}};
    FAILS(CreateDIBSection(NULL, &bad, DIB_RGB_COLORS, &memory, NULL, 0), NULL,
          ERROR_INVALID_PARAMETER);
    IS(memory, NULL);
}

void CheckBitmaps(void) {
    CheckDepths();
    CheckColorTable();
    CheckSelection();
}
