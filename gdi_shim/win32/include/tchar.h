/* Text that is wide or narrow, as UNICODE chooses. */
#ifndef DDISIM_TCHAR_H
#define DDISIM_TCHAR_H

#include "windows.h"

typedef TCHAR _TCHAR;
#define _T(text) TEXT(text)
#define _TEXT(text) TEXT(text)
#define _tcslen(text) ((size_t)lstrlen(text))
#define _tcscpy lstrcpy
#define _tcscat lstrcat

#ifdef UNICODE
#define _tWinMain wWinMain
#else
#define _tWinMain WinMain
#endif

#endif
