/* The part of Win32 that a drawing program uses. What is not declared is not there. */
#ifndef DDISIM_WINDOWS_H
#define DDISIM_WINDOWS_H

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>

/* As macros, min and max would break the C++ library. These give way to std::min and std::max. */
#if defined(__cplusplus) && !defined(NOMINMAX)
#define NOMINMAX
extern "C++" {
template <class A, class B>
inline auto min(A a, B b) -> decltype(a + b) {
    return a < b ? a : b;
}
template <class A, class B>
inline auto max(A a, B b) -> decltype(a + b) {
    return a > b ? a : b;
}
}
#endif

#include <windef.h>
#include <wingdi.h>

#include "winbase.h"

#include "ddisim_gdi_calls.h"
#include "winuser.h"

/* Microsoft's <math.h> has this name. */
#ifndef _hypot
#define _hypot hypot
#endif

/* The C library's wcslen counts units of 32 bits. */
#if __SIZEOF_WCHAR_T__ == 2
#ifdef __cplusplus
extern "C++" {
#include <cwchar>
}
#else
#include <wchar.h>
#endif
DDISIM_LINKAGE size_t ddisim_wcslen(LPCWSTR text);
#ifdef __cplusplus
namespace std {
using ::ddisim_wcslen;
}
#endif
#define wcslen ddisim_wcslen
#endif

#endif
