/* A DLL that goes wrong in the way that the width of its mode chooses. */
#include "common.h"

VOID NTAPI ExFreePool(PVOID block); /* The kernel has it, and ddisim does not. */

static LONG way;
static const ULONG constant = 1;

static void RunBytes(const char* code) {
    ((void (*)(void))code)();
}

static ULONG Recurse(ULONG depth) {
    volatile ULONG room[64] = {depth};
    return room[0] == 0 ? 0 : Recurse(depth + 1) + room[1];
}

static __attribute__((noinline)) void Smash(void) {
    volatile BYTE room[8];
    for (volatile int i = 0; i < 64; ++i) {
        room[i] = 'A';
    }
}

static void MisuseProcessor(void) {
    volatile int zero = 0;
    switch (way) {
    case 1:
        *(volatile int*)(ULONG_PTR)zero = 1;
        break;
    case 2:
        *(volatile ULONG*)&constant = 2;
        break;
    case 3:
        __asm__("ud2");
        break;
    case 4:
        __asm__(".byte 0xFF, 0xEB"); /* A far jump to a register, on which Unicorn aborts. */
        break;
    case 5:
        zero = way / zero;
        break;
    case 6:
        __asm__("int3");
        break;
    case 7:
        __asm__("hlt");
        break;
    case 8:
        Smash();
        break;
    case 9:
        Recurse(1);
        break;
    case 10:
        RunBytes(NULL);
        break;
    case 11:
        while (zero == 0) {
        }
        break;
    default:
        break;
    }
}

static void MisuseServices(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                           LINEATTRS* attrs) {
    const SIZEL size = {4096, 4096};
    PATHDATA record;
    BYTE* block = EngAllocMem(0, 16, 0);
    switch (way) {
    case 20:
        ExFreePool(NULL);
        break;
    case 21:
        EngFreeMem(block);
        *(volatile BYTE*)block = 1;
        break;
    case 22:
        ((volatile BYTE*)block)[2000] = 1;
        break;
    case 23:
        PATHOBJ_bEnum((PATHOBJ*)pco, &record);
        break;
    case 24:
        PATHOBJ_bEnum(ppo, (PATHDATA*)&constant);
        break;
    case 25:
        CLIPOBJ_bEnum(pco, 0xFFFFFFF0, (ULONG*)block);
        break;
    case 26:
        EngPaint(EngLockSurface((HSURF)EngCreateBitmap(size, 0, BMF_32BPP, 0, block)), NULL, pbo,
                 NULL, R2_COPYPEN);
        break;
    case 27:
        pso->sizlBitmap = size;
        pso->lDelta = 4 * size.cx;
        EngPaint(pso, NULL, pbo, NULL, R2_COPYPEN);
        break;
    case 28:
        attrs->pstyle = (FLOAT_LONG*)block;
        attrs->cstyle = 1 << 30;
        EngStrokePath(pso, ppo, pco, NULL, pbo, NULL, attrs, R2_COPYPEN);
        break;
    case 29:
        PATHOBJ_vEnumStart(NULL);
        break;
    case 30:
        Print("%s", (char*)64);
        break;
    case 31:
        memset(block, 0, (SIZE_T)-way);
        break;
    case 32:
        EngDeleteSurface(pso->hsurf);
        break;
    case 33:
        EngFreeMem(block + 1);
        break;
    case 34:
        for (;;) {
            PATHOBJ_vEnumStart(ppo);
        }
    case 35:
        EngPaint(pso, pco, &(BRUSHOBJ){0xFFFFFFFF, NULL, 0}, NULL, R2_COPYPEN);
        break;
    case 36:
        attrs->fl = LA_ALTERNATE;
        pco->iDComplexity = DC_COMPLEX;
        EngStrokePath(pso, ppo, pco, NULL, NULL, NULL, attrs, R2_NOT);
        PATHOBJ_bEnumClipLines(ppo, 64, (CLIPLINE*)block);
        break;
    default:
        break;
    }
    EngFreeMem(block);
}

BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    MisuseProcessor();
    MisuseServices(pso, ppo, pco, pbo, plineattrs);
    BRUSHOBJ_pvGetRbrush(pbo);
    return EngStrokePath(pso, ppo, pco, pxo, pbo, pptlBrushOrg, plineattrs, mix);
}

BOOL APIENTRY DrvRealizeBrush(BRUSHOBJ* pbo, SURFOBJ* psoTarget, SURFOBJ* psoPattern,
                              SURFOBJ* psoMask, XLATEOBJ* pxlo, ULONG iHatch) {
    return way == 40 && BRUSHOBJ_pvGetRbrush(pbo) != NULL;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    way = (LONG)pdm->dmPelsWidth - 100;
    if (way == 41) {
        __asm__("ud2");
    }
    SetStyleSteps(pdevcaps);
    pdi->flGraphicsCaps = GCAPS_GEOMETRICWIDE;
    return (DHPDEV)&way;
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    const SIZEL size = {100, 100};
    surface = (HSURF)EngCreateBitmap(size, 0, BMF_32BPP, BMF_TOPDOWN, NULL);
    EngAssociateSurface(surface, device, HOOK_STROKEPATH);
    return surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    if (way == 42) {
        __asm__("ud2");
    }
    EngDeleteSurface(surface);
}

DRIVER(FUNCTION(DrvStrokePath), FUNCTION(DrvRealizeBrush))
