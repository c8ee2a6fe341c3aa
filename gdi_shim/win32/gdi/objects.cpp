// The calls that take any kind of object.
#include "win32/gdi/dc.hpp"

namespace ddisim::win32 {
namespace {

std::shared_ptr<ToolHandle> newStockObject(int number) {
    Tool tool = stockObject(static_cast<std::uint32_t>(number));
    if (const auto* pen = std::get_if<Pen>(&tool)) {
        return std::make_shared<PenHandle>(*pen,
                                           LOGBRUSH{BS_SOLID, colorRefOf(pen->brush()).bits, 0});
    }
    if (const auto* font = std::get_if<Font>(&tool)) {
        return std::make_shared<FontHandle>(*font);
    }
    if (number == DEFAULT_PALETTE) {
        return std::make_shared<PaletteHandle>(tool);
    }
    const Brush& brush = std::get<Brush>(tool);
    const UINT style = brush.kind() == Brush::Kind::Null ? BS_NULL : BS_SOLID;
    return std::make_shared<BrushHandle>(brush, LOGBRUSH{style, colorRefOf(brush).bits, 0});
}

/// A DC's default object has no handle of its own, and is the stock one.
HGDIOBJ handleOf(const Handle& selected, const std::shared_ptr<Object>& stock) {
    return (selected ? std::static_pointer_cast<Object>(selected) : stock)->handle;
}

HGDIOBJ currentObject(const Dc& dc, DWORD type) {
    // A program can ask for it, but never draw on it.
    static const auto kScreen = asStock(std::make_shared<BitmapHandle>(Bitmap::monochrome({1, 1})));
    const auto& handles = dc.state().handles;
    switch (type) {
    case OBJ_PEN:
    case OBJ_EXTPEN:
        return handleOf(handles.pen, ToolHandle::stock(BLACK_PEN));
    case OBJ_BRUSH:
        return handleOf(handles.brush, ToolHandle::stock(WHITE_BRUSH));
    case OBJ_FONT:
        return handleOf(handles.font, ToolHandle::stock(SYSTEM_FONT));
    case OBJ_PAL:
        return handleOf(handles.palette, ToolHandle::stock(DEFAULT_PALETTE));
    case OBJ_BITMAP:
        return handleOf(handles.bitmap, dc.state().bitmap ? BitmapHandle::stock() : kScreen);
    default:
        throw CallError("a DC has only a pen, a brush, a font, a palette and a bitmap");
    }
}

} // namespace

std::shared_ptr<ToolHandle> ToolHandle::stock(int number) {
    static const auto& kObjects = *new std::map([] {
        std::map<int, std::shared_ptr<ToolHandle>> all;
        for (int each = 0; each <= STOCK_LAST; each += each == NULL_PEN ? 2 : 1) {
            all[each] = asStock(newStockObject(each));
        }
        return all;
    }());
    require(kObjects.contains(number), "there is no such stock object", kNoCode);
    return kObjects.at(number);
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HGDIOBJ GetStockObject(int index) {
    return guarded(HGDIOBJ{}, [&] { return ToolHandle::stock(index)->handle; });
}

HGDIOBJ SelectObject(HDC hdc, HGDIOBJ handle) {
    return withDc(hdc, HGDIOBJ{}, [&](Dc& dc) {
        const std::shared_ptr<Object> object = objectOf(handle, kNoCode);
        if (object->type() == OBJ_REGION) {
            return reinterpret_cast<HGDIOBJ>(
                INT_PTR{SelectClipRgn(hdc, static_cast<HRGN>(handle))});
        }
        require(object->type() != OBJ_DC && object->type() != OBJ_MEMDC,
                "a DC cannot be selected into another", kNoCode);
        require(object->type() != OBJ_PAL, "a palette is for SelectPalette",
                ERROR_INVALID_FUNCTION);
        HGDIOBJ old = currentObject(dc, object->type());
        if (const auto* tool = dynamic_cast<const ToolHandle*>(object.get())) {
            dc.context().select(tool->tool, object);
        } else if (old != handle || dc.type() != OBJ_MEMDC) {
            const std::shared_ptr<Bitmap>& bitmap = static_cast<BitmapHandle&>(*object).bitmap;
            Context::selectBitmap(
                dc.gdi(), object->isStock ? std::make_shared<Bitmap>(*bitmap) : bitmap, object);
        }
        return old;
    });
}

HGDIOBJ GetCurrentObject(HDC hdc, UINT type) {
    return guarded(HGDIOBJ{}, [&] { return currentObject(*objectOf<Dc>(hdc, kNoCode), type); });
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

int GetObjectW(HANDLE handle, int size, LPVOID buffer) {
    return guarded(
        0, [&] { return objectOf(handle, kNoCode)->describe(static_cast<DWORD>(size), buffer); });
}

// Only a font's description differs.
int GetObjectA(HANDLE handle, int size, LPVOID buffer) {
    const auto font = std::dynamic_pointer_cast<FontHandle>(lookUp(handle));
    return font ? guarded(0,
                          [&] { return font->describeNarrowly(static_cast<DWORD>(size), buffer); })
                : GetObjectW(handle, size, buffer);
}
