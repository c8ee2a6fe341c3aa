/* The DirectDraw types that <winddi.h> names. Debian's MinGW lacks this header, and ours use it
 * too. ddisim never starts DirectDraw, so the callbacks have no types of their own. */
#ifndef DDISIM_MINGW_DDRAWINT_H
#define DDISIM_MINGW_DDRAWINT_H

typedef struct _DD_DIRECTDRAW_GLOBAL DD_DIRECTDRAW_GLOBAL, *PDD_DIRECTDRAW_GLOBAL;
typedef struct _DD_SURFACE_LOCAL DD_SURFACE_LOCAL, *PDD_SURFACE_LOCAL;
typedef struct _DD_HALINFO DD_HALINFO, *PDD_HALINFO;
typedef struct _VIDEOMEMORY VIDEOMEMORY, *LPVIDEOMEMORY;

/* MinGW's <ddraw.h> has this too. */
#ifndef __DDRAW_INCLUDED__
typedef struct _DDPIXELFORMAT {
    DWORD dwSize;
    DWORD dwFlags;
    DWORD dwFourCC;
    __extension__ union {
        DWORD dwRGBBitCount;
        DWORD dwYUVBitCount;
        DWORD dwZBufferBitDepth;
        DWORD dwAlphaBitDepth;
    };
    __extension__ union {
        DWORD dwRBitMask;
        DWORD dwYBitMask;
    };
    __extension__ union {
        DWORD dwGBitMask;
        DWORD dwUBitMask;
    };
    __extension__ union {
        DWORD dwBBitMask;
        DWORD dwVBitMask;
    };
    __extension__ union {
        DWORD dwRGBAlphaBitMask;
        DWORD dwYUVAlphaBitMask;
        DWORD dwRGBZBitMask;
        DWORD dwYUVZBitMask;
    };
} DDPIXELFORMAT, *LPDDPIXELFORMAT;
#endif

typedef struct _DD_CALLBACKS {
    DWORD dwSize;
    DWORD dwFlags;
    PVOID DestroyDriver;
    PVOID CreateSurface;
    PVOID SetColorKey;
    PVOID SetMode;
    PVOID WaitForVerticalBlank;
    PVOID CanCreateSurface;
    PVOID CreatePalette;
    PVOID GetScanLine;
    PVOID MapMemory;
} DD_CALLBACKS, *PDD_CALLBACKS;

typedef struct _DD_SURFACECALLBACKS {
    DWORD dwSize;
    DWORD dwFlags;
    PVOID DestroySurface;
    PVOID Flip;
    PVOID SetClipList;
    PVOID Lock;
    PVOID Unlock;
    PVOID Blt;
    PVOID SetColorKey;
    PVOID AddAttachedSurface;
    PVOID GetBltStatus;
    PVOID GetFlipStatus;
    PVOID UpdateOverlay;
    PVOID SetOverlayPosition;
    PVOID reserved4;
    PVOID SetPalette;
} DD_SURFACECALLBACKS, *PDD_SURFACECALLBACKS;

typedef struct _DD_PALETTECALLBACKS {
    DWORD dwSize;
    DWORD dwFlags;
    PVOID DestroyPalette;
    PVOID SetEntries;
} DD_PALETTECALLBACKS, *PDD_PALETTECALLBACKS;

#endif
