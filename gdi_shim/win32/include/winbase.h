/* A program's start and end, errors, time, text and arithmetic. */
#ifndef DDISIM_WINBASE_H
#define DDISIM_WINBASE_H

#include <windef.h>

/* Declares a function. The linker knows it by a longer name, so that the ddisim command can export
 * it without displacing a driver's own function called SetPixel or IntersectRect. */
#ifdef __cplusplus
#define DDISIM_LINKAGE extern "C" __attribute__((visibility("default")))
#else
#define DDISIM_LINKAGE extern __attribute__((visibility("default")))
#endif
#define DDISIM_CALL(result, name, ...)                                                             \
    DDISIM_LINKAGE result name(__VA_ARGS__) __asm__("ddisim_" #name)

/* The same, for a function that a program may well have written for itself while ddisim lacked it.
 * The program's own definition, static or not, is taken in its place: C++ prefers a function to a
 * template, and C lets a gnu_inline function be defined again. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#ifdef __cplusplus
#define DDISIM_FORWARDER(definition)                                                               \
    extern "C++" {                                                                                 \
    template <class = void>                                                                        \
    definition                                                                                     \
    }
#else
#define DDISIM_FORWARDER(definition)                                                               \
    extern __inline __attribute__((gnu_inline, always_inline)) definition
#endif
/* NOLINTEND(bugprone-macro-parentheses) */
#define DDISIM_SPARE(result, name, parameters, arguments)                                          \
    DDISIM_LINKAGE result ddisim_##name parameters;                                                \
    DDISIM_FORWARDER(result name parameters { return ddisim_##name arguments; })                   \
    struct DdisimSemicolon
#define DDISIM_SPARE_VOID(name, parameters, arguments)                                             \
    DDISIM_LINKAGE void ddisim_##name parameters;                                                  \
    DDISIM_FORWARDER(void name parameters { ddisim_##name arguments; })                            \
    struct DdisimSemicolon

#ifdef UNICODE
#define DDISIM_A_OR_W(name) name##W
#define __TEXT(text) L##text
typedef WCHAR TCHAR;
#else
#define DDISIM_A_OR_W(name) name##A
#define __TEXT(text) text
typedef CHAR TCHAR;
#endif
#define TEXT(text) __TEXT(text)
typedef TCHAR *PTSTR, *LPTSTR;
typedef const TCHAR *PCTSTR, *LPCTSTR;

typedef INT* LPINT;
typedef BOOL* LPBOOL;
typedef UINT_PTR WPARAM;
typedef LONG_PTR LPARAM, LRESULT;
typedef LONG HRESULT;
typedef HANDLE HGLOBAL;
typedef WORD ATOM;
typedef DWORD LCID, LCTYPE;
DECLARE_HANDLE(HINSTANCE);
typedef HINSTANCE HMODULE;
typedef struct tagPOINTS {
    SHORT x;
    SHORT y;
} POINTS, *PPOINTS, *LPPOINTS;
typedef struct _SYSTEMTIME {
    WORD wYear;
    WORD wMonth;
    WORD wDayOfWeek;
    WORD wDay;
    WORD wHour;
    WORD wMinute;
    WORD wSecond;
    WORD wMilliseconds;
} SYSTEMTIME, *PSYSTEMTIME, *LPSYSTEMTIME;

#define PASCAL
#define __declspec(attribute) DDISIM_DECLSPEC_##attribute
#define DDISIM_DECLSPEC_dllexport __attribute__((visibility("default")))
#define DDISIM_DECLSPEC_noinline __attribute__((noinline))
#define _countof(array) ARRAYSIZE(array)
#define CopyMemory RtlCopyMemory
#define MoveMemory RtlMoveMemory
#define FillMemory RtlFillMemory
#define ZeroMemory RtlZeroMemory
#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)
#define MAX_PATH 260

#define GMEM_FIXED 0
#define GMEM_MOVEABLE 2
#define GMEM_ZEROINIT 0x40
#define GHND 0x42
#define GPTR 0x40

#define ERROR_GEN_FAILURE 31
#define ERROR_BUFFER_OVERFLOW 111
#define ERROR_NOACCESS 998
#define ERROR_CAN_NOT_COMPLETE 1003
#define ERROR_INVALID_WINDOW_HANDLE 1400
#define ERROR_TLW_WITH_WSCHILD 1406
#define ERROR_CANNOT_FIND_WND_CLASS 1407
#define ERROR_CLASS_ALREADY_EXISTS 1410
#define ERROR_CLASS_DOES_NOT_EXIST 1411
#define ERROR_INVALID_INDEX 1413
#define ERROR_NOT_ENOUGH_QUOTA 1816
#define ERROR_SPL_NO_STARTDOC 3003

#define LOCALE_USER_DEFAULT 0x400
#define LOCALE_SYSTEM_DEFAULT 0x800
#define LOCALE_SDECIMAL 0x0E
#define LOCALE_STHOUSAND 0x0F
#define LOCALE_SDATE 0x1D
#define LOCALE_STIME 0x1E
#define LOCALE_ITIME 0x23
#define LOCALE_ITLZERO 0x25
#define LOCALE_S1159 0x28
#define LOCALE_S2359 0x29

DDISIM_CALL(DWORD, GetLastError, void);
DDISIM_CALL(VOID, SetLastError, DWORD code);
DDISIM_CALL(HGLOBAL, GlobalAlloc, UINT flags, SIZE_T size);
DDISIM_CALL(LPVOID, GlobalLock, HGLOBAL handle);
DDISIM_CALL(BOOL, GlobalUnlock, HGLOBAL handle);
DDISIM_CALL(SIZE_T, GlobalSize, HGLOBAL handle);
DDISIM_CALL(HGLOBAL, GlobalFree, HGLOBAL handle);
DDISIM_CALL(int, MulDiv, int number, int numerator, int denominator);

/* A program defines one of these. Declared here, they keep their plain names in C++. */
DDISIM_LINKAGE int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR commandLine, int show);
DDISIM_LINKAGE int wWinMain(HINSTANCE instance, HINSTANCE previous, LPWSTR commandLine, int show);
DDISIM_CALL(HMODULE, GetModuleHandleA, LPCSTR name);
DDISIM_CALL(HMODULE, GetModuleHandleW, LPCWSTR name);
#define GetModuleHandle DDISIM_A_OR_W(GetModuleHandle)
DDISIM_SPARE_VOID(ExitProcess, (UINT code), (code));
DDISIM_SPARE_VOID(OutputDebugStringA, (LPCSTR text), (text));
DDISIM_SPARE_VOID(OutputDebugStringW, (LPCWSTR text), (text));
#define OutputDebugString DDISIM_A_OR_W(OutputDebugString)

/* Time is simulated. */
DDISIM_SPARE_VOID(Sleep, (DWORD milliseconds), (milliseconds));
DDISIM_SPARE(DWORD, GetTickCount, (void), ());
DDISIM_SPARE(ULONGLONG, GetTickCount64, (void), ());
DDISIM_SPARE(DWORD, timeGetTime, (void), ());
DDISIM_CALL(VOID, GetLocalTime, LPSYSTEMTIME time);
DDISIM_CALL(VOID, GetSystemTime, LPSYSTEMTIME time);

DDISIM_SPARE(int, lstrlenA, (LPCSTR text), (text));
DDISIM_SPARE(int, lstrlenW, (LPCWSTR text), (text));
#define lstrlen DDISIM_A_OR_W(lstrlen)
DDISIM_SPARE(LPSTR, lstrcpyA, (LPSTR to, LPCSTR from), (to, from));
DDISIM_SPARE(LPWSTR, lstrcpyW, (LPWSTR to, LPCWSTR from), (to, from));
#define lstrcpy DDISIM_A_OR_W(lstrcpy)
DDISIM_SPARE(LPSTR, lstrcatA, (LPSTR to, LPCSTR from), (to, from));
DDISIM_SPARE(LPWSTR, lstrcatW, (LPWSTR to, LPCWSTR from), (to, from));
#define lstrcat DDISIM_A_OR_W(lstrcat)
DDISIM_CALL(int, GetLocaleInfoA, LCID locale, LCTYPE type, LPSTR buffer, int room);
DDISIM_CALL(int, GetLocaleInfoW, LCID locale, LCTYPE type, LPWSTR buffer, int room);
#define GetLocaleInfo DDISIM_A_OR_W(GetLocaleInfo)

/* Not in Win32: why this thread's last call to fail did so. It lasts until the next one fails. */
#define DDISIM_WIN32 1
DDISIM_CALL(LPCSTR, DdisimLastErrorText, void);

#endif
