/* Arial's measures, in 2,048ths of the em: it rises 1,854 and falls 434, H is 1,479 wide and a
 * space 569. Courier's characters are all 1,229 wide. */
#include "check.h"

static HFONT FontOf(int height, const char* face) {
    return CreateFontA(height, 0, 0, 0, FW_NORMAL, FALSE, FALSE, FALSE, ANSI_CHARSET, 0, 0, 0, 0,
                       face);
}

/* The box of a 32-bit canvas's pixels that are not black. */
static RECT InkOf(HDC canvas, int side) {
    RECT box = {0, 0, 0, 0};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const RECT pixel = {x, y, x + 1, y + 1};
            if (GetPixel(canvas, x, y) != 0) {
                UnionRect(&box, &box, &pixel);
            }
        }
    }
    PatBlt(canvas, 0, 0, side, side, BLACKNESS);
    return box;
}

static void CheckMeasures(HDC canvas) {
    TEXTMETRICA metrics;
    LOGFONTA font;
    SIZE size;
    int fit = 0;
    int ends[3];
    IS(GetObjectType(GetCurrentObject(canvas, OBJ_FONT)), OBJ_FONT);
    IS(GetObjectA(GetCurrentObject(canvas, OBJ_FONT), sizeof font, &font), sizeof font);
    PAIR_IS(font.lfHeight, strcmp(font.lfFaceName, "Arial"), -64, 0);
    IS(GetTextMetricsA(canvas, &metrics), TRUE);
    PAIR_IS(metrics.tmAscent, metrics.tmDescent, 58, 14);
    PAIR_IS(metrics.tmHeight, metrics.tmInternalLeading, 72, 8);
    IS(GetTextExtentPoint32A(canvas, "H H", 3, &size), TRUE);
    PAIR_IS(size.cx, size.cy, 110, 72);
    IS(GetTextExtentPoint32W(canvas, L"HH", 2, &size), TRUE);
    IS(size.cx, 92);
    IS(GetTextExtentExPointA(canvas, "H H", 3, 70, &fit, ends, &size), TRUE);
    PAIR_IS(fit, ends[1], 2, 64);
    FAILS(GetTextMetricsA(NULL, &metrics), FALSE, ERROR_INVALID_HANDLE);
}

/* The background is opaque, so the ink is the cells. */
static void CheckLayout(HDC canvas) {
    RECT rect = {10, 10, 70, 10};
    const RECT whole = {0, 0, 100, 100};
    const INT advances[] = {30, 5};
    RECT ink;
    IS(TextOutA(canvas, 5, 6, "ab", 2), TRUE);
    ink = InkOf(canvas, 100);
    PAIR_IS(ink.left, ink.right, 5, 29);
    IS(SetTextAlign(canvas, TA_RIGHT), TA_LEFT);
    IS(ExtTextOutA(canvas, 50, 6, 0, NULL, "a ", 2, advances), TRUE);
    ink = InkOf(canvas, 100);
    PAIR_IS(ink.left, ink.right, 15, 50);
    SetTextAlign(canvas, TA_LEFT);

    const int line = ink.bottom - ink.top;
    IS(DrawTextA(canvas, "one two six", -1, &rect, DT_CALCRECT | DT_WORDBREAK), 3 * line);
    RECT_IS(rect, 10, 10, 46, 10 + 3 * line);
    rect = whole;
    DrawTextA(canvas, "&ab", -1, &rect, DT_CENTER | DT_BOTTOM | DT_SINGLELINE);
    ink = InkOf(canvas, 100);
    RECT_IS(ink, 38, 100 - line, 62, 100);
}

void CheckText(void) {
    HDC canvas = NewCanvas(100, 100, 32, NULL, 0);
    HGDIOBJ system = SelectObject(canvas, FontOf(-64, "Arial"));
    IS(system, GetStockObject(SYSTEM_FONT));
    CheckMeasures(canvas);
    DeleteObject(SelectObject(canvas, FontOf(-20, "Courier New")));
    SetTextColor(canvas, RED);
    CheckLayout(canvas);
    IS(DeleteObject(SelectObject(canvas, system)), TRUE);
    DeleteCanvas(canvas);
}
