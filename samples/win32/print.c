/* A whole program. It draws a brush's tile in a memory DC, and prints a star with it on the EGA.
 *
 *   cc print.c $(pkg-config --cflags --libs ddisim-win32) -o print
 *   ./print star.png
 */
#include <windows.h>

#include <stdio.h>

static HBRUSH CreateBrickBrush(void) {
    BITMAPINFO info = {.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                     .biWidth = 16,
                                     .biHeight = -8, /* Top row first. */
                                     .biPlanes = 1,
                                     .biBitCount = 32}};
    void* bits = NULL;
    HDC memory = CreateCompatibleDC(NULL);
    HBITMAP tile = CreateDIBSection(memory, &info, DIB_RGB_COLORS, &bits, NULL, 0);
    for (int i = 0; i < 16 * 8; ++i) {
        ((DWORD*)bits)[i] = 0xAA0000;
    }

    const POINT mortar[] = {{0, 0}, {16, 0}, {0, 4}, {16, 4}, {3, 0}, {3, 4}, {11, 4}, {11, 8}};
    const DWORD counts[] = {2, 2, 2, 2};
    SelectObject(memory, tile);
    SelectObject(memory, GetStockObject(WHITE_PEN));
    PolyPolyline(memory, mortar, counts, ARRAYSIZE(counts));
    DeleteDC(memory);

    HBRUSH brush = CreatePatternBrush(tile);
    DeleteObject(tile);
    return brush;
}

int main(int argc, char** argv) {
    const POINT star[] = {{320, 15}, {450, 330}, {105, 135}, {535, 135}, {190, 330}};
    const DOCINFOA document = {sizeof document, "Star", argc > 1 ? argv[1] : "star.png", NULL, 0};
    HDC hdc = CreateDCA("giq", "ega", NULL, NULL);
    HBRUSH bricks = CreateBrickBrush();

    BOOL printed = StartDocA(hdc, &document) > 0 && StartPage(hdc) > 0;
    if (printed) {
        SelectObject(hdc, bricks);
        SetPolyFillMode(hdc, WINDING);
        Polygon(hdc, star, ARRAYSIZE(star));
        printed = EndPage(hdc) > 0 && EndDoc(hdc) > 0;
    }
    if (!printed) {
        fprintf(stderr, "It did not print: error %u\n", (unsigned)GetLastError());
    }
    DeleteDC(hdc);
    DeleteObject(bricks);
    return printed ? 0 : 1;
}
