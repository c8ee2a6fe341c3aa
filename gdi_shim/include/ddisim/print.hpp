// The public types on a stream, as a test framework needs them. These are templates, so that a
// program's own operator is preferred.
#pragma once

#include <ddisim/device_context.hpp>

#include <ostream>
#include <type_traits>

namespace ddisim {
namespace ddisim_printing {

template <class Value, class... Types>
concept OneOf = (std::is_same_v<Value, Types> || ...);

std::string textOf(Color color);
std::string textOf(Pixel pixel);
std::string textOf(Size size);
std::string textOf(WorldPoint point);
std::string textOf(const WorldRect& rect);
std::string textOf(const PixelRect& rect);
std::string textOf(const Transform& transform);
std::string textOf(const Picture& picture);
std::string textOf(const Brush& brush);
std::string textOf(const PixelRegion& region);

} // namespace ddisim_printing

template <class Value>
    requires ddisim_printing::OneOf<Value, Color, Pixel, Size, WorldPoint, WorldRect, PixelRect,
                                    Transform, Picture, Brush, PixelRegion>
std::ostream& operator<<(std::ostream& out, const Value& value) {
    return out << ddisim_printing::textOf(value);
}

/// As its number, which is Win32's where Win32 has one.
template <class Value>
    requires ddisim_printing::OneOf<Value, Rop2, RegionOp, FillMode, EndCap, Join, Packing,
                                    Geometry, Route, TraceDetail, Hatch, Brush::Kind, PenStyle,
                                    PenType, BackgroundMode, ArcDirection, GraphicsMode, Scaling,
                                    DeviceContext::MapMode, DeviceContext::Layout>
std::ostream& operator<<(std::ostream& out, const Value& value) {
    return out << static_cast<long>(value);
}

} // namespace ddisim
