// The calls that take any kind of object.

#include "win32/dc.hpp"

#include <utility>

using namespace ddisim::win32;

HGDIOBJ SelectObject(HDC hdc, HGDIOBJ handle) {
    return withDc(hdc, HGDIOBJ{}, [&](Dc& dc) {
        const std::shared_ptr<Object> object = objectOf(handle, kNoCode);
        HGDIOBJ old = nullptr;
        switch (object->type()) {
        case OBJ_PEN:
        case OBJ_EXTPEN:
            old = std::exchange(dc.state.pen, std::static_pointer_cast<LogicalPen>(object))->handle;
            dc.applyPen();
            return old;
        case OBJ_BRUSH:
            old = std::exchange(dc.state.brush, std::static_pointer_cast<LogicalBrush>(object))
                      ->handle;
            dc.applyBrush();
            return old;
        case OBJ_BITMAP:
            old = dc.state.bitmap ? dc.state.bitmap->handle : nullptr;
            dc.selectBitmap(std::static_pointer_cast<Bitmap>(object));
            return old;
        case OBJ_REGION:
            return reinterpret_cast<HGDIOBJ>(
                INT_PTR{SelectClipRgn(hdc, static_cast<HRGN>(handle))});
        default:
            throw CodedError(kNoCode, "a DC cannot be selected into another");
        }
    });
}

HGDIOBJ GetCurrentObject(HDC hdc, UINT type) {
    return withDc(hdc, HGDIOBJ{}, [&](Dc& dc) {
        switch (type) {
        case OBJ_PEN:
        case OBJ_EXTPEN:
            return dc.state.pen->handle;
        case OBJ_BRUSH:
            return dc.state.brush->handle;
        case OBJ_BITMAP:
            return (dc.state.bitmap ? dc.state.bitmap : Bitmap::stock())->handle;
        default:
            throw ddisim::CallError("a DC has only a pen, a brush and a bitmap");
        }
    });
}

BOOL DeleteObject(HGDIOBJ handle) {
    return guarded(FALSE, [&] {
        if (const std::shared_ptr<Object> object = objectOf(handle, kNoCode); !object->isStock) {
            withdraw(*object);
        }
    });
}

DWORD GetObjectType(HGDIOBJ handle) {
    return guarded(0U, [&] { return objectOf(handle)->type(); });
}

int GetObjectA(HANDLE handle, int size, LPVOID buffer) {
    return guarded(
        0, [&] { return objectOf(handle, kNoCode)->describe(static_cast<DWORD>(size), buffer); });
}

// Only a font's description would differ.
int GetObjectW(HANDLE handle, int size, LPVOID buffer) {
    return GetObjectA(handle, size, buffer);
}
