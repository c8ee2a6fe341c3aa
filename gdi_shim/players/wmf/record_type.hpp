#pragma once

#include <cstdint>
#include <string>

namespace ddisim::wmf {

/// The records of [MS-WMF] 2.1.1, by the low byte of their function, which alone decides it.
// clang-format off
#define DDISIM_WMF_RECORDS(X)                                                                      \
    X(Eof, 0x00) X(SetBkColor, 0x01) X(SetBkMode, 0x02) X(SetMapMode, 0x03) X(SetRop2, 0x04)       \
    X(SetRelAbs, 0x05) X(SetPolyFillMode, 0x06) X(SetStretchBltMode, 0x07)                         \
    X(SetTextCharExtra, 0x08) X(SetTextColor, 0x09) X(SetTextJustification, 0x0A)                  \
    X(SetWindowOrg, 0x0B) X(SetWindowExt, 0x0C) X(SetViewportOrg, 0x0D) X(SetViewportExt, 0x0E)    \
    X(OffsetWindowOrg, 0x0F) X(ScaleWindowExt, 0x10) X(OffsetViewportOrg, 0x11)                    \
    X(ScaleViewportExt, 0x12) X(LineTo, 0x13) X(MoveTo, 0x14) X(ExcludeClipRect, 0x15)             \
    X(IntersectClipRect, 0x16) X(Arc, 0x17) X(Ellipse, 0x18) X(FloodFill, 0x19) X(Pie, 0x1A)       \
    X(Rectangle, 0x1B) X(RoundRect, 0x1C) X(PatBlt, 0x1D) X(SaveDc, 0x1E) X(SetPixel, 0x1F)        \
    X(OffsetClipRgn, 0x20) X(TextOut, 0x21) X(BitBlt, 0x22) X(StretchBlt, 0x23) X(Polygon, 0x24)   \
    X(Polyline, 0x25) X(Escape, 0x26) X(RestoreDc, 0x27) X(FillRegion, 0x28) X(FrameRegion, 0x29)  \
    X(InvertRegion, 0x2A) X(PaintRegion, 0x2B) X(SelectClipRegion, 0x2C) X(SelectObject, 0x2D)     \
    X(SetTextAlign, 0x2E) X(Chord, 0x30) X(SetMapperFlags, 0x31) X(ExtTextOut, 0x32)               \
    X(SetDibToDev, 0x33) X(SelectPalette, 0x34) X(RealizePalette, 0x35) X(AnimatePalette, 0x36)    \
    X(SetPalEntries, 0x37) X(PolyPolygon, 0x38) X(ResizePalette, 0x39) X(DibBitBlt, 0x40)          \
    X(DibStretchBlt, 0x41) X(DibCreatePatternBrush, 0x42) X(StretchDib, 0x43)                      \
    X(ExtFloodFill, 0x48) X(SetLayout, 0x49) X(DeleteObject, 0xF0) X(CreatePalette, 0xF7)          \
    X(CreatePatternBrush, 0xF9) X(CreatePenIndirect, 0xFA) X(CreateFontIndirect, 0xFB)             \
    X(CreateBrushIndirect, 0xFC) X(CreateRegion, 0xFF)
// clang-format on

enum class RecordType : std::uint8_t {
#define DDISIM_ENUMERATOR(name, number) name = (number),
    DDISIM_WMF_RECORDS(DDISIM_ENUMERATOR)
#undef DDISIM_ENUMERATOR
};

} // namespace ddisim::wmf
