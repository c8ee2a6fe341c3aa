#include "check.h"

static void CheckHandles(HDC hdc) {
    HPEN pen = CreatePen(PS_DASH, -3, RED);
    IS(SelectObject(hdc, pen), GetStockObject(BLACK_PEN));
    IS(GetCurrentObject(hdc, OBJ_PEN), pen);
    IS(DeleteObject(pen), TRUE); /* It lasts while it is selected. */
    IS(SelectObject(hdc, GetStockObject(NULL_PEN)), pen);
    IS(DeleteObject(pen), FALSE);
    FAILS(SelectObject(hdc, pen), NULL, KEPT);
    FAILS(GetObjectType(pen), 0, ERROR_INVALID_HANDLE);
    IS(GetCurrentObject(hdc, OBJ_PEN), GetStockObject(NULL_PEN));

    HGDIOBJ brush = GetStockObject(GRAY_BRUSH);
    IS(DeleteObject(brush), TRUE);
    IS(GetObjectType(brush), OBJ_BRUSH);
    IS(GetObjectType(hdc), OBJ_MEMDC);
    IS(GetStockObject(9), NULL);
    FAILS(LineTo(NULL, 1, 1), FALSE, ERROR_INVALID_HANDLE);
    FAILS(LineTo((HDC)brush, 1, 1), FALSE, ERROR_INVALID_HANDLE);
    FAILS(SetBkColor(NULL, 0), CLR_INVALID, ERROR_INVALID_HANDLE);
    FAILS(GetCurrentObject(hdc, OBJ_REGION), NULL, ERROR_INVALID_PARAMETER);
    FAILS(Polyline(hdc, NULL, 2), FALSE, ERROR_INVALID_PARAMETER);
}

static void CheckDescriptions(void) {
    LOGPEN log;
    HPEN pen = CreatePen(99, -3, RED);
    IS(GetObject(pen, 0, NULL), sizeof log);
    IS(GetObject(pen, sizeof log - 1, &log), 0);
    IS(GetObjectW(pen, sizeof log, &log), sizeof log);
    PAIR_IS(log.lopnStyle, log.lopnColor, PS_SOLID, RED);
    POINT_IS(log.lopnWidth, 3, 0);
    DeleteObject(pen);

    LOGBRUSH paint = {BS_HATCHED, RED, HS_CROSS};
    const DWORD lengths[17] = {5, 2, 7};
    const DWORD style = PS_GEOMETRIC | PS_USERSTYLE | PS_ENDCAP_FLAT;
    struct {
        EXTLOGPEN head;
        DWORD more[2];
    } extended;
    pen = ExtCreatePen(style, 9, &paint, 3, lengths);
    IS(GetObjectType(pen), OBJ_EXTPEN);
    IS(GetObject(pen, sizeof extended, &extended), offsetof(EXTLOGPEN, elpStyleEntry) + 12);
    PAIR_IS(extended.head.elpPenStyle, extended.head.elpHatch, style, HS_CROSS);
    PAIR_IS(extended.head.elpNumEntries, extended.more[1], 3, 7);
    DeleteObject(pen);
    FAILS(ExtCreatePen(style, 9, &paint, 17, lengths), NULL, ERROR_INVALID_PARAMETER);
    FAILS(ExtCreatePen(style, 9, &paint, 2, lengths + 3), NULL, ERROR_INVALID_PARAMETER);
    FAILS(ExtCreatePen(PS_COSMETIC, 1, &paint, 0, NULL), NULL, ERROR_INVALID_PARAMETER);
    FAILS(ExtCreatePen(PS_GEOMETRIC | PS_ALTERNATE, 1, &paint, 0, NULL), NULL,
          ERROR_INVALID_PARAMETER);

    IS(GetObject(GetStockObject(LTGRAY_BRUSH), sizeof paint, &paint), sizeof paint);
    PAIR_IS(paint.lbStyle, paint.lbColor, BS_SOLID, RGB(192, 192, 192));
}

static void CheckSaving(HDC hdc) {
    FLOAT limit = 0;
    POINT position;
    IS(SetROP2(hdc, R2_XORPEN), R2_COPYPEN);
    FAILS(SetROP2(hdc, 17), 0, ERROR_INVALID_PARAMETER);
    IS(SetMiterLimit(hdc, 0.5F, &limit), FALSE);
    IS(SetMiterLimit(hdc, 2, &limit) && limit == 10, TRUE);
    MoveToEx(hdc, 3, 4, NULL);
    IS(SaveDC(hdc), 1);
    IS(SetBkColor(hdc, PALETTEINDEX(3)), WHITE);
    IS(SetROP2(hdc, R2_NOT), R2_XORPEN);
    IS(SaveDC(hdc), 2);
    IS(SetBkMode(hdc, TRANSPARENT), OPAQUE);
    LineTo(hdc, 8, 8);
    IS(SaveDC(hdc), 3);
    IS(RestoreDC(hdc, 0) || RestoreDC(hdc, 4) || RestoreDC(hdc, -4), FALSE);
    IS(RestoreDC(hdc, -2), TRUE);
    PAIR_IS(GetBkMode(hdc), GetBkColor(hdc), OPAQUE, PALETTEINDEX(3));
    IS(RestoreDC(hdc, 2), FALSE);
    IS(RestoreDC(hdc, 1), TRUE);
    IS(GetROP2(hdc), R2_XORPEN);
    GetCurrentPositionEx(hdc, &position);
    POINT_IS(position, 3, 4);
}

static void CheckDevices(void) {
    HDC printer = CreateDCW(L"bresenham", L"dotmatrix", NULL, NULL);
    IS(GetDeviceCaps(printer, TECHNOLOGY), DT_RASPRINTER);
    PAIR_IS(GetDeviceCaps(printer, HORZRES), GetDeviceCaps(printer, VERTRES), 8 * 144, 11 * 72);
    PAIR_IS(GetDeviceCaps(printer, LOGPIXELSX), GetDeviceCaps(printer, HORZSIZE), 144, 203);
    IS(SetPixel(printer, 1, 1, RED), 0); /* Any colour but white is ink. */
    PAIR_IS(GetPixel(printer, 1, 1), GetPixel(printer, 2, 1), 0, WHITE);
    FAILS(StartPage(printer), SP_ERROR, ERROR_SPL_NO_STARTDOC);
    IS(DeleteDC(printer), TRUE);
    IS(DeleteDC(printer), FALSE);
    FAILS(CreateDCA("giq", "plotter", NULL, NULL), NULL, ERROR_INVALID_PARAMETER);
#ifdef DDISIM_WIN32
    IS(strstr(DdisimLastErrorText(), "CreateDCA: there is no device 'plotter'") != NULL, TRUE);
#endif

    DEVMODE mode = {
        .dmFields = DM_PELSWIDTH | DM_PELSHEIGHT, .dmPelsWidth = 30, .dmPelsHeight = 20};
    HDC display = CreateDC(TEXT("DISPLAY"), NULL, NULL, &mode);
    PAIR_IS(GetDeviceCaps(display, HORZRES), GetDeviceCaps(display, BITSPIXEL), 30, 32);
    DeleteDC(display);
}

void CheckObjects(void) {
    HDC hdc = CreateCompatibleDC(NULL);
    CheckHandles(hdc);
    CheckDescriptions();
    CheckSaving(hdc);
    CheckDevices();
    DeleteDC(hdc);
}
