/* Win32's window manager, for a program with one window: messages, rectangles and system colours.
 */
#ifndef DDISIM_WINUSER_H
#define DDISIM_WINUSER_H

#include "ddisim_user_constants.h"
#include "ddisim_user_messages.h"
#include "ddisim_user_types.h"

#define HWND_DESKTOP ((HWND)0)
#define MAKEINTRESOURCEA(number) ((LPSTR)(ULONG_PTR)(WORD)(number))
#define MAKEINTRESOURCEW(number) ((LPWSTR)(ULONG_PTR)(WORD)(number))
#define MAKEINTRESOURCE DDISIM_A_OR_W(MAKEINTRESOURCE)
#define MAKEINTATOM(atom) MAKEINTRESOURCE(atom)
#define MAKEWPARAM(low, high) ((WPARAM)(DWORD)MAKELONG(low, high))
#define MAKELPARAM(low, high) ((LPARAM)(DWORD)MAKELONG(low, high))
#define MAKEPOINTS(lParam) (*(POINTS*)&(lParam))
#define GET_WHEEL_DELTA_WPARAM(wParam) ((short)HIWORD(wParam))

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

/* The window */
DDISIM_CALL(ATOM, RegisterClassA, const WNDCLASSA* windowClass);
DDISIM_CALL(ATOM, RegisterClassW, const WNDCLASSW* windowClass);
#define RegisterClass DDISIM_A_OR_W(RegisterClass)
DDISIM_CALL(ATOM, RegisterClassExA, const WNDCLASSEXA* windowClass);
DDISIM_CALL(ATOM, RegisterClassExW, const WNDCLASSEXW* windowClass);
#define RegisterClassEx DDISIM_A_OR_W(RegisterClassEx)
DDISIM_CALL(BOOL, UnregisterClassA, LPCSTR name, HINSTANCE instance);
DDISIM_CALL(BOOL, UnregisterClassW, LPCWSTR name, HINSTANCE instance);
#define UnregisterClass DDISIM_A_OR_W(UnregisterClass)
DDISIM_CALL(HWND, CreateWindowExA, DWORD exStyle, LPCSTR className, LPCSTR title, DWORD style,
            int x, int y, int width, int height, HWND parent, HMENU menu, HINSTANCE instance,
            LPVOID parameter);
DDISIM_CALL(HWND, CreateWindowExW, DWORD exStyle, LPCWSTR className, LPCWSTR title, DWORD style,
            int x, int y, int width, int height, HWND parent, HMENU menu, HINSTANCE instance,
            LPVOID parameter);
#define CreateWindowEx DDISIM_A_OR_W(CreateWindowEx)
#define CreateWindowA(...) CreateWindowExA(0, __VA_ARGS__)
#define CreateWindowW(...) CreateWindowExW(0, __VA_ARGS__)
#define CreateWindow DDISIM_A_OR_W(CreateWindow)
DDISIM_CALL(BOOL, DestroyWindow, HWND window);
DDISIM_SPARE(BOOL, ShowWindow, (HWND window, int command), (window, command));
DDISIM_CALL(BOOL, IsWindow, HWND window);
DDISIM_CALL(BOOL, IsWindowVisible, HWND window);
DDISIM_CALL(BOOL, IsIconic, HWND window);
DDISIM_SPARE(BOOL, GetClientRect, (HWND window, LPRECT rect), (window, rect));
DDISIM_SPARE(BOOL, GetWindowRect, (HWND window, LPRECT rect), (window, rect));
DDISIM_CALL(LONG_PTR, GetWindowLongPtrA, HWND window, int index);
DDISIM_CALL(LONG_PTR, GetWindowLongPtrW, HWND window, int index);
#define GetWindowLongPtr DDISIM_A_OR_W(GetWindowLongPtr)
DDISIM_CALL(LONG_PTR, SetWindowLongPtrA, HWND window, int index, LONG_PTR value);
DDISIM_CALL(LONG_PTR, SetWindowLongPtrW, HWND window, int index, LONG_PTR value);
#define SetWindowLongPtr DDISIM_A_OR_W(SetWindowLongPtr)
DDISIM_CALL(LONG, GetWindowLongA, HWND window, int index);
DDISIM_CALL(LONG, GetWindowLongW, HWND window, int index);
#define GetWindowLong DDISIM_A_OR_W(GetWindowLong)
DDISIM_CALL(LONG, SetWindowLongA, HWND window, int index, LONG value);
DDISIM_CALL(LONG, SetWindowLongW, HWND window, int index, LONG value);
#define SetWindowLong DDISIM_A_OR_W(SetWindowLong)
DDISIM_CALL(ULONG_PTR, SetClassLongPtrA, HWND window, int index, LONG_PTR value);
DDISIM_CALL(ULONG_PTR, SetClassLongPtrW, HWND window, int index, LONG_PTR value);
#define SetClassLongPtr DDISIM_A_OR_W(SetClassLongPtr)

/* It has no frame, and always covers the device, so these change nothing. */
DDISIM_CALL(BOOL, AdjustWindowRect, LPRECT rect, DWORD style, BOOL hasMenu);
DDISIM_CALL(BOOL, AdjustWindowRectEx, LPRECT rect, DWORD style, BOOL hasMenu, DWORD exStyle);
DDISIM_CALL(BOOL, MoveWindow, HWND window, int x, int y, int width, int height, BOOL repaint);
DDISIM_CALL(BOOL, SetWindowPos, HWND window, HWND after, int x, int y, int width, int height,
            UINT flags);
DDISIM_SPARE(BOOL, SetWindowTextA, (HWND window, LPCSTR title), (window, title));
DDISIM_SPARE(BOOL, SetWindowTextW, (HWND window, LPCWSTR title), (window, title));
#define SetWindowText DDISIM_A_OR_W(SetWindowText)
DDISIM_CALL(BOOL, ClientToScreen, HWND window, LPPOINT point);
DDISIM_CALL(BOOL, ScreenToClient, HWND window, LPPOINT point);
DDISIM_CALL(HWND, SetFocus, HWND window);

/* Messages */
DDISIM_CALL(BOOL, GetMessageA, LPMSG message, HWND window, UINT first, UINT last);
DDISIM_CALL(BOOL, GetMessageW, LPMSG message, HWND window, UINT first, UINT last);
#define GetMessage DDISIM_A_OR_W(GetMessage)
DDISIM_CALL(BOOL, PeekMessageA, LPMSG message, HWND window, UINT first, UINT last, UINT flags);
DDISIM_CALL(BOOL, PeekMessageW, LPMSG message, HWND window, UINT first, UINT last, UINT flags);
#define PeekMessage DDISIM_A_OR_W(PeekMessage)
DDISIM_CALL(BOOL, WaitMessage, void);
DDISIM_CALL(BOOL, TranslateMessage, const MSG* message);
DDISIM_CALL(LRESULT, DispatchMessageA, const MSG* message);
DDISIM_CALL(LRESULT, DispatchMessageW, const MSG* message);
#define DispatchMessage DDISIM_A_OR_W(DispatchMessage)
DDISIM_CALL(LRESULT, SendMessageA, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
DDISIM_CALL(LRESULT, SendMessageW, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
#define SendMessage DDISIM_A_OR_W(SendMessage)
DDISIM_CALL(BOOL, PostMessageA, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
DDISIM_CALL(BOOL, PostMessageW, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
#define PostMessage DDISIM_A_OR_W(PostMessage)
DDISIM_CALL(LRESULT, DefWindowProcA, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
DDISIM_CALL(LRESULT, DefWindowProcW, HWND window, UINT message, WPARAM wParam, LPARAM lParam);
#define DefWindowProc DDISIM_A_OR_W(DefWindowProc)
DDISIM_CALL(LRESULT, CallWindowProcA, WNDPROC procedure, HWND window, UINT message, WPARAM wParam,
            LPARAM lParam);
DDISIM_CALL(LRESULT, CallWindowProcW, WNDPROC procedure, HWND window, UINT message, WPARAM wParam,
            LPARAM lParam);
#define CallWindowProc DDISIM_A_OR_W(CallWindowProc)
DDISIM_SPARE_VOID(PostQuitMessage, (int code), (code));
DDISIM_CALL(UINT_PTR, SetTimer, HWND window, UINT_PTR id, UINT period, TIMERPROC procedure);
DDISIM_SPARE(BOOL, KillTimer, (HWND window, UINT_PTR id), (window, id));

/* The mouse and the keys */
DDISIM_SPARE(SHORT, GetKeyState, (int key), (key));
DDISIM_SPARE(SHORT, GetAsyncKeyState, (int key), (key));
DDISIM_SPARE(BOOL, GetCursorPos, (LPPOINT point), (point));
DDISIM_SPARE(HWND, SetCapture, (HWND window), (window));
DDISIM_CALL(HWND, GetCapture, void);
DDISIM_SPARE(BOOL, ReleaseCapture, (void), ());

/* The system. Icons, cursors and beeps do nothing. */
DDISIM_SPARE(int, GetSystemMetrics, (int index), (index));
DDISIM_CALL(BOOL, EnumDisplaySettingsA, LPCSTR device, DWORD number, DEVMODEA* mode);
DDISIM_CALL(BOOL, EnumDisplaySettingsW, LPCWSTR device, DWORD number, DEVMODEW* mode);
#define EnumDisplaySettings DDISIM_A_OR_W(EnumDisplaySettings)
DDISIM_SPARE(int, MessageBoxA, (HWND window, LPCSTR text, LPCSTR caption, UINT type),
             (window, text, caption, type));
DDISIM_SPARE(int, MessageBoxW, (HWND window, LPCWSTR text, LPCWSTR caption, UINT type),
             (window, text, caption, type));
#define MessageBox DDISIM_A_OR_W(MessageBox)
DDISIM_SPARE(BOOL, MessageBeep, (UINT type), (type));
DDISIM_CALL(HICON, LoadIconA, HINSTANCE instance, LPCSTR name);
DDISIM_CALL(HICON, LoadIconW, HINSTANCE instance, LPCWSTR name);
#define LoadIcon DDISIM_A_OR_W(LoadIcon)
DDISIM_CALL(HCURSOR, LoadCursorA, HINSTANCE instance, LPCSTR name);
DDISIM_CALL(HCURSOR, LoadCursorW, HINSTANCE instance, LPCWSTR name);
#define LoadCursor DDISIM_A_OR_W(LoadCursor)
DDISIM_CALL(HCURSOR, SetCursor, HCURSOR cursor);
DDISIM_SPARE(int, ShowCursor, (BOOL show), (show));
DDISIM_CALL(int, wsprintfA, LPSTR buffer, LPCSTR format, ...);
DDISIM_CALL(int, wsprintfW, LPWSTR buffer, LPCWSTR format, ...);
#define wsprintf DDISIM_A_OR_W(wsprintf)
DDISIM_CALL(int, wvsprintfA, LPSTR buffer, LPCSTR format, va_list arguments);
DDISIM_CALL(int, wvsprintfW, LPWSTR buffer, LPCWSTR format, va_list arguments);
#define wvsprintf DDISIM_A_OR_W(wvsprintf)

/* Painting */
DDISIM_CALL(HDC, BeginPaint, HWND window, LPPAINTSTRUCT paint);
DDISIM_CALL(BOOL, EndPaint, HWND window, const PAINTSTRUCT* paint);
DDISIM_SPARE(BOOL, InvalidateRect, (HWND window, const RECT* rect, BOOL erase),
             (window, rect, erase));
DDISIM_CALL(BOOL, InvalidateRgn, HWND window, HRGN region, BOOL erase);
DDISIM_SPARE(BOOL, ValidateRect, (HWND window, const RECT* rect), (window, rect));
DDISIM_CALL(BOOL, ValidateRgn, HWND window, HRGN region);
DDISIM_CALL(BOOL, GetUpdateRect, HWND window, LPRECT rect, BOOL erase);
DDISIM_SPARE(BOOL, UpdateWindow, (HWND window), (window));
DDISIM_CALL(BOOL, RedrawWindow, HWND window, const RECT* rect, HRGN region, UINT flags);
DDISIM_CALL(HDC, GetWindowDC, HWND window);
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
