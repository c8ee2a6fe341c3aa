/* The values that Windows leaves in a bitmap, as the Wine project's conformance tests recorded
 * them. */
#include "check.h"

typedef struct {
    BITMAPINFOHEADER header;
    DWORD bits[16 * 12];
} PackedTile;

/* A square pattern of one value. */
static HBRUSH NewPattern(int side, WORD depth, DWORD pixel) {
    PackedTile tile = {{sizeof tile.header, side, side, 1, depth, BI_RGB, 0, 0, 0, 0, 0}, {0}};
    for (size_t i = 0; i < sizeof tile.bits; ++i) {
        ((BYTE*)tile.bits)[i] = (BYTE)(pixel >> (i % (depth / 8U) * 8));
    }
    return CreateDIBPatternBrushPt(&tile, DIB_RGB_COLORS);
}

static void FillWith(HDC dc, HBRUSH brush) {
    FillRect(dc, &(RECT){0, 0, 16, 16}, brush);
    DeleteObject(brush);
}

static DWORD FirstPixel(HDC canvas) {
    return *(DWORD*)BitsOf(canvas);
}

static void CheckSpareBits(void) {
    HDC dc = NewCanvas(2, 1, 32, NULL, 0);
    DWORD* pixel = (DWORD*)BitsOf(dc);
    *pixel = 0xCCCCCCCC;
    PatBlt(dc, 0, 0, 1, 1, DSTINVERT);
    IS(*pixel, 0x33333333);
    /* By R2_*, from R2_BLACK: 0, its inverse, what it was, 1, and so on round. */
    const BYTE spare[4] = {0x00, 0x33, 0xCC, 0xFF};
    for (int rop = R2_BLACK; rop <= R2_WHITE; ++rop) {
        SetROP2(dc, rop);
        *pixel = 0xCCCCCCCC;
        MoveToEx(dc, 0, 0, NULL);
        LineTo(dc, 1, 0);
        IS(*pixel >> 24, spare[(rop - 1) % 4]);
    }
    DeleteCanvas(dc);

    dc = NewCanvas(2, 1, 16, NULL, 0);
    FillWith(dc, NewPattern(8, 16, 0x801C));
    IS(FirstPixel(dc), 0x801C801C);
    DeleteCanvas(dc);
}

static void CheckMasks(void) {
    HDC dc = NewCanvas(1, 1, 32, (DWORD[]){0x3FF00000, 0xFFC00, 0x3FF}, 3);
    IS(SetPixel(dc, 0, 0, RGB(255, 128, 1)), RGB(255, 128, 1));
    IS(FirstPixel(dc), 0x3FC80004);
    DeleteCanvas(dc);

    dc = NewCanvas(1, 1, 32, (DWORD[]){0x3F000, 0xFC0, 0x3F}, 3);
    SetPixel(dc, 0, 0, RGB(0, 0, 3));
    IS(FirstPixel(dc), 0);
    DeleteCanvas(dc);

    dc = NewCanvas(1, 1, 32, NULL, 0);
    FillWith(dc, NewPattern(8, 16, 28));
    IS(FirstPixel(dc), 0xE7);
    DeleteCanvas(dc);

    DWORD greys[256];
    for (DWORD i = 0; i < 256; ++i) {
        greys[i] = i * 0x010101;
    }
    dc = NewCanvas(1, 1, 8, greys, 256);
    FillWith(dc, NewPattern(8, 24, 0));
    IS(BitsOf(dc)[0], 4);
    FillWith(dc, CreateSolidBrush(0));
    IS(BitsOf(dc)[0], 0);
    DeleteCanvas(dc);
}

/* The top four rows of a plain bitmap that is 16 wide, run together. */
static ULONGLONG TopRows(HDC dc) {
    BYTE bytes[8];
    ULONGLONG rows = 0;
    GetBitmapBits(GetCurrentObject(dc, OBJ_BITMAP), sizeof bytes, bytes);
    for (size_t i = 0; i < sizeof bytes; ++i) {
        rows = rows << 8 | bytes[i];
    }
    return rows;
}

static void DrawTopRow(HDC dc, HPEN pen) {
    HGDIOBJ old = SelectObject(dc, pen);
    MoveToEx(dc, 0, 0, NULL);
    LineTo(dc, 16, 0);
    DeleteObject(SelectObject(dc, old));
}

static void CheckOneBit(void) {
    HDC dc = CreateCompatibleDC(NULL);
    SelectObject(dc, CreateBitmap(16, 16, 1, 1, NULL));
    PatBlt(dc, 0, 0, 16, 16, WHITENESS);
    DrawTopRow(dc, CreatePen(PS_SOLID, 0, RGB(255, 255, 0)));
    IS(TopRows(dc) >> 48, 0);
    SetBkColor(dc, RGB(0, 0, 40));
    DrawTopRow(dc, CreatePen(PS_DOT, 0, RGB(0, 0, 41)));
    IS(TopRows(dc) >> 48, 0xE38E);
    DrawTopRow(dc, CreatePen(PS_DOT, 0, RGB(0, 0, 0)));
    IS(TopRows(dc) >> 48, 0x1C71);
    DrawTopRow(dc, CreatePen(PS_DOT, 0, RGB(0, 0, 40)));
    IS(TopRows(dc) >> 48, 0);

    FillWith(dc, CreateSolidBrush(RGB(64, 64, 64)));
    IS(TopRows(dc), 0xAAAA0000AAAA0000);
    FillWith(dc, CreateSolidBrush(DIBINDEX(1)));
    IS(TopRows(dc), -1);
    FillWith(dc, NewPattern(16, 24, 0xFF0000));
    IS(TopRows(dc), 0x0000AAAA0404AAAA);

    SetTextColor(dc, WHITE);
    SetBkColor(dc, 0);
    HBITMAP tile = CreateBitmap(8, 1, 1, 1, (BYTE[]){0xF0, 0});
    FillWith(dc, CreatePatternBrush(tile));
    IS(TopRows(dc) >> 48, 0xF0F0);
    DeleteObject(tile);
    DeleteCanvas(dc);
}

void CheckPixelValues(void) {
    CheckSpareBits();
    CheckMasks();
    CheckOneBit();
}
