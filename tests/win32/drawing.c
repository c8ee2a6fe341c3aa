#include "check.h"

static void CheckPaths(void) {
    HDC hdc = CreateCompatibleDC(NULL);
    POINT points[32];
    BYTE types[32];
    FAILS(EndPath(hdc), FALSE, ERROR_CAN_NOT_COMPLETE);
    BeginPath(hdc);
    Rectangle(hdc, 10, 20, 31, 41);
    FAILS(GetPath(hdc, NULL, NULL, 0), -1, ERROR_CAN_NOT_COMPLETE);
    PolyBezierTo(hdc, (POINT[]){{1, 2}, {3, 4}, {5, 6}}, 3);
    EndPath(hdc);
    IS(GetPath(hdc, NULL, NULL, 0), 8);
    FAILS(GetPath(hdc, points, types, 7), -1, ERROR_INVALID_PARAMETER);
    IS(GetPath(hdc, points, types, 32), 8);
    IS(memcmp(types, "\6\2\2\3\6\4\4\4", 8), 0);
    POINT_IS(points[0], 30, 20);
    POINT_IS(points[2], 10, 40);
    POINT_IS(points[7], 5, 6);
    HGDIOBJ old = SelectObject(hdc, ExtCreatePen(PS_COSMETIC, 1, &(LOGBRUSH){0}, 0, NULL));
    FAILS(WidenPath(hdc), FALSE, ERROR_CAN_NOT_COMPLETE);
    DeleteObject(SelectObject(hdc, old));
    IS(StrokePath(hdc), TRUE);
    FAILS(FillPath(hdc), FALSE, ERROR_CAN_NOT_COMPLETE);

    /* A wide line far off this DC's one pixel still has its outline. */
    HPEN pen =
        ExtCreatePen(PS_GEOMETRIC | PS_ENDCAP_FLAT, 10, &(LOGBRUSH){BS_SOLID, 0, 0}, 0, NULL);
    RECT box;
    SelectObject(hdc, pen);
    BeginPath(hdc);
    Polyline(hdc, (POINT[]){{500, 300}, {600, 300}}, 2);
    EndPath(hdc);
    IS(WidenPath(hdc), TRUE);
    HRGN region = PathToRegion(hdc);
    IS(GetRgnBox(region, &box), SIMPLEREGION);
    RECT_IS(box, 500, 295, 600, 305);
    DeleteObject(region);
    DeleteDC(hdc);
    DeleteObject(pen);
}

/* With y upward, from the right to logical up is a quarter lap anticlockwise on the device, but
 * three quarters as GM_ADVANCED counts. A quarter has the start and three points more. */
static void CheckMirroredArc(int mode, BOOL isQuarter) {
    HDC hdc = CreateCompatibleDC(NULL);
    SetGraphicsMode(hdc, mode);
    SetMapMode(hdc, MM_ANISOTROPIC);
    SetViewportExtEx(hdc, 1, -1, NULL);
    BeginPath(hdc);
    Arc(hdc, -50, -50, 50, 50, 50, 5, 5, 50);
    EndPath(hdc);
    IS(GetPath(hdc, NULL, NULL, 0) == 4, isQuarter);
    DeleteDC(hdc);
}

static VOID CALLBACK PlotOn(int x, int y, LPARAM canvas) {
    SetPixelV((HDC)canvas, x, y, WHITE);
}

static void CheckPixels(void) {
    HDC hdc = NewCanvas(5, -3, 32, NULL, 0);
    HBRUSH white = GetStockObject(WHITE_BRUSH);
    LineDDA(4, 2, 0, 0, PlotOn, (LPARAM)hdc);
    IS(Shows(hdc, "....."
                  ".##.."
                  "...##"),
       TRUE);
    FrameRect(hdc, &(RECT){0, 0, 4, 3}, white);
    IS(Shows(hdc, "####."
                  "#..#."
                  "####."),
       TRUE);
    FillRect(hdc, &(RECT){3, 1, MAXLONG, MAXLONG}, (HBRUSH)(COLOR_WINDOW + 1));
    InvertRect(hdc, &(RECT){2, 2, 4, 3});
    IS(Shows(hdc, "....."
                  "...##"
                  "..#.#"),
       TRUE);
    IS(PatBlt(hdc, 0, 0, 5, 3, SRCCOPY), FALSE);
    PatBlt(hdc, 2, 2, -2, -1, WHITENESS);
    IS(Shows(hdc, "....."
                  "##..."
                  "....."),
       TRUE);
    SelectObject(hdc, GetStockObject(WHITE_PEN));
    PolyDraw(hdc, (POINT[]){{1, 0}, {3, 0}, {3, 2}},
             (BYTE[]){PT_MOVETO, PT_LINETO, PT_LINETO | PT_CLOSEFIGURE}, 3);
    IS(Shows(hdc, ".###."
                  "..##."
                  "...#."),
       TRUE);

    /* A monochrome pattern's 0 bits take the text colour. */
    HBITMAP tile = CreateBitmap(2, 2, 1, 1, "\x80\0\x40\0");
    HBRUSH checks = CreatePatternBrush(tile);
    SetTextColor(hdc, RED);
    SetBkColor(hdc, 0);
    SetBrushOrgEx(hdc, 1, 0, NULL);
    FillRect(hdc, &(RECT){0, 0, 5, 2}, checks);
    IS(Shows(hdc, "#.#.#"
                  ".#.#."
                  "....."),
       TRUE);
    DeleteObject(checks);
    DeleteObject(tile);

    HRGN region = CreateRectRgn(0, 0, 4, 3);
    SetViewportOrgEx(hdc, 1, 0, NULL);
    FrameRgn(hdc, region, white, 1, 1);
    IS(Shows(hdc, ".####"
                  ".#..#"
                  ".####"),
       TRUE);
    SelectClipRgn(hdc, region); /* That is in pixels, and this is in logical units. */
    ExcludeClipRect(hdc, 1, 0, 2, 2);
    PaintRgn(hdc, region);
    IS(SetPixel(hdc, 3, 0, WHITE), CLR_INVALID);
    IS(Shows(hdc, ".#.#."
                  ".#.#."
                  ".###."),
       TRUE);
    DeleteObject(region);
    DeleteCanvas(hdc);
}

void CheckDrawing(void) {
    CheckPaths();
    CheckMirroredArc(GM_COMPATIBLE, TRUE);
    CheckMirroredArc(GM_ADVANCED, FALSE);
    CheckPixels();
}
