#include "dll/image/win32k_exports.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ddisim::dll {
namespace {

/// The names in MinGW's <winddi.h> and libwin32k.a, each between spaces.
constexpr std::string_view kWin32kExports =
    " "
    "BRUSHOBJ_hGetColorTransform BRUSHOBJ_pvAllocRbrush BRUSHOBJ_pvGetRbrush "
    "BRUSHOBJ_ulGetBrushColor CLIPOBJ_bEnum CLIPOBJ_cEnumStart CLIPOBJ_ppoGetPath "
    "EngAcquireSemaphore EngAllocMem EngAllocPrivateUserMem EngAllocUserMem EngAlphaBlend "
    "EngAssociateSurface EngBitBlt EngCheckAbort EngClearEvent EngComputeGlyphSet "
    "EngControlSprites EngCopyBits EngCreateBitmap EngCreateClip EngCreateDeviceBitmap "
    "EngCreateDeviceSurface EngCreateDriverObj EngCreateEvent EngCreatePalette EngCreatePath "
    "EngCreateSemaphore EngCreateWnd EngDebugBreak EngDebugPrint EngDeleteClip EngDeleteDriverObj "
    "EngDeleteEvent EngDeleteFile EngDeletePalette EngDeletePath EngDeleteSafeSemaphore "
    "EngDeleteSemaphore EngDeleteSurface EngDeleteWnd EngDeviceIoControl EngDitherColor "
    "EngEnumForms EngEraseSurface EngFillPath EngFindImageProcAddress EngFindResource "
    "EngFntCacheAlloc EngFntCacheFault EngFntCacheLookUp EngFreeMem EngFreeModule "
    "EngFreePrivateUserMem EngFreeUserMem EngGetCurrentCodePage EngGetCurrentProcessId "
    "EngGetCurrentThreadId EngGetDriverName EngGetFileChangeTime EngGetFilePath EngGetForm "
    "EngGetLastError EngGetPrinter EngGetPrinterData EngGetPrinterDataFileName "
    "EngGetPrinterDriver EngGetProcessHandle EngGetType1FontList EngGradientFill "
    "EngHangNotification EngInitializeSafeSemaphore EngIsSemaphoreOwned "
    "EngIsSemaphoreOwnedByCurrentThread EngLineTo EngLoadImage EngLoadModule "
    "EngLoadModuleForWrite EngLockDirectDrawSurface EngLockDriverObj EngLockSurface "
    "EngLpkInstalled EngMapEvent EngMapFile EngMapFontFile EngMapFontFileFD EngMapModule "
    "EngMarkBandingSurface EngModifySurface EngMovePointer EngMulDiv EngMultiByteToUnicodeN "
    "EngMultiByteToWideChar EngPaint EngPlgBlt EngProbeForRead EngProbeForReadAndWrite "
    "EngQueryDeviceAttribute EngQueryFileTimeStamp EngQueryLocalTime EngQueryPalette "
    "EngQueryPerformanceCounter EngQueryPerformanceFrequency EngQuerySystemAttribute "
    "EngReadStateEvent EngReleaseSemaphore EngRestoreFloatingPointState EngSaveFloatingPointState "
    "EngSecureMem EngSetEvent EngSetLastError EngSetPointerShape EngSetPointerTag "
    "EngSetPrinterData EngSort EngStretchBlt EngStretchBltROP EngStrokeAndFillPath EngStrokePath "
    "EngTextOut EngTransparentBlt EngUnicodeToMultiByteN EngUnloadImage "
    "EngUnlockDirectDrawSurface EngUnlockDriverObj EngUnlockSurface EngUnmapEvent EngUnmapFile "
    "EngUnmapFontFile EngUnmapFontFileFD EngUnsecureMem EngWaitForSingleObject "
    "EngWideCharToMultiByte EngWritePrinter FLOATOBJ_Add FLOATOBJ_AddFloat FLOATOBJ_AddLong "
    "FLOATOBJ_Div FLOATOBJ_DivFloat FLOATOBJ_DivLong FLOATOBJ_Equal FLOATOBJ_EqualLong "
    "FLOATOBJ_GetFloat FLOATOBJ_GetLong FLOATOBJ_GreaterThan FLOATOBJ_GreaterThanLong "
    "FLOATOBJ_LessThan FLOATOBJ_LessThanLong FLOATOBJ_Mul FLOATOBJ_MulFloat FLOATOBJ_MulLong "
    "FLOATOBJ_Neg FLOATOBJ_SetFloat FLOATOBJ_SetLong FLOATOBJ_Sub FLOATOBJ_SubFloat "
    "FLOATOBJ_SubLong FONTOBJ_cGetAllGlyphHandles FONTOBJ_cGetGlyphs FONTOBJ_pQueryGlyphAttrs "
    "FONTOBJ_pfdg FONTOBJ_pifi FONTOBJ_pjOpenTypeTablePointer FONTOBJ_pvTrueTypeFontFile "
    "FONTOBJ_pwszFontFilePaths FONTOBJ_pxoGetXform FONTOBJ_vGetInfo HTUI_DeviceColorAdjustment "
    "HT_ComputeRGBGammaTable HT_Get8BPPFormatPalette HT_Get8BPPMaskPalette HeapVidMemAllocAligned "
    "PALOBJ_cGetColors PATHOBJ_bCloseFigure PATHOBJ_bEnum PATHOBJ_bEnumClipLines PATHOBJ_bMoveTo "
    "PATHOBJ_bPolyBezierTo PATHOBJ_bPolyLineTo PATHOBJ_vEnumStart PATHOBJ_vEnumStartClipLines "
    "PATHOBJ_vGetBounds RtlUpcaseUnicodeChar STROBJ_bEnum STROBJ_bEnumPositionsOnly "
    "STROBJ_bGetAdvanceWidths STROBJ_dwGetCodePage STROBJ_fxBreakExtra STROBJ_fxCharacterExtra "
    "STROBJ_vEnumStart VidMemFree WNDOBJ_bEnum WNDOBJ_cEnumStart WNDOBJ_vSetConsumer "
    "XFORMOBJ_bApplyXform XFORMOBJ_iGetFloatObjXform XFORMOBJ_iGetXform XLATEOBJ_cGetPalette "
    "XLATEOBJ_hGetColorTransform XLATEOBJ_iXlate XLATEOBJ_piVector ";

/// A compiler calls these unasked. No list says which of them each Windows exports, so they get the
/// benefit of the doubt.
bool isCompilersHelper(std::string_view name) {
    return std::ranges::any_of(
        std::to_array<std::string_view>({"mem", "Rtl", "__", "_all", "_aull", "_chkstk", "_ftol",
                                         "_except_handler", "_global_unwind", "_local_unwind",
                                         "_abnormal_termination"}),
        [&](std::string_view start) { return name.starts_with(start); });
}

} // namespace

std::string objectionTo(const PeImage::Import& import) {
    if (!equalIgnoringCase(import.library, "win32k.sys")) {
        return fmt::format("it imports {} from {}, and a display driver that imports from anything "
                           "but win32k.sys does not load",
                           import.name, import.library);
    }
    if (kWin32kExports.find(" " + import.name + " ") == std::string_view::npos &&
        !isCompilersHelper(import.name)) {
        return fmt::format("it imports {}, which win32k.sys lacks, so it would not load",
                           import.name);
    }
    return {};
}

} // namespace ddisim::dll
