// A Win32 chart with labels, drawn on a bitmap and then copied to the window in one call.
//
//   cc -shared -fPIC buffered_chart.c $(pkg-config --cflags ddisim-win32) -o buffered_chart.so
//   ddisim render --program buffered_chart.so --device all
#include <windows.h>

#define MONTHS 6
#define FULL_SCALE 100

static const TCHAR* const kNames[MONTHS] = {TEXT("Jan"), TEXT("Feb"), TEXT("Mar"),
                                            TEXT("Apr"), TEXT("May"), TEXT("Jun")};
static const int kRain[MONTHS] = {82, 64, 71, 45, 38, 22};

static void Label(HDC hdc, UINT align, int x, int y, LPCTSTR text) {
    SetTextAlign(hdc, align);
    TextOut(hdc, x, y, text, lstrlen(text));
}

static int LevelOf(const RECT* plot, int value) {
    return plot->bottom - MulDiv(value, plot->bottom - plot->top, FULL_SCALE);
}

static void DrawScale(HDC hdc, const RECT* plot, int em) {
    HGDIOBJ old = SelectObject(hdc, CreatePen(PS_DOT, 0, RGB(85, 85, 85)));
    for (int value = 0; value <= FULL_SCALE; value += 25) {
        TCHAR text[8];
        MoveToEx(hdc, plot->left, LevelOf(plot, value), NULL);
        LineTo(hdc, plot->right, LevelOf(plot, value));
        wsprintf(text, TEXT("%d"), value);
        Label(hdc, TA_RIGHT, plot->left - em / 3, LevelOf(plot, value) - em / 2, text);
    }
    DeleteObject(SelectObject(hdc, old));
}

static void DrawBars(HDC hdc, const RECT* plot, int em) {
    const int step = (plot->right - plot->left) / MONTHS;
    HGDIOBJ old = SelectObject(hdc, CreateSolidBrush(RGB(0, 0, 170)));
    for (int month = 0; month < MONTHS; ++month) {
        const int middle = plot->left + month * step + step / 2;
        Rectangle(hdc, middle - step / 3, LevelOf(plot, kRain[month]), middle + step / 3,
                  plot->bottom + 1);
        Label(hdc, TA_CENTER, middle, plot->bottom + em / 3, kNames[month]);
    }
    DeleteObject(SelectObject(hdc, old));
}

static void DrawChart(HDC hdc, const RECT* client) {
    const int em = min(client->right, client->bottom) / 18;
    const RECT plot = {3 * em, 3 * em, client->right - em, client->bottom - 2 * em};
    HFONT font =
        CreateFont(em, 0, 0, 0, FW_NORMAL, FALSE, FALSE, FALSE, ANSI_CHARSET, OUT_DEFAULT_PRECIS,
                   CLIP_DEFAULT_PRECIS, DEFAULT_QUALITY, DEFAULT_PITCH, TEXT("Arial"));
    HGDIOBJ old = SelectObject(hdc, font);
    FillRect(hdc, client, GetSysColorBrush(COLOR_WINDOW));
    SetBkMode(hdc, TRANSPARENT);
    Label(hdc, TA_CENTER, client->right / 2, em, TEXT("Rain, in millimetres"));
    DrawScale(hdc, &plot, em);
    DrawBars(hdc, &plot, em);
    DeleteObject(SelectObject(hdc, old));
}

static void OnPaint(HWND window) {
    PAINTSTRUCT paint;
    RECT client;
    GetClientRect(window, &client);
    HDC hdc = BeginPaint(window, &paint);
    HDC buffer = CreateCompatibleDC(hdc);
    HGDIOBJ old = SelectObject(buffer, CreateCompatibleBitmap(hdc, client.right, client.bottom));
    DrawChart(buffer, &client);
    BitBlt(hdc, 0, 0, client.right, client.bottom, buffer, 0, 0, SRCCOPY);
    DeleteObject(SelectObject(buffer, old));
    DeleteDC(buffer);
    EndPaint(window, &paint);
}

static LRESULT CALLBACK ChartProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    switch (message) {
    case WM_ERASEBKGND:
        return TRUE; /* The copy covers everything, and erasing first would flicker. */
    case WM_PAINT:
        OnPaint(window);
        return 0;
    case WM_DESTROY:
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
    kind.lpfnWndProc = ChartProc;
    kind.hInstance = instance;
    kind.hCursor = LoadCursor(NULL, IDC_ARROW);
    kind.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1);
    kind.lpszClassName = TEXT("Chart");
    RegisterClass(&kind);

    HWND window = CreateWindow(kind.lpszClassName, TEXT("Chart"), WS_OVERLAPPEDWINDOW,
                               CW_USEDEFAULT, CW_USEDEFAULT, 640, 480, NULL, NULL, instance, NULL);
    ShowWindow(window, show);
    UpdateWindow(window);
    while (GetMessage(&message, NULL, 0, 0) > 0) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
    return (int)message.wParam;
}
