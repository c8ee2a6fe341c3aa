// A Win32 clock whose hands move on a timer. Each tick repaints only what they cover.
//
//   cc -shared -fPIC timer_clock.c $(pkg-config --cflags ddisim-win32) -o timer_clock.so
//   ddisim render --program timer_clock.so --device all --time 15:04:30 --run-for 7s
#include <math.h>
#include <windows.h>

#define TICK_TIMER 1

/* A place on the dial, clockwise from twelve. */
static POINT OnDial(double laps, int radius) {
    const double angle = laps * 6.283185307179586;
    const POINT point = {(LONG)lround(radius * sin(angle)), (LONG)lround(radius * cos(angle))};
    return point;
}

static void DrawSpoke(HDC hdc, double laps, int from, int to, int width, COLORREF color) {
    const POINT ends[] = {OnDial(laps, from), OnDial(laps, to)};
    HGDIOBJ old = SelectObject(hdc, CreatePen(PS_SOLID, width, color));
    Polyline(hdc, ends, 2);
    DeleteObject(SelectObject(hdc, old));
}

/* The origin is in the middle, y goes up, and the shorter side is 2,000 units long. */
static void FitDial(HWND window, HDC hdc) {
    RECT client;
    GetClientRect(window, &client);
    SetMapMode(hdc, MM_ISOTROPIC);
    SetWindowExtEx(hdc, 1000, 1000, NULL);
    SetViewportExtEx(hdc, client.right / 2, -client.bottom / 2, NULL);
    SetViewportOrgEx(hdc, client.right / 2, client.bottom / 2, NULL);
}

static void DrawClock(HDC hdc, const SYSTEMTIME* now) {
    const double minutes = now->wMinute + now->wSecond / 60.0;
    Ellipse(hdc, -960, 960, 960, -960);
    for (int mark = 0; mark < 60; ++mark) {
        const BOOL isHour = mark % 5 == 0;
        DrawSpoke(hdc, mark / 60.0, isHour ? 800 : 870, 910, isHour ? 24 : 0, RGB(0, 0, 170));
    }
    DrawSpoke(hdc, (now->wHour + minutes / 60) / 12, -80, 480, 56, RGB(0, 0, 0));
    DrawSpoke(hdc, minutes / 60, -80, 720, 32, RGB(0, 0, 0));
    DrawSpoke(hdc, now->wSecond / 60.0, -160, 760, 0, RGB(170, 0, 0));
}

static void InvalidateHands(HWND window) {
    POINT corners[] = {{-790, 790}, {790, -790}};
    RECT hands;
    HDC hdc = GetDC(window);
    FitDial(window, hdc);
    LPtoDP(hdc, corners, 2);
    ReleaseDC(window, hdc);
    SetRect(&hands, corners[0].x - 1, corners[0].y - 1, corners[1].x + 2, corners[1].y + 2);
    InvalidateRect(window, &hands, TRUE);
}

static LRESULT CALLBACK ClockProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    PAINTSTRUCT paint;
    SYSTEMTIME now;
    switch (message) {
    case WM_CREATE:
        SetTimer(window, TICK_TIMER, 1000, NULL);
        return 0;
    case WM_TIMER:
        InvalidateHands(window);
        return 0;
    case WM_PAINT:
        GetLocalTime(&now);
        FitDial(window, BeginPaint(window, &paint));
        DrawClock(paint.hdc, &now);
        EndPaint(window, &paint);
        return 0;
    case WM_DESTROY:
        KillTimer(window, TICK_TIMER);
        PostQuitMessage(0);
        return 0;
    default:
        return DefWindowProc(window, message, wParam, lParam);
    }
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR commandLine, int show) {
    WNDCLASS kind = {0};
    MSG message;
    kind.style = CS_HREDRAW | CS_VREDRAW;
    kind.lpfnWndProc = ClockProc;
    kind.hInstance = instance;
    kind.hCursor = LoadCursor(NULL, IDC_ARROW);
    kind.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1);
    kind.lpszClassName = TEXT("Clock");
    RegisterClass(&kind);

    HWND window = CreateWindow(kind.lpszClassName, TEXT("Clock"), WS_OVERLAPPEDWINDOW,
                               CW_USEDEFAULT, CW_USEDEFAULT, 640, 480, NULL, NULL, instance, NULL);
    ShowWindow(window, show);
    UpdateWindow(window);
    while (GetMessage(&message, NULL, 0, 0) > 0) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
    return (int)message.wParam;
}
