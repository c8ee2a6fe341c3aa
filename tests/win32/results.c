/* Return values and error codes, as the Wine project's conformance tests recorded them. */
#include "check.h"

static void CheckBrushResults(void) {
    HBITMAP tile = CreateBitmap(8, 8, 1, 1, NULL);
    LOGBRUSH log = {BS_PATTERN8X8, RED, (ULONG_PTR)tile};
    FAILS(ExtCreatePen(PS_GEOMETRIC, 3, &log, 0, NULL), NULL, ERROR_INVALID_PARAMETER);
    IS(GetObject(CreateBrushIndirect(&log), sizeof log, &log), sizeof log);
    PAIR_IS(log.lbStyle, log.lbColor, BS_PATTERN, 0);
    FAILS(CreateHatchBrush(12, RED), NULL, KEPT);

    HGLOBAL memory = GlobalAlloc(GHND, sizeof(BITMAPINFOHEADER) + 16);
    BITMAPINFOHEADER* header = GlobalLock(memory);
    *header = (BITMAPINFOHEADER){sizeof *header, 1, 1, 1, 32, BI_RGB, 0, 0, 0, 0, 0};
    IS(CreateDIBPatternBrushPt(header, 2) != NULL, TRUE);
    IS(CreateDIBPatternBrushPt(header, 3), NULL);
    IS(GlobalUnlock(memory), FALSE);
    log = (LOGBRUSH){BS_DIBPATTERN, DIB_RGB_COLORS, (ULONG_PTR)memory};
    EXTLOGPEN pen;
    GetObject(ExtCreatePen(PS_GEOMETRIC, 3, &log, 0, NULL), sizeof pen, &pen);
    IS(pen.elpBrushStyle, BS_DIBPATTERNPT);
    GetObject(CreateBrushIndirect(&log), sizeof log, &log);
    IS(log.lbStyle, BS_DIBPATTERN);
    IS(GlobalFree(memory), NULL);
    FAILS(GlobalLock(memory), NULL, ERROR_INVALID_HANDLE);
}

static void CheckPenResults(void) {
    const LOGBRUSH solid = {BS_SOLID, RED, 77};
    EXTLOGPEN pen;
    GetObject(ExtCreatePen(PS_GEOMETRIC, 3, &solid, 0, NULL), sizeof pen, &pen);
    IS(pen.elpHatch, 77);
    IS(GetObject(GetStockObject(NULL_PEN), sizeof pen, &pen), sizeof pen);
    PAIR_IS(pen.elpPenStyle, pen.elpWidth | pen.elpHatch | pen.elpColor, PS_NULL, 0);
    IS(GetObject(GetStockObject(NULL_PEN), sizeof pen - 1, &pen), sizeof(LOGPEN));
    const DWORD lengths[17] = {1};
    FAILS(ExtCreatePen(PS_GEOMETRIC | PS_USERSTYLE, 3, &solid, (DWORD)-1, lengths), NULL, KEPT);
    FAILS(ExtCreatePen(PS_GEOMETRIC | PS_USERSTYLE, 3, &solid, 17, lengths), NULL,
          ERROR_INVALID_PARAMETER);
}

static void CheckDcResults(void) {
    HDC screen = CreateDC("DISPLAY", "no such monitor", NULL, NULL);
    HDC memory = CreateCompatibleDC(screen);
    HDC printer = CreateDC("WINSPOOL", NULL, NULL, NULL);
    HDC ega = CreateDC("DISPLAY", "ega", NULL, NULL);
    FAILS(GetCurrentObject(NULL, OBJ_PEN), NULL, KEPT);
    IS(GetObjectType(GetCurrentObject(screen, OBJ_BITMAP)), OBJ_BITMAP);
    IS(GetCurrentObject(screen, OBJ_BITMAP) == GetCurrentObject(memory, OBJ_BITMAP), FALSE);
    PAIR_IS(GetDeviceCaps(screen, COLORRES), GetDeviceCaps(screen, NUMRESERVED), 24, 20);
    PAIR_IS(GetDeviceCaps(memory, VREFRESH) > 0, GetDeviceCaps(printer, VREFRESH), TRUE, 0);
    IS(GetDeviceCaps(screen, RASTERCAPS) & RC_BITBLT, RC_BITBLT);

    BITMAP bitmap;
    HBITMAP compatible = CreateCompatibleBitmap(ega, 4, 4);
    GetObject(compatible, sizeof bitmap, &bitmap);
    PAIR_IS(bitmap.bmPlanes, bitmap.bmBitsPixel, GetDeviceCaps(ega, PLANES),
            GetDeviceCaps(ega, BITSPIXEL));
    HDC onEga = CreateCompatibleDC(ega);
    IS(SelectObject(onEga, compatible) != NULL, TRUE);
    IS(SetPixel(onEga, 0, 0, RGB(160, 0, 0)), RGB(170, 0, 0));
    DeleteCanvas(onEga);
    IS(DeleteDC(screen) && DeleteDC(memory) && DeleteDC(printer) && DeleteDC(ega), TRUE);
}

static void CheckRegionResults(void) {
    RGNDATA data = {{sizeof data.rdh, RDH_RECTANGLES, 0, 0, {0, 0, 0, 0}}, {0}};
    FAILS(ExtCreateRegion(NULL, sizeof data.rdh - 1, &data), NULL, ERROR_INVALID_PARAMETER);
    RECT box;
    IS(GetRgnBox(CreatePolygonRgn((POINT[]){{0, INT_MIN}, {5, 5}, {0, 9}}, 3, WINDING), &box),
       NULLREGION);
}

void CheckResults(void) {
    CheckBrushResults();
    CheckPenResults();
    CheckDcResults();
    CheckRegionResults();
}
