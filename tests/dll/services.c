/* Tries the services, the miniport and what compilers rely on, and prints each check that fails.
 * It is for the VGA. Built in Microsoft's style it also uses __try and the security cookie. */
#include "common.h"

#define CHECK(condition) Check(condition, #condition)

static int passed;

static void Check(BOOL holds, const char* text) {
    passed += holds != FALSE;
    if (!holds) {
        Print("FAILED %s", text);
    }
}

#ifdef _MSC_VER
/* What Microsoft's libraries link into a driver. The loader finds the cookie by the configuration.
 */
int _fltused;
ULONG_PTR __security_cookie = 0xBB40E64E;
const ULONG_PTR _load_config_used[16] = {
    sizeof _load_config_used, [15] = (ULONG_PTR)&__security_cookie};

__declspec(naked) void __fastcall __security_check_cookie(ULONG_PTR cookie) {
    __asm__("cmp ___security_cookie, %ecx; jne 1f; ret; 1: int $0x29");
}

static void TryMicrosoftsWays(void) {
    ULONG quotient, remainder;
    __asm__ volatile("push $0; push $7; push $0; push $100; call __alldvrm"
                     : "=a"(quotient), "=c"(remainder)
                     :
                     : "ebx", "edx", "memory");
    CHECK(quotient == 14 && remainder == 2);
    CHECK(__security_cookie != 0xBB40E64E);
    __try {
        CHECK(EngMulDiv(7, 3, 2) == 11);
    } __except (1) {
        CHECK(FALSE);
    }
}
#endif

static void TryMiniport(void) {
    VIDEO_NUM_MODES modes;
    VIDEO_POINTER_CAPABILITIES pointer;
    VIDEO_MEMORY memory = {&modes};
    ULONG mode = 99;
    USHORT pastTheEnd[] = {1, 16, 0};
    CHECK(Ask(IOCTL_VIDEO_QUERY_NUM_AVAIL_MODES, NULL, 0, &modes, sizeof modes) == NO_ERROR);
    CHECK(modes.NumModes == 1 && modes.ModeInformationLength == sizeof(VIDEO_MODE_INFORMATION));
    CHECK(Ask(IOCTL_VIDEO_QUERY_AVAIL_MODES, NULL, 0, &modes, sizeof modes) ==
          ERROR_INSUFFICIENT_BUFFER);
    CHECK(Ask(IOCTL_VIDEO_SET_CURRENT_MODE, &mode, sizeof mode, NULL, 0) ==
          ERROR_INVALID_PARAMETER);
    CHECK(Ask(IOCTL_VIDEO_QUERY_POINTER_CAPABILITIES, NULL, 0, &pointer, sizeof pointer) ==
              NO_ERROR &&
          pointer.Flags == 0);
    CHECK(Ask(IOCTL_VIDEO_SET_PALETTE_REGISTERS, pastTheEnd, 6, NULL, 0) ==
          ERROR_INVALID_PARAMETER);
    CHECK(Ask(IOCTL_VIDEO_SET_COLOR_REGISTERS, pastTheEnd, 6, NULL, 0) ==
          ERROR_INSUFFICIENT_BUFFER);
    CHECK(Ask(CTL_CODE(FILE_DEVICE_VIDEO, 0x800, METHOD_BUFFERED, FILE_ANY_ACCESS), NULL, 0, NULL,
              0) == ERROR_INVALID_FUNCTION);
    CHECK(EngDeviceIoControl(&modes, IOCTL_VIDEO_RESET_DEVICE, NULL, 0, NULL, 0, &mode) ==
          ERROR_INVALID_HANDLE);
    BYTE* screen = SetModeAndMap(0);
    CHECK(Ask(IOCTL_VIDEO_UNMAP_VIDEO_MEMORY, &memory, sizeof memory, NULL, 0) ==
          ERROR_INVALID_PARAMETER);
    memory.RequestedVirtualAddress = screen;
    CHECK(Ask(IOCTL_VIDEO_UNMAP_VIDEO_MEMORY, &memory, sizeof memory, NULL, 0) == NO_ERROR);
}

static void TryArithmetic(void) {
    volatile LONGLONG big = -7000000000LL;
    volatile double half = 0.5;
    volatile BYTE frame[20000]; /* More than a page, so the compiler probes the stack. */
    frame[0] = frame[sizeof frame - 1] = 9;
    CHECK(frame[0] + frame[sizeof frame - 1] == 18);
    CHECK(big / 3 == -2333333333LL && big % 3 == -1 && (ULONGLONG)-big / 7 == 1000000000);

    BYTE state[512] = {0};
    const ULONG size = EngSaveFloatingPointState(NULL, 0);
    CHECK(size != 0 && size <= sizeof state && EngSaveFloatingPointState(state, size));
    CHECK((LONG)(half * 15) == 7);
    CHECK(EngRestoreFloatingPointState(state));

    FLOATOBJ value;
    FLOATOBJ other;
    FLOATOBJ_SetLong(&value, 7);
    FLOATOBJ_SetLong(&other, -2);
    FLOATOBJ_Div(&value, &other);
    FLOATOBJ_AddLong(&value, 1);
    CHECK(FLOATOBJ_LessThan(&value, &other) && FLOATOBJ_GreaterThanLong(&value, -3));
    CHECK(FLOATOBJ_GetLong(&value) == -2);
#ifdef __i386__
    FLOATOBJ one = {0x40000000, 2};
    CHECK(FLOATOBJ_EqualLong(&one, 1));
    FLOATOBJ_MulFloat(&value, 0x3F000000); /* 0.5, which leaves -1.25. */
    CHECK(FLOATOBJ_GetFloat(&value) == (LONG)0xBFA00000);
#endif
}

static void TryObjects(void) {
    const SIZEL size = {8, 2};
    BYTE bits[16] = {0};
    HSEMAPHORE lock = EngCreateSemaphore();
    EngAcquireSemaphore(lock);
    CHECK(EngIsSemaphoreOwned(lock));
    EngReleaseSemaphore(lock);
    CHECK(!EngIsSemaphoreOwned(lock));
    EngDeleteSemaphore(lock);
    PEVENT event;
    CHECK(EngCreateEvent(&event) && EngSetEvent(event) == 0 && EngWaitForSingleObject(event, NULL));
    CHECK(EngDeleteEvent(event));

    /* Bottom-up, on the stack, with a brush, a clip and a path that are all the driver's own. */
    HSURF bitmap = (HSURF)EngCreateBitmap(size, 8, BMF_8BPP, 0, bits);
    SURFOBJ* locked = EngLockSurface(bitmap);
    CHECK(locked->hsurf == bitmap && locked->pvBits == bits && locked->pvScan0 == bits + 8 &&
          locked->lDelta == -8);
    BRUSHOBJ brush = {5, NULL, 0};
    CLIPOBJ clip = {0, {1, 0, 3, 2}, DC_RECT, FC_RECT, TC_RECTANGLES, 0};
    CHECK(EngLineTo(locked, &clip, &brush, 0, 0, 8, 0, NULL, R2_COPYPEN));
    CHECK(bits[8] == 0 && bits[9] == 5 && bits[10] == 5 && bits[11] == 0);
    PATHOBJ* path = EngCreatePath();
    POINTFIX points[] = {{0, 16}, {64, 16}};
    PATHDATA record;
    PATHOBJ_bMoveTo(path, points[0]);
    PATHOBJ_bPolyLineTo(path, points + 1, 1);
    PATHOBJ_vEnumStart(path);
    CHECK(!PATHOBJ_bEnum(path, &record) && record.count == 2 && record.pptfx[1].x == 64 &&
          record.pptfx[0].y == 16);
    EngDeletePath(path);
    CHECK(EngBitBlt(locked, NULL, NULL, NULL, NULL, &clip.rclBounds, NULL, NULL, NULL, NULL, 0));
    CHECK(EngSetPointerShape(locked, NULL, NULL, NULL, 0, 0, 0, 0, NULL, 0) == SPS_ERROR);
    EngUnlockSurface(locked);
    CHECK(EngDeleteSurface(bitmap) && !EngDeleteSurface(bitmap));
    CHECK(EngDeleteSurface((HSURF)EngCreateDeviceBitmap(NULL, size, BMF_4BPP)));
    EngDebugBreak();
}

/* A banked driver copies the miniport's code to the pool and calls it. Its bitmap starts far before
 * the one bank that is in view. */
static void TryBanks(void) {
    VIDEO_BANK_SELECT header;
    CHECK(Ask(IOCTL_VIDEO_GET_BANK_SELECT_CODE, NULL, 0, &header, sizeof header) == NO_ERROR);
    VIDEO_BANK_SELECT* whole = EngAllocMem(0, header.Size, 0);
    CHECK(Ask(IOCTL_VIDEO_GET_BANK_SELECT_CODE, NULL, 0, whole, header.Size) == NO_ERROR);
    ((void (*)(void))((ULONG_PTR)whole + whole->CodeOffset))();
    EngFreeMem(whole);

    const SIZEL size = {1024, 768};
    BYTE* bank = EngAllocMem(FL_ZERO_MEMORY, 1024 * 64, 0);
    HSURF bitmap = (HSURF)EngCreateBitmap(size, 1024, BMF_8BPP, BMF_TOPDOWN,
                                          (PVOID)((ULONG_PTR)bank - (ULONG_PTR)1024 * 640));
    SURFOBJ* locked = EngLockSurface(bitmap);
    BRUSHOBJ brush = {5, NULL, 0};
    CLIPOBJ clip = {0, {0, 640, 1024, 704}, DC_RECT, FC_RECT, TC_RECTANGLES, 0};
    CHECK(EngLineTo(locked, &clip, &brush, 3, 0, 3, 768, NULL, R2_COPYPEN) && bank[3] == 5);
    EngUnlockSurface(locked);
    EngDeleteSurface(bitmap);
    EngFreeMem(bank);
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    static const WCHAR wide[] = {'w', 'i', 'd', 'e', 0};
    miniport = hDriver;
#ifdef _MSC_VER
    TryMicrosoftsWays();
#endif
    TryMiniport();
    TryArithmetic();
    TryObjects();
    TryBanks();
    Print("%d passed", passed);
    Print("%ws %S %-4s|%5.2s %ld %I64x %#06x %.2f %c%%", wide, wide, "a", "narrow", -5, 1ULL << 40,
          255, 0.25, 'z');
    SetStyleSteps(pdevcaps);
    return (DHPDEV)&passed;
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    const SIZEL size = {16, 16};
    surface = (HSURF)EngCreateBitmap(size, 0, BMF_32BPP, 0, NULL);
    EngAssociateSurface(surface, device, 0);
    return surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    EngDeleteSurface(surface);
}

DRIVER()
