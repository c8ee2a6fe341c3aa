#include "check.h"

#include <stdio.h>

static int checkCount;
static int failureCount;

void CheckEqual(LONGLONG value, LONGLONG expected, const char* text, const char* file, int line) {
    ++checkCount;
    if (value != expected) {
        ++failureCount;
        printf("%s:%d: %s is %#llx, not %#llx\n", file, line, text, (ULONGLONG)value,
               (ULONGLONG)expected);
    }
}

HDC NewCanvas(int width, int height, WORD depth, const DWORD* table, DWORD entries) {
    struct {
        BITMAPINFOHEADER header;
        DWORD table[256];
    } info = {{sizeof info.header, width, height, 1, depth, BI_RGB, 0, 0, 0, 0, 0}, {0}};
    if (table != NULL) {
        CopyMemory(info.table, table, entries * sizeof *table);
        info.header.biCompression = depth > 8 ? BI_BITFIELDS : BI_RGB;
        info.header.biClrUsed = depth > 8 ? 0 : entries;
    }
    HDC canvas = CreateCompatibleDC(NULL);
    SelectObject(canvas, CreateDIBSection(NULL, (BITMAPINFO*)&info, DIB_RGB_COLORS, NULL, NULL, 0));
    return canvas;
}

static BITMAP BitmapOf(HDC canvas) {
    BITMAP bitmap = {0};
    GetObject(GetCurrentObject(canvas, OBJ_BITMAP), sizeof bitmap, &bitmap);
    return bitmap;
}

BYTE* BitsOf(HDC canvas) {
    return BitmapOf(canvas).bmBits;
}

void DeleteCanvas(HDC canvas) {
    HGDIOBJ bitmap = GetCurrentObject(canvas, OBJ_BITMAP);
    IS(DeleteDC(canvas) && DeleteObject(bitmap), TRUE);
}

BOOL Shows(HDC canvas, const char* picture) {
    const BITMAP bitmap = BitmapOf(canvas);
    DWORD* pixels = bitmap.bmBits;
    char seen[256] = "";
    for (int i = 0; i < bitmap.bmWidth * bitmap.bmHeight; ++i) {
        seen[i] = (pixels[i] & 0xFFFFFF) != 0 ? '#' : '.';
        pixels[i] = 0;
    }
    return strcmp(seen, picture) == 0 || printf("It shows %s\n", seen) < 0;
}

int main(void) {
    CheckObjects();
    CheckBitmaps();
    CheckCoordinates();
    CheckDrawing();
    CheckRegions();
    CheckPathRules();
    CheckPixelValues();
    CheckResults();
    CheckText();
    CheckBlts();
    printf("%d of %d checks failed\n", failureCount, checkCount);
    return failureCount != 0;
}
