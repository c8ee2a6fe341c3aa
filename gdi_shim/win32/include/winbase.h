/* Errors, text types and arithmetic. */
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
typedef struct tagPOINTS {
    SHORT x;
    SHORT y;
} POINTS, *PPOINTS, *LPPOINTS;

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
#define ERROR_SPL_NO_STARTDOC 3003

DDISIM_CALL(DWORD, GetLastError, void);
DDISIM_CALL(VOID, SetLastError, DWORD code);
DDISIM_CALL(HGLOBAL, GlobalAlloc, UINT flags, SIZE_T size);
DDISIM_CALL(LPVOID, GlobalLock, HGLOBAL handle);
DDISIM_CALL(BOOL, GlobalUnlock, HGLOBAL handle);
DDISIM_CALL(SIZE_T, GlobalSize, HGLOBAL handle);
DDISIM_CALL(HGLOBAL, GlobalFree, HGLOBAL handle);
DDISIM_CALL(int, MulDiv, int number, int numerator, int denominator);

/* Not in Win32: why this thread's last call to fail did so. It lasts until the next one fails. */
#define DDISIM_WIN32 1
DDISIM_CALL(LPCSTR, DdisimLastErrorText, void);

#endif
