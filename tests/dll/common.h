/* What the drivers in this folder share. Each builds as a module, and as a DLL for x86 and x64. */
#include <stdarg.h>

#include <windef.h>
#include <wingdi.h>

#include <winddi.h>
#include <winerror.h>
#include <winioctl.h>

#include <ioaccess.h>
#include <ntddvdeo.h>

static HANDLE miniport;
static HDEV device;
static HSURF surface;
static HPALETTE palette;

static inline DWORD Ask(DWORD code, PVOID in, DWORD inSize, PVOID out, DWORD outSize) {
    DWORD returned = 0;
    const DWORD error = EngDeviceIoControl(miniport, code, in, inSize, out, outSize, &returned);
    return error == NO_ERROR && returned != outSize ? ERROR_MORE_DATA : error;
}

static inline BYTE* SetModeAndMap(ULONG mode) {
    VIDEO_MEMORY anywhere = {NULL};
    VIDEO_MEMORY_INFORMATION mapped;
    if (Ask(IOCTL_VIDEO_SET_CURRENT_MODE, &mode, sizeof mode, NULL, 0) != NO_ERROR ||
        Ask(IOCTL_VIDEO_MAP_VIDEO_MEMORY, &anywhere, sizeof anywhere, &mapped, sizeof mapped) !=
            NO_ERROR) {
        return NULL;
    }
    return mapped.FrameBufferBase;
}

static inline void Print(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    EngDebugPrint("test: ", (PCHAR)format, arguments);
    va_end(arguments);
}

static inline void SetStyleSteps(ULONG* caps) {
    GDIINFO* info = (GDIINFO*)caps;
    info->xStyleStep = info->yStyleStep = 1;
    info->denStyleStep = 3;
}

VOID APIENTRY DrvCompletePDEV(DHPDEV dhpdev, HDEV hdev) {
    device = hdev;
}

VOID APIENTRY DrvDisablePDEV(DHPDEV dhpdev) {
    EngDeletePalette(palette);
}

#define FUNCTION(name)                                                                             \
    { INDEX_##name, (PFN)(name) }

/* The arguments are the functions besides those that every driver has. */
#define DRIVER(...)                                                                                \
    static DRVFN functions[] = {FUNCTION(DrvEnablePDEV),     FUNCTION(DrvCompletePDEV),            \
                                FUNCTION(DrvDisablePDEV),    FUNCTION(DrvEnableSurface),           \
                                FUNCTION(DrvDisableSurface), __VA_ARGS__};                         \
    BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {           \
        pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;                                             \
        pded->c = sizeof functions / sizeof functions[0];                                          \
        pded->pdrvfn = functions;                                                                  \
        return cj == sizeof *pded;                                                                 \
    }
