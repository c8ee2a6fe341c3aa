/* Windows' answers, as the Wine project's conformance tests recorded them. */
#include "check.h"

static void PathIs(HDC dc, int count, const POINT* points, const BYTE* types) {
    POINT gotPoints[8];
    BYTE gotTypes[8];
    IS(GetPath(dc, gotPoints, gotTypes, 8), count);
    for (int i = 0; i < count; ++i) {
        POINT_IS(gotPoints[i], points[i].x, points[i].y);
        IS(gotTypes[i] & ~PT_CLOSEFIGURE, types[i]);
    }
}

static void CheckThinPenWidens(HDC dc) {
    BeginPath(dc);
    MoveToEx(dc, 0, 0, NULL);
    LineTo(dc, 20, 0);
    EndPath(dc);
    IS(WidenPath(dc), TRUE);
    IS(GetPath(dc, NULL, NULL, 0) > 2, TRUE);
    BeginPath(dc);
    EndPath(dc);
    IS(WidenPath(dc), TRUE);
    IS(GetPath(dc, NULL, NULL, 0), 0);
}

static void CheckPosition(HDC dc) {
    POINT position;
    BeginPath(dc);
    MoveToEx(dc, 0, 0, NULL);
    LineTo(dc, 10, 0);
    LineTo(dc, 10, 10);
    CloseFigure(dc);
    GetCurrentPositionEx(dc, &position);
    POINT_IS(position, 10, 10);

    BeginPath(dc);
    MoveToEx(dc, 0, 0, NULL);
    IS(PolyDraw(dc, (POINT[]){{10, 0}, {10, 10}, {5, 5}},
                (BYTE[]){PT_LINETO, PT_BEZIERTO, PT_LINETO}, 3),
       FALSE);
    LineTo(dc, 0, 20);
    IS(PolyDraw(dc, (POINT[]){{3, 3}}, (BYTE[]){PT_MOVETO | PT_CLOSEFIGURE}, 1), FALSE);
    EndPath(dc);
    PathIs(dc, 4, (POINT[]){{0, 0}, {10, 0}, {0, 0}, {0, 20}},
           (BYTE[]){PT_MOVETO, PT_LINETO, PT_MOVETO, PT_LINETO});

    BeginPath(dc);
    MoveToEx(dc, 1, 1, NULL);
    PolyDraw(dc, (POINT[]){{7, 1}}, (BYTE[]){PT_LINETO | PT_CLOSEFIGURE}, 1);
    GetCurrentPositionEx(dc, &position);
    POINT_IS(position, 7, 1);
    LineTo(dc, 4, 9);
    EndPath(dc);
    PathIs(dc, 4, (POINT[]){{1, 1}, {7, 1}, {1, 1}, {4, 9}},
           (BYTE[]){PT_MOVETO, PT_LINETO, PT_MOVETO, PT_LINETO});
}

static void CheckEmptyPath(HDC dc) {
    BeginPath(dc);
    EndPath(dc);
    FAILS(SelectClipPath(dc, RGN_COPY), FALSE, KEPT);
    IS(PtVisible(dc, 1, 1), TRUE);
    FAILS(FillPath(dc), FALSE, ERROR_CAN_NOT_COMPLETE);
    BeginPath(dc);
    EndPath(dc);
    FAILS(PathToRegion(dc), NULL, KEPT);
    FAILS(FillPath(dc), FALSE, ERROR_CAN_NOT_COMPLETE);
}

static void CheckBoxOnDevice(HDC dc) {
    SetMapMode(dc, MM_ANISOTROPIC);
    SetViewportExtEx(dc, -1, 1, NULL);
    BeginPath(dc);
    Rectangle(dc, 10, 10, 20, 20);
    EndPath(dc);
    SetMapMode(dc, MM_TEXT);
    PathIs(dc, 4, (POINT[]){{-11, 10}, {-20, 10}, {-20, 19}, {-11, 19}},
           (BYTE[]){PT_MOVETO, PT_LINETO, PT_LINETO, PT_LINETO});

    SetMapMode(dc, MM_ANISOTROPIC);
    SetWindowExtEx(dc, 8, 8, NULL);
    BeginPath(dc);
    Rectangle(dc, 80, 80, 82, 160);
    EndPath(dc);
    IS(GetPath(dc, NULL, NULL, 0), 0);

    /* In single precision this is 90.5, and not 90.47. */
    SetWindowExtEx(dc, 27243, 1, NULL);
    SetViewportExtEx(dc, 128, 1, NULL);
    BeginPath(dc);
    Polyline(dc, (POINT[]){{0, 0}, {19255, 0}}, 2);
    EndPath(dc);
    SetMapMode(dc, MM_TEXT);
    PathIs(dc, 2, (POINT[]){{0, 0}, {91, 0}}, (BYTE[]){PT_MOVETO, PT_LINETO});
}

void CheckPathRules(void) {
    HDC dc = NewCanvas(32, 32, 32, NULL, 0);
    CheckThinPenWidens(dc);
    CheckPosition(dc);
    CheckEmptyPath(dc);
    CheckBoxOnDevice(dc);
    DeleteCanvas(dc);
}
