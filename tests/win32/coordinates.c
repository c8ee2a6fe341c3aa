#include "check.h"

static void CheckMapModes(HDC hdc) {
    SIZE extent;
    POINT point = {10, 10};
    IS(SetWindowExtEx(hdc, 5, 5, &extent), TRUE); /* It does nothing in MM_TEXT. */
    GetWindowExtEx(hdc, &extent);
    PAIR_IS(extent.cx, extent.cy, 1, 1);
    IS(SetMapMode(hdc, 9), 0);
    IS(SetMapMode(hdc, MM_LOMETRIC), MM_TEXT);
    GetWindowExtEx(hdc, &extent);
    IS(extent.cx, 10 * GetDeviceCaps(hdc, HORZSIZE));
    GetViewportExtEx(hdc, &extent);
    IS(extent.cy, -GetDeviceCaps(hdc, VERTRES));

    SetMapMode(hdc, MM_ISOTROPIC);
    SetWindowExtEx(hdc, 100, 100, NULL);
    SetViewportExtEx(hdc, 200, -300, NULL);
    IS(SetWindowExtEx(hdc, 0, 1, NULL), FALSE);
    SetMapMode(hdc, MM_ANISOTROPIC);
    IS(ScaleViewportExtEx(hdc, 3, 2, 1, 1, &extent), TRUE);
    PAIR_IS(extent.cx, extent.cy, 200, -200);
    SetViewportOrgEx(hdc, 1, 2, NULL);
    OffsetWindowOrgEx(hdc, 4, 0, NULL);
    LPtoDP(hdc, &point, 1);
    POINT_IS(point, (10 - 4) * 3 + 1, 10 * -2 + 2);
    DPtoLP(hdc, &point, 1);
    POINT_IS(point, 10, 10);
}

static void CheckWorld(HDC hdc) {
    const XFORM twice = {2, 0, 0, 2, 0, 0};
    const XFORM along = {1, 0, 0, 1, 5, 0};
    const XFORM flat = {1, 1, 1, 1, 0, 0};
    XFORM now;
    IS(SetWorldTransform(hdc, &twice), FALSE);
    IS(SetGraphicsMode(hdc, GM_ADVANCED), GM_COMPATIBLE);
    IS(SetWorldTransform(hdc, &twice), TRUE);
    IS(SetWorldTransform(hdc, &flat), FALSE);
    IS(ModifyWorldTransform(hdc, &along, MWT_LEFTMULTIPLY), TRUE);
    GetWorldTransform(hdc, &now);
    PAIR_IS(now.eM11, now.eDx, 2, 10);
    CombineTransform(&now, &twice, &along);
    PAIR_IS(now.eM11, now.eDx, 2, 5);
}

static void CheckRects(void) {
    const RECT a = {0, 0, 10, 10};
    RECT rect;
    IS(IntersectRect(&rect, &a, &(RECT){10, 0, 12, 5}), FALSE);
    RECT_IS(rect, 0, 0, 0, 0);
    IS(UnionRect(&rect, &a, &(RECT){-5, -5, -5, 20}) && EqualRect(&rect, &a), TRUE);
    IS(SubtractRect(&rect, &a, &(RECT){5, 5, 20, 20}) && EqualRect(&rect, &a), TRUE);
    IS(SubtractRect(&rect, &a, &a), FALSE);
    IS(SubtractRect(&rect, &a, &(RECT){-1, 6, 20, 20}), TRUE);
    InflateRect(&rect, 1, 2);
    OffsetRect(&rect, 10, 0);
    RECT_IS(rect, 9, -2, 21, 8);
    PAIR_IS(PtInRect(&a, (POINT){0}), PtInRect(&a, (POINT){.x = 10}), TRUE, FALSE);
    PAIR_IS(MulDiv(5, 1, 2), MulDiv(5, 1, -2), 3, -3);
    PAIR_IS(MulDiv(1, 1, 0), MulDiv(MAXLONG, 2, 1), -1, -1);
}

void CheckCoordinates(void) {
    HDC hdc = CreateCompatibleDC(NULL);
    CheckMapModes(hdc);
    CheckWorld(hdc);
    CheckRects();
    DeleteDC(hdc);
}
