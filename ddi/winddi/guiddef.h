/* Globally unique identifiers, which a driver's DirectDraw code names. */
#ifndef DDISIM_GUIDDEF_H
#define DDISIM_GUIDDEF_H

#include "windef.h"

#ifndef GUID_DEFINED
#define GUID_DEFINED
typedef struct _GUID {
    ULONG Data1;
    USHORT Data2;
    USHORT Data3;
    UCHAR Data4[8];
} GUID;
#endif
typedef GUID IID, CLSID, *LPGUID;
typedef const GUID* LPCGUID;

/* Each file has its own copy, so that none need define INITGUID. */
#define DEFINE_GUID(name, l, w1, w2, b1, b2, b3, b4, b5, b6, b7, b8)                               \
    static const GUID name __attribute__((unused)) = {l, w1, w2, {b1, b2, b3, b4, b5, b6, b7, b8}}

#ifdef __cplusplus
typedef const GUID &REFGUID, &REFIID;
#define IsEqualGUID(a, b) (__builtin_memcmp(&(a), &(b), sizeof(GUID)) == 0)
#else
typedef const GUID *REFGUID, *REFIID;
#define IsEqualGUID(a, b) (__builtin_memcmp((a), (b), sizeof(GUID)) == 0)
#endif
#define IsEqualIID(a, b) IsEqualGUID(a, b)

#endif
