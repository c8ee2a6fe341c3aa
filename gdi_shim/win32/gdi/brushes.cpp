#include "win32/gdi/objects.hpp"

namespace ddisim::win32 {
namespace {

Brush brushOfPackedDib(const void* packed, UINT usage) {
    ByteReader bytes = ByteReader::trusting(&at(static_cast<const char*>(packed)));
    const DibHeader header(bytes, colorTableOf(usage));
    return patternBrush(header.read(bytes));
}

/// As GetObject gives it back.
LOGBRUSH describedAs(const Brush& brush, const LOGBRUSH& given) {
    switch (brush.kind()) {
    case Brush::Kind::Null:
        return {BS_NULL, 0, 0};
    case Brush::Kind::Solid:
        return {BS_SOLID, given.lbColor, 0};
    case Brush::Kind::Hatched:
        return given;
    default:
        return {given.lbStyle == BS_PATTERN ? UINT{BS_PATTERN} : UINT{BS_DIBPATTERN}, 0,
                given.lbHatch};
    }
}

HBRUSH newBrush(LOGBRUSH log, const char* call = __builtin_FUNCTION()) {
    log.lbStyle = log.lbStyle == BS_PATTERN8X8 ? BS_PATTERN : log.lbStyle;
    const auto make = [&] {
        const Brush brush = brushOf(log);
        return std::make_shared<BrushHandle>(brush, describedAs(brush, log));
    };
    return created<HBRUSH>(make, call);
}

} // namespace

Brush brushOf(const LOGBRUSH& log) {
    auto* source = reinterpret_cast<void*>(log.lbHatch);
    switch (log.lbStyle) {
    case BS_PATTERN:
        return patternBrush(*objectOf<BitmapHandle>(source)->bitmap);
    case BS_DIBPATTERN:
        require(GlobalSize(source) != 0, "the DIB's handle is not from GlobalAlloc");
        [[fallthrough]]; // Such a handle is the memory's own address.
    case BS_DIBPATTERNPT:
        return brushOfPackedDib(source, LOWORD(log.lbColor));
    default:
        return brushOf(static_cast<BrushStyle>(log.lbStyle), ColorRef(log.lbColor), log.lbHatch);
    }
}

std::size_t BrushHandle::describe(std::size_t room, void* buffer) const {
    return describeAs(log_, room, buffer);
}

} // namespace ddisim::win32

using namespace ddisim::win32;

HBRUSH CreateSolidBrush(COLORREF color) {
    return newBrush({BS_SOLID, color, 0});
}

HBRUSH CreateHatchBrush(int hatch, COLORREF color) {
    return newBrush({BS_HATCHED, color, static_cast<ULONG_PTR>(hatch)});
}

HBRUSH CreatePatternBrush(HBITMAP bitmap) {
    return newBrush({BS_PATTERN, 0, reinterpret_cast<ULONG_PTR>(bitmap)});
}

HBRUSH CreateDIBPatternBrush(HGLOBAL packed, UINT usage) {
    return newBrush({BS_DIBPATTERN, usage, reinterpret_cast<ULONG_PTR>(packed)});
}

HBRUSH CreateDIBPatternBrushPt(const VOID* packed, UINT usage) {
    return newBrush({BS_DIBPATTERNPT, usage, reinterpret_cast<ULONG_PTR>(packed)});
}

HBRUSH CreateBrushIndirect(const LOGBRUSH* brush) {
    return guarded(HBRUSH{}, [&] {
        return at(brush).lbStyle == BS_NULL ? GetStockObject(NULL_BRUSH)
                                            : newBrush(*brush, "CreateBrushIndirect");
    });
}
