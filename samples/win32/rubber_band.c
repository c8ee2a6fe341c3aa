// A Win32 program whose dotted rubber band follows the mouse, and leaves a shape where it is let
// go. The keys R and E choose a rectangle or an ellipse, and the right button takes the last shape
// back.
//
//   cc -shared -fPIC rubber_band.c $(pkg-config --cflags ddisim-win32) -o rubber_band.so
//   ddisim render --program rubber_band.so --input "down 9 9; up 200 150; key E; down 90 60; move
//   400 300"
#include <windows.h>
#include <windowsx.h>

typedef struct {
    POINT from;
    POINT to;
    BOOL isRound;
} Shape;

static Shape shapes[64];
static int shapeCount;
static Shape band;

static void DrawShape(HDC hdc, const Shape* shape) {
    (shape->isRound ? Ellipse : Rectangle)(hdc, shape->from.x, shape->from.y, shape->to.x,
                                           shape->to.y);
}

/* It inverts what it covers, so drawing it again takes it away. */
static void InvertBand(HDC hdc) {
    HPEN old = SelectPen(hdc, CreatePen(PS_DOT, 0, RGB(0, 0, 0)));
    SelectBrush(hdc, GetStockBrush(NULL_BRUSH));
    SetBkMode(hdc, TRANSPARENT);
    SetROP2(hdc, R2_NOT);
    DrawShape(hdc, &band);
    DeletePen(SelectPen(hdc, old));
}

static void ToggleBand(HWND window) {
    HDC hdc = GetDC(window);
    InvertBand(hdc);
    ReleaseDC(window, hdc);
}

static void OnPaint(HWND window) {
    PAINTSTRUCT paint;
    HDC hdc = BeginPaint(window, &paint);
    for (int i = 0; i < shapeCount; ++i) {
        const COLORREF color = shapes[i].isRound ? RGB(170, 0, 0) : RGB(0, 0, 170);
        HBRUSH old = SelectBrush(
            hdc, CreateHatchBrush(shapes[i].isRound ? HS_DIAGCROSS : HS_BDIAGONAL, color));
        DrawShape(hdc, &shapes[i]);
        DeleteBrush(SelectBrush(hdc, old));
    }
    if (GetCapture() == window) {
        InvertBand(hdc);
    }
    EndPaint(window, &paint);
}

static LRESULT CALLBACK BandProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    const POINT mouse = {GET_X_LPARAM(lParam), GET_Y_LPARAM(lParam)};
    const BOOL isDragging = GetCapture() == window;
    switch (message) {
    case WM_LBUTTONDOWN:
        SetCapture(window);
        band.from = band.to = mouse;
        ToggleBand(window);
        return 0;
    case WM_MOUSEMOVE:
        if (isDragging) {
            ToggleBand(window);
            band.to = mouse;
            ToggleBand(window);
        }
        return 0;
    case WM_LBUTTONUP:
        if (isDragging && shapeCount < (int)ARRAYSIZE(shapes)) {
            band.to = mouse;
            shapes[shapeCount++] = band;
        }
        ReleaseCapture();
        InvalidateRect(window, NULL, TRUE);
        return 0;
    case WM_RBUTTONDOWN:
        shapeCount = max(shapeCount - 1, 0);
        InvalidateRect(window, NULL, TRUE);
        return 0;
    case WM_KEYDOWN:
        if (!isDragging && (wParam == 'E' || wParam == 'R')) {
            band.isRound = wParam == 'E';
        }
        return 0;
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
    kind.lpfnWndProc = BandProc;
    kind.hInstance = instance;
    kind.hCursor = LoadCursor(NULL, IDC_CROSS);
    kind.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1);
    kind.lpszClassName = TEXT("Band");
    RegisterClass(&kind);

    HWND window = CreateWindow(kind.lpszClassName, TEXT("Band"), WS_OVERLAPPEDWINDOW, CW_USEDEFAULT,
                               CW_USEDEFAULT, 640, 480, NULL, NULL, instance, NULL);
    ShowWindow(window, show);
    UpdateWindow(window);
    while (GetMessage(&message, NULL, 0, 0) > 0) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
    return (int)message.wParam;
}
