// What win32k.sys exports. A service that takes a buffer and its length, or returns memory, has a
// function here to say so. The rest need only to be named.

#include "dll/services/service.hpp"

namespace ddisim::dll {
namespace {

/// The words of a buffer that has `size` bytes.
ULONG* bufferOf(Frame& frame, Pointer at, ULONG size) {
    return frame.needed<ULONG>(at, size / sizeof(ULONG));
}

BOOL enumPath(Frame& frame, PATHOBJ* path, Pointer to) {
    PATHDATA record{};
    const BOOL more = PATHOBJ_bEnum(path, &record);
    disguise(record.pptfx, frame.host.objects.lendPoints(frame.host.outermost(), path, record));
    frame.host.codec.write(to.address, record);
    return more;
}

void startClipLines(Frame& frame, PATHOBJ* path, CLIPOBJ* clip, SURFOBJ* surface, Pointer attrs) {
    PATHOBJ_vEnumStartClipLines(
        path, clip, surface,
        frame.host.objects.keepAttrs(frame.host.outermost(), path, attrs.address));
}

BOOL enumClipLines(Frame& frame, PATHOBJ* path, ULONG size, Pointer to) {
    const BOOL more =
        PATHOBJ_bEnumClipLines(path, size, reinterpret_cast<CLIPLINE*>(bufferOf(frame, to, size)));
    frame.host.objects.returnStyleState(path);
    return more;
}

template <auto Add>
BOOL addPoints(Frame& frame, PATHOBJ* path, Pointer points, ULONG count) {
    return Add(path, frame.needed<POINTFIX>(points, count), count);
}

template <class Object, auto Delete>
void deleteObject(Frame& frame, Pointer object) {
    Delete(static_cast<Object*>(frame.host.objects.disown(object.address, typeid(Object))));
}

BOOL enumClip(Frame& frame, CLIPOBJ* clip, ULONG size, Pointer to) {
    return CLIPOBJ_bEnum(clip, size, bufferOf(frame, to, size));
}

BOOL applyTransform(Frame& frame, XFORMOBJ* transform, ULONG mode, ULONG count, Pointer from,
                    Pointer to) {
    return XFORMOBJ_bApplyXform(transform, mode, count, frame.array<POINTL>(from, count),
                                frame.array<POINTL>(to, count));
}

Pointer allocateBrush(Frame& frame, BRUSHOBJ* brush, ULONG size) {
    const bool made =
        frame.memory.hasRoomFor(size) && BRUSHOBJ_pvAllocRbrush(brush, size) != nullptr;
    return {made ? frame.host.objects.showRealization(brush) : 0};
}

Pointer realizedBrush(Frame& frame, BRUSHOBJ* brush) {
    BRUSHOBJ_pvGetRbrush(brush);
    return {frame.host.objects.showRealization(brush)};
}

Pointer colorVector(Frame& frame, XLATEOBJ* colors) {
    const ULONG* table = XLATEOBJ_piVector(colors);
    return {table == nullptr
                ? 0
                : frame.host.objects.lendCopy(frame.host.outermost(),
                                              bytesOf(colors->pulXlate, colors->cEntries))};
}

ULONG translationPalette(Frame& frame, XLATEOBJ* colors, ULONG which, ULONG count, Pointer to) {
    return XLATEOBJ_cGetPalette(colors, which, count, frame.needed<ULONG>(to, count));
}

HPALETTE createPalette(Frame& frame, ULONG mode, ULONG count, Pointer colors, FLONG red,
                       FLONG green, FLONG blue) {
    return EngCreatePalette(mode, count,
                            mode == PAL_INDEXED ? frame.array<ULONG>(colors, count) : nullptr, red,
                            green, blue);
}

ULONG paletteColors(Frame& frame, PALOBJ* palette, ULONG first, ULONG count, Pointer to) {
    return PALOBJ_cGetColors(palette, first, count, frame.needed<ULONG>(to, count));
}

HBITMAP createBitmap(Frame& frame, SIZEL size, LONG stride, ULONG format, FLONG flags,
                     Pointer lowest) {
    const std::int64_t least = (std::int64_t{size.cx} * depthOf(format) + 31) / 32 * 4;
    const Objects::Bits bits = frame.host.objects.pinBits(
        lowest.address, stride == 0 ? least : std::max(stride, 0), size, format);
    HBITMAP bitmap = EngCreateBitmap(size, stride, format, flags, bits.topRow.get());
    frame.host.objects.mirror(bitmap, bits);
    return bitmap;
}

BOOL associateSurface(Frame& frame, HSURF surface, HDEV device, FLONG hooks) {
    const BOOL done = EngAssociateSurface(surface, device, hooks);
    frame.host.objects.mirror(surface);
    return done;
}

BOOL modifySurface(Frame& frame, HSURF handle, HDEV device, FLONG hooks, FLONG flags, DHSURF own,
                   Pointer topRow, LONG stride, Pointer /*reserved*/) {
    Objects::Bits bits;
    if (const Surface* surface = Engine::current().surfaces.find(handle);
        surface != nullptr && stride != 0) {
        bits = frame.host.objects.pinBits(topRow.address, stride, surface->sizlBitmap,
                                          surface->iBitmapFormat);
    }
    const BOOL done =
        EngModifySurface(handle, device, hooks, flags, own, bits.topRow.get(), stride, nullptr);
    frame.host.objects.mirror(handle, done != FALSE ? bits : Objects::Bits{});
    return done;
}

Pointer lockSurface(Frame& frame, HSURF surface) {
    return {EngLockSurface(surface) == nullptr ? 0 : frame.host.objects.mirror(surface)};
}

BOOL deleteSurface(Frame& frame, HSURF surface) {
    const BOOL done = EngDeleteSurface(surface);
    if (done != FALSE) {
        frame.host.objects.forget(surface);
    }
    return done;
}

Pointer allocate(Frame& frame, ULONG flags, ULONG size, ULONG tag) {
    void* block = frame.memory.hasRoomFor(size) ? EngAllocMem(flags, size, tag) : nullptr;
    return {block == nullptr ? 0 : frame.memory.open(Engine::current().heap->blockAt(block))};
}

Pointer allocateUser(Frame& frame, SIZE_T size, ULONG tag) {
    return size > MAXDWORD ? Pointer{}
                           : allocate(frame, FL_ZERO_MEMORY, static_cast<ULONG>(size), tag);
}

/// GDI complains of anything that is not a block, so the frame stands for an address that is
/// nothing.
void release(Frame& frame, Pointer block) {
    void* ours = frame.memory.identify(block.address);
    EngFreeMem(ours != nullptr || block.address == 0 ? ours : &frame);
}

/// Only the two requests about mapping have pointers in their buffers.
DWORD controlDevice(Frame& frame, HANDLE device, DWORD code, Pointer in, DWORD inSize, Pointer out,
                    DWORD outSize, DWORD* returned) {
    if (code != IOCTL_VIDEO_MAP_VIDEO_MEMORY && code != IOCTL_VIDEO_UNMAP_VIDEO_MEMORY) {
        return EngDeviceIoControl(device, code, frame.array<BYTE>(in, inSize), inSize,
                                  frame.array<BYTE>(out, outSize), outSize, returned);
    }
    const bool given = in.address != 0 && inSize >= frame.wordSize();
    VIDEO_MEMORY request{
        given ? frame.memory.identify(frame.memory.load(in.address, frame.wordSize())) : nullptr};
    VIDEO_MEMORY_INFORMATION mapped{};
    const ULONG size = frame.host.codec.sizeOf<VIDEO_MEMORY_INFORMATION>();
    const bool hasRoom = out.address != 0 && outSize >= size;
    const DWORD error = EngDeviceIoControl(device, code, given ? &request : nullptr, sizeof request,
                                           hasRoom ? &mapped : nullptr, sizeof mapped, returned);
    if (mapped.VideoRamBase != nullptr) {
        disguise(mapped.VideoRamBase, frame.memory.open(Engine::current().miniport.videoMemory()));
        mapped.FrameBufferBase = mapped.VideoRamBase;
        frame.host.codec.write(out.address, mapped);
        if (returned != nullptr) {
            *returned = size;
        }
    }
    return error;
}

ULONG saveFloatingPoint(Frame& frame, Pointer buffer, ULONG size) {
    if (buffer.address != 0 && size != 0) {
        frame.host.machine.audit().checkFloatState();
    }
    return EngSaveFloatingPointState(frame.array<BYTE>(buffer, size), size);
}

BOOL restoreFloatingPoint(Frame& frame, Pointer buffer) {
    frame.host.machine.audit().restoreFloatState();
    return EngRestoreFloatingPointState(frame.array<BYTE>(buffer, 1));
}

BOOL createEvent(Frame& frame, Pointer to) {
    PEVENT event = nullptr;
    const BOOL made = EngCreateEvent(&event);
    frame.memory.store(to.address, frame.wordSize(), frame.host.codec.toGuest(event));
    return made;
}

const std::vector<Service> kGdiServices{
    DDISIM_SERVICE(PATHOBJ_vEnumStart),
    service("PATHOBJ_bEnum", enumPath),
    service("PATHOBJ_vEnumStartClipLines", startClipLines, {2}),
    service("PATHOBJ_bEnumClipLines", enumClipLines),
    DDISIM_SERVICE(PATHOBJ_vGetBounds),
    DDISIM_SERVICE(PATHOBJ_bMoveTo),
    service("PATHOBJ_bPolyLineTo", addPoints<PATHOBJ_bPolyLineTo>),
    service("PATHOBJ_bPolyBezierTo", addPoints<PATHOBJ_bPolyBezierTo>),
    DDISIM_SERVICE(PATHOBJ_bCloseFigure),
    DDISIM_SERVICE(EngCreatePath),
    service("EngDeletePath", deleteObject<PATHOBJ, EngDeletePath>),

    DDISIM_SERVICE(CLIPOBJ_cEnumStart),
    service("CLIPOBJ_bEnum", enumClip),
    DDISIM_SERVICE(CLIPOBJ_ppoGetPath),
    DDISIM_SERVICE(EngCreateClip),
    service("EngDeleteClip", deleteObject<CLIPOBJ, EngDeleteClip>),

    DDISIM_SERVICE(XFORMOBJ_iGetXform, 1, 2),
    service("XFORMOBJ_bApplyXform", applyTransform, {1}),

    service("BRUSHOBJ_pvAllocRbrush", allocateBrush),
    service("BRUSHOBJ_pvGetRbrush", realizedBrush),
    DDISIM_SERVICE(BRUSHOBJ_ulGetBrushColor),
    DDISIM_BLIND_SERVICE(BRUSHOBJ_hGetColorTransform),
    DDISIM_SERVICE(XLATEOBJ_iXlate, 1),
    service("XLATEOBJ_piVector", colorVector, {1}),
    service("XLATEOBJ_cGetPalette", translationPalette, {1}),
    service("EngCreatePalette", createPalette),
    DDISIM_SERVICE(EngDeletePalette),
    service("PALOBJ_cGetColors", paletteColors),

    service("EngCreateBitmap", createBitmap),
    DDISIM_SERVICE(EngCreateDeviceSurface),
    DDISIM_SERVICE(EngCreateDeviceBitmap),
    service("EngAssociateSurface", associateSurface),
    service("EngModifySurface", modifySurface),
    service("EngLockSurface", lockSurface),
    DDISIM_BLIND_SERVICE(EngUnlockSurface),
    service("EngDeleteSurface", deleteSurface),

    service("EngAllocMem", allocate),
    service("EngFreeMem", release),
    service("EngAllocUserMem", allocateUser),
    service("EngFreeUserMem", release),
    service("EngDeviceIoControl", controlDevice, {7}),
    DDISIM_SERVICE(EngCreateSemaphore),
    DDISIM_SERVICE(EngAcquireSemaphore),
    DDISIM_SERVICE(EngReleaseSemaphore),
    DDISIM_SERVICE(EngIsSemaphoreOwned),
    DDISIM_SERVICE(EngIsSemaphoreOwnedByCurrentThread),
    DDISIM_SERVICE(EngDeleteSemaphore),
    service("EngCreateEvent", createEvent),
    DDISIM_SERVICE(EngSetEvent),
    DDISIM_SERVICE(EngClearEvent),
    DDISIM_SERVICE(EngReadStateEvent),
    DDISIM_SERVICE(EngWaitForSingleObject, 2),
    DDISIM_SERVICE(EngDeleteEvent),
    service("EngSaveFloatingPointState", saveFloatingPoint),
    service("EngRestoreFloatingPointState", restoreFloatingPoint),
    DDISIM_SERVICE(EngQueryPerformanceCounter),
    DDISIM_SERVICE(EngQueryPerformanceFrequency),
    DDISIM_SERVICE(EngMulDiv),
    DDISIM_SERVICE(EngDebugBreak),
    DDISIM_SERVICE(EngSetLastError),
    DDISIM_SERVICE(EngGetLastError),

    DDISIM_BLIND_SERVICE(EngStretchBlt),
    DDISIM_BLIND_SERVICE(EngStretchBltROP),
    DDISIM_BLIND_SERVICE(EngTransparentBlt),
    DDISIM_BLIND_SERVICE(EngAlphaBlend),
    DDISIM_BLIND_SERVICE(EngGradientFill),
    DDISIM_BLIND_SERVICE(EngTextOut),
    DDISIM_BLIND_SERVICE(EngSetPointerShape),
    DDISIM_BLIND_SERVICE(EngMovePointer),
    DDISIM_BLIND_SERVICE(FONTOBJ_vGetInfo),
    DDISIM_BLIND_SERVICE(STROBJ_vEnumStart),
    DDISIM_BLIND_SERVICE(STROBJ_bEnum),
    DDISIM_BLIND_SERVICE(STROBJ_bEnumPositionsOnly),
    DDISIM_BLIND_SERVICE(STROBJ_bGetAdvanceWidths),
    DDISIM_BLIND_SERVICE(STROBJ_dwGetCodePage),
    DDISIM_BLIND_SERVICE(STROBJ_fxBreakExtra),
    DDISIM_BLIND_SERVICE(STROBJ_fxCharacterExtra),
};

} // namespace

std::span<const Service> gdiServices() {
    return kGdiServices;
}

} // namespace ddisim::dll
