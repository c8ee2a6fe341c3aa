/* A program whose window procedure has the cases in cases.h, and passes every message on. */
#include <stdio.h>
#include <tchar.h>
#include <time.h>
#include <windows.h>
#include <windowsx.h>

#ifndef STYLE
#define STYLE WS_OVERLAPPEDWINDOW
#endif
#ifndef CLASS_STYLE
#define CLASS_STYLE 0
#endif

#ifdef __cplusplus
struct Counter {
    static int& runs() {
        static int count;
        return count;
    }
};
#endif

static int idleTurns;

static LRESULT CALLBACK Procedure(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    switch (message) {
#include "cases.h"
    }
    if (message == WM_DESTROY) {
        PostQuitMessage(0);
    }
    return DefWindowProc(window, message, wParam, lParam);
}

int WINAPI _tWinMain(HINSTANCE instance, HINSTANCE previous, LPTSTR line, int show) {
    WNDCLASSEX kind = {sizeof kind, CLASS_STYLE, Procedure};
    MSG message = {0};
    kind.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1);
    kind.lpszClassName = _T("Frame");
    CreateWindow(MAKEINTATOM(RegisterClassEx(&kind)), _T("Title"), STYLE | WS_VISIBLE, 0, 0, 300,
                 200, NULL, NULL, instance, NULL);
    for (;;) {
#ifdef PEEKS
        if (!PeekMessage(&message, NULL, 0, 0, PM_REMOVE)) {
            ++idleTurns;
            continue;
        }
#else
        GetMessage(&message, NULL, 0, 0);
#endif
#ifndef IGNORES_QUIT
        if (message.message == WM_QUIT) {
            return 0;
        }
#endif
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
}
