/* What drawing code takes from Win32's window manager: rectangles and system colours. */
#ifndef DDISIM_WINUSER_H
#define DDISIM_WINUSER_H

#include "ddisim_gdi_types.h"

DECLARE_HANDLE(HWND);
#define HWND_DESKTOP ((HWND)0)

#define COLOR_SCROLLBAR 0
#define COLOR_BACKGROUND 1
#define COLOR_ACTIVECAPTION 2
#define COLOR_INACTIVECAPTION 3
#define COLOR_MENU 4
#define COLOR_WINDOW 5
#define COLOR_WINDOWFRAME 6
#define COLOR_MENUTEXT 7
#define COLOR_WINDOWTEXT 8
#define COLOR_CAPTIONTEXT 9
#define COLOR_ACTIVEBORDER 10
#define COLOR_INACTIVEBORDER 11
#define COLOR_APPWORKSPACE 12
#define COLOR_HIGHLIGHT 13
#define COLOR_HIGHLIGHTTEXT 14
#define COLOR_BTNFACE 15
#define COLOR_BTNSHADOW 16
#define COLOR_GRAYTEXT 17
#define COLOR_BTNTEXT 18
#define COLOR_INACTIVECAPTIONTEXT 19
#define COLOR_BTNHIGHLIGHT 20
#define COLOR_3DDKSHADOW 21
#define COLOR_3DLIGHT 22
#define COLOR_INFOTEXT 23
#define COLOR_INFOBK 24
#define COLOR_DESKTOP 1
#define COLOR_3DFACE 15
#define COLOR_3DSHADOW 16
#define COLOR_3DHIGHLIGHT 20
#define COLOR_3DHILIGHT 20
#define COLOR_BTNHILIGHT 20

DDISIM_CALL(DWORD, GetSysColor, int index);
DDISIM_CALL(HBRUSH, GetSysColorBrush, int index);

/* There are no windows, so `window` is NULL. */
DDISIM_CALL(HDC, GetDC, HWND window);
DDISIM_CALL(int, ReleaseDC, HWND window, HDC hdc);

DDISIM_CALL(int, FillRect, HDC hdc, const RECT* rect, HBRUSH brush);
DDISIM_CALL(int, FrameRect, HDC hdc, const RECT* rect, HBRUSH brush);
DDISIM_CALL(BOOL, InvertRect, HDC hdc, const RECT* rect);

DDISIM_CALL(BOOL, SetRect, LPRECT rect, int left, int top, int right, int bottom);
DDISIM_CALL(BOOL, SetRectEmpty, LPRECT rect);
DDISIM_CALL(BOOL, CopyRect, LPRECT rect, const RECT* source);
DDISIM_CALL(BOOL, InflateRect, LPRECT rect, int dx, int dy);
DDISIM_CALL(BOOL, OffsetRect, LPRECT rect, int dx, int dy);
DDISIM_CALL(BOOL, IntersectRect, LPRECT rect, const RECT* a, const RECT* b);
DDISIM_CALL(BOOL, UnionRect, LPRECT rect, const RECT* a, const RECT* b);
DDISIM_CALL(BOOL, SubtractRect, LPRECT rect, const RECT* a, const RECT* b);
DDISIM_CALL(BOOL, IsRectEmpty, const RECT* rect);
DDISIM_CALL(BOOL, EqualRect, const RECT* a, const RECT* b);
DDISIM_CALL(BOOL, PtInRect, const RECT* rect, POINT point);

#endif
