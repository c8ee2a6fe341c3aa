#include "check.h"

#include <windowsx.h>

static void CheckAlgebra(HRGN a, HRGN b) {
    struct {
        RGNDATAHEADER header;
        RECT rects[4];
    } data;
    RECT box;
    SetRectRgn(a, 10, 10, 0, 0);
    SetRectRgn(b, 5, 5, 15, 15);
    IS(CombineRgn(a, a, b, 6), ERROR);
    FAILS(CombineRgn(a, a, NULL, RGN_OR), ERROR, ERROR_INVALID_HANDLE);
    IS(XorRgn(b, a, b), COMPLEXREGION);
    IS(GetRegionData(b, 0, NULL), sizeof data);
    FAILS(GetRegionData(b, sizeof data - 1, (RGNDATA*)&data), 0, ERROR_INVALID_PARAMETER);
    IS(GetRegionData(b, sizeof data, (RGNDATA*)&data), sizeof data);
    RECT_IS(data.header.rcBound, 0, 0, 15, 15);
    RECT_IS(data.rects[2], 10, 5, 15, 10);
    PAIR_IS(PtInRegion(b, 4, 9), PtInRegion(b, 5, 9), TRUE, FALSE);
    PAIR_IS(RectInRegion(b, &data.rects[1]),
            RectInRegion(b, &(RECT){.left = 15, .right = 20, .bottom = 20}), TRUE, FALSE);

    HRGN made = ExtCreateRegion(&(XFORM){1, 0, 0, 1, 3, 0}, sizeof data, (RGNDATA*)&data);
    IS(EqualRgn(made, b), FALSE);
    IS(OffsetRgn(made, -3, 0), COMPLEXREGION);
    IS(OffsetRgn(made, MAXLONG, 0), ERROR);
    IS(EqualRgn(made, b), TRUE);
    IS(SubtractRgn(made, made, made), NULLREGION);
    DeleteObject(made);
    IS(ExtCreateRegion(NULL, sizeof data - 1, (RGNDATA*)&data), NULL);

    made = CreatePolygonRgn((POINT[]){{0, 0}, {10, 0}, {10, 10}, {0, 10}}, 4, WINDING);
    IS(EqualRgn(made, a), TRUE);
    DeleteObject(made);
    made = CreateEllipticRgn(-20, 0, 80, 50);
    IS(GetRgnBox(made, &box), COMPLEXREGION);
    RECT_IS(box, -20, 0, 79, 49);
    PAIR_IS(PtInRegion(made, 30, 25), PtInRegion(made, -10, 5), TRUE, FALSE);
    DeleteObject(made);
}

static void CheckClipping(HRGN a, HRGN b) {
    HDC hdc = NewCanvas(20, 10, 32, NULL, 0);
    RECT box;
    IS(GetClipRgn(hdc, a), 0);
    FAILS(GetClipRgn(NULL, a), -1, ERROR_INVALID_HANDLE);
    SetRectRgn(a, -5, 2, 50, 8);
    IS(SelectObject(hdc, a), SIMPLEREGION);
    SetRectRgn(a, 0, 0, 1, 1); /* The DC has a copy, which reaches off the surface. */
    IS(OffsetClipRgn(hdc, 7, 0), SIMPLEREGION);
    IS(GetClipRgn(hdc, b), 1);
    GetRgnBox(b, &box);
    RECT_IS(box, 2, 2, 57, 8);
    SetWindowOrgEx(hdc, 100, 0, NULL);
    IS(GetClipBox(hdc, &box), SIMPLEREGION);
    RECT_IS(box, 102, 2, 120, 8);

    SaveDC(hdc);
    IS(SetMetaRgn(hdc), SIMPLEREGION);
    PAIR_IS(GetClipRgn(hdc, b), GetMetaRgn(hdc, b), 0, 1);
    IS(SelectClipRgn(hdc, a), NULLREGION);
    IS(SelectClipRgn(hdc, NULL), SIMPLEREGION);
    IS(ExtSelectClipRgn(hdc, NULL, RGN_AND), ERROR);
    IS(ExcludeClipRect(hdc, 105, 4, 106, 5), COMPLEXREGION);
    PAIR_IS(PtVisible(hdc, 105, 4), PtVisible(hdc, 106, 4), FALSE, TRUE);
    IS(RectVisible(hdc, &(RECT){100, 0, 102, 10}), FALSE);
    RestoreDC(hdc, -1);
    PAIR_IS(GetMetaRgn(hdc, b), PtVisible(hdc, 105, 4), 0, TRUE);

    BeginPath(hdc);
    Rectangle(hdc, 100, 0, 106, 6);
    EndPath(hdc);
    IS(SelectClipPath(hdc, RGN_AND), TRUE);
    GetClipBox(hdc, &box);
    RECT_IS(box, 102, 2, 105, 5);
    DeleteCanvas(hdc);
}

void CheckRegions(void) {
    HRGN a = CreateRectRgn(0, 0, 0, 0);
    HRGN b = CreateRectRgnIndirect(&(RECT){0});
    CheckAlgebra(a, b);
    CheckClipping(a, b);
    DeleteObject(a);
    DeleteObject(b);
}
