/* The body of a WM_PAINT handler: a clock that fits any device.
 *
 *   cc -shared -fPIC clock.c $(pkg-config --cflags ddisim-win32) -o clock.so
 *   ddisim render --program clock.so --device all
 */
#include <windows.h>

/* Turns what is drawn next clockwise about the centre, by a sixtieth of a lap for each minute. */
static void Turn(HDC hdc, int minutes) {
    const XFORM sixDegrees = {0.9945219F, -0.1045285F, 0.1045285F, 0.9945219F, 0, 0};
    while (minutes-- > 0) {
        ModifyWorldTransform(hdc, &sixDegrees, MWT_LEFTMULTIPLY);
    }
}

static void DrawHand(HDC hdc, int minutes, int length, COLORREF color) {
    const POINT outline[] = {{0, -120}, {60, 0}, {0, length}, {-60, 0}};
    HBRUSH brush = CreateSolidBrush(color);
    SaveDC(hdc);
    SelectObject(hdc, brush);
    Turn(hdc, minutes);
    Polygon(hdc, outline, ARRAYSIZE(outline));
    RestoreDC(hdc, -1);
    DeleteObject(brush);
}

void Paint(HDC hdc) {
    HPEN pen = CreatePen(PS_SOLID, 24, RGB(0, 0, 170));
    RECT client;
    GetClipBox(hdc, &client);

    /* The origin is in the middle, y goes up, and the shorter side is 2,000 units long. */
    SetGraphicsMode(hdc, GM_ADVANCED);
    SetMapMode(hdc, MM_ISOTROPIC);
    SetWindowExtEx(hdc, 1000, 1000, NULL);
    SetViewportExtEx(hdc, client.right / 2, -client.bottom / 2, NULL);
    SetViewportOrgEx(hdc, client.right / 2, client.bottom / 2, NULL);

    HGDIOBJ oldPen = SelectObject(hdc, pen);
    Ellipse(hdc, -950, 950, 950, -950);
    for (int hour = 0; hour < 12; ++hour) {
        MoveToEx(hdc, 0, hour % 3 == 0 ? 720 : 810, NULL);
        LineTo(hdc, 0, 880);
        Turn(hdc, 5);
    }
    ModifyWorldTransform(hdc, NULL, MWT_IDENTITY);
    DeleteObject(SelectObject(hdc, oldPen));

    DrawHand(hdc, 51, 500, RGB(170, 0, 0));
    DrawHand(hdc, 10, 760, RGB(0, 170, 0));
}
