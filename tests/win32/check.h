/* Each file here checks one group of calls, as a Win32 program in C would. */
#ifndef CHECK_H
#define CHECK_H

#include <windows.h>

#define IS(value, expected)                                                                        \
    CheckEqual((LONGLONG)(value), (LONGLONG)(expected), #value, __FILE__, __LINE__)
/* The call gives `result` and sets the last error to `code`. */
#define FAILS(call, result, code) (SetLastError(KEPT), IS(call, result), IS(GetLastError(), code))
#define KEPT 0xBEEF
#define PAIR_IS(a, b, x, y) (IS(a, x), IS(b, y))
#define POINT_IS(point, px, py) PAIR_IS((point).x, (point).y, px, py)
#define RECT_IS(rect, l, t, r, b)                                                                  \
    (PAIR_IS((rect).left, (rect).top, l, t), PAIR_IS((rect).right, (rect).bottom, r, b))

#define RED RGB(255, 0, 0)
#define WHITE RGB(255, 255, 255)

void CheckEqual(LONGLONG value, LONGLONG expected, const char* text, const char* file, int line);

/* A memory DC on a DIB section. `table` is its colours or its three masks, or NULL. */
HDC NewCanvas(int width, int height, WORD depth, const DWORD* table, DWORD entries);
BYTE* BitsOf(HDC canvas);
void DeleteCanvas(HDC canvas);
/* Whether a 32-bit canvas's rows, run together, have '#' for each pixel that is not black. It is
 * left black. */
BOOL Shows(HDC canvas, const char* picture);

void CheckObjects(void);
void CheckBitmaps(void);
void CheckCoordinates(void);
void CheckDrawing(void);
void CheckRegions(void);
void CheckPathRules(void);
void CheckPixelValues(void);
void CheckResults(void);
void CheckText(void);
void CheckBlts(void);

#endif
