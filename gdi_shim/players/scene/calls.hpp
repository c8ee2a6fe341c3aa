// A call as a value. A scene is read into these and printed from them, and the tools build them.
#pragma once

#include <ddisim/device_context.hpp>

#include <algorithm>
#include <tuple>
#include <variant>

namespace ddisim::calls {

// The arguments that are not DeviceContext's own types.

/// PS_* constants, joined by `|`.
struct PenFlags {
    int bits = 0;
};
/// What ExtCreatePen draws with: a colour, or with none the selected brush.
struct PenPaint {
    std::optional<Color> color;
};
/// A ternary raster operation, such as PATCOPY.
enum class Rop3 : std::uint32_t {};
struct TypedPoint {
    std::uint8_t type = kMoveTo;
    WorldPoint point;
};
/// A number that a scene may leave out.
template <int Default>
struct Optional {
    int number = Default;
};
using Level = Optional<-1>;

// The calls that are more than one method.

void createPen(DeviceContext& dc, PenFlags style, double width, Color color);
void extCreatePen(DeviceContext& dc, PenFlags style, double width, PenPaint paint,
                  const std::vector<double>& lengths);
void createSolidBrush(DeviceContext& dc, Color color);
void createHatchBrush(DeviceContext& dc, Hatch hatch, Color color);
void createPatternBrush(DeviceContext& dc, int width, const std::vector<std::uint64_t>& rows);
void nullBrush(DeviceContext& dc);
void polyDraw(DeviceContext& dc, const std::vector<TypedPoint>& points);
void patBlt(DeviceContext& dc, WorldPoint corner, WorldPoint size, Rop3 rop);
void createFont(DeviceContext& dc, double height, const std::string& face, Optional<400> weight,
                Optional<0> italic, Optional<0> escapement);
void textOut(DeviceContext& dc, WorldPoint at, const std::string& text);
void restoreDc(DeviceContext& dc, Level level);

template <std::size_t Length>
struct Words {
    // NOLINTNEXTLINE(google-explicit-constructor, modernize-avoid-c-arrays)
    constexpr Words(const char (&given)[Length]) { std::copy_n(given, Length, text); }
    char text[Length]{}; // NOLINT(modernize-avoid-c-arrays)
};

template <class Parameter>
using Held = std::conditional_t<std::is_same_v<Parameter, DeviceContext::Points>,
                                std::vector<WorldPoint>, std::remove_cvref_t<Parameter>>;

template <class... Parameters>
struct WithArguments {
    explicit WithArguments(Held<Parameters>... values) : arguments(std::move(values)...) {}
    std::tuple<Held<Parameters>...> arguments;
};

template <class Result, class... Parameters>
WithArguments<Parameters...> argumentsOf(Result (DeviceContext::*)(Parameters...));
template <class... Parameters>
WithArguments<Parameters...> argumentsOf(void (*)(DeviceContext&, Parameters...));

/// `Form` names the arguments, for messages. They are those of `Function`, which makes the call.
template <Words Name, Words Form, auto Function>
struct CallOf : decltype(argumentsOf(Function)) {
    using Base = decltype(argumentsOf(Function));
    using Base::Base;

    static constexpr std::string_view kName = Name.text;
    static constexpr std::string_view kForm = Form.text;

    void makeOn(DeviceContext& dc) const {
        std::apply([&](const auto&... value) { std::invoke(Function, dc, value...); },
                   this->arguments);
    }
};

using Dc = DeviceContext;
template <Words Name, void (Dc::*Method)(Dc::Points)>
using WithPoints = CallOf<Name, "x y pairs, with no count", Method>;
template <Words Name, auto Method>
using WithArc = CallOf<Name, "left top right bottom xStart yStart xEnd yEnd", Method>;

using MoveToEx = CallOf<"MoveToEx", "x y", &Dc::moveTo>;
using LineTo = CallOf<"LineTo", "x y", &Dc::lineTo>;
using Polyline = WithPoints<"Polyline", &Dc::polyline>;
using PolylineTo = WithPoints<"PolylineTo", &Dc::polylineTo>;
using PolyBezier = WithPoints<"PolyBezier", &Dc::polyBezier>;
using PolyBezierTo = WithPoints<"PolyBezierTo", &Dc::polyBezierTo>;
using Polygon = WithPoints<"Polygon", &Dc::polygon>;
using PolyDraw = CallOf<"PolyDraw", "triples of PT_* x y, with no count", polyDraw>;
using Rectangle = CallOf<"Rectangle", "left top right bottom", &Dc::rectangle>;
using RoundRect = CallOf<"RoundRect", "left top right bottom width height", &Dc::roundRect>;
using Ellipse = CallOf<"Ellipse", "left top right bottom", &Dc::ellipse>;
using Arc = WithArc<"Arc", &Dc::arc>;
using ArcTo = WithArc<"ArcTo", &Dc::arcTo>;
using Chord = WithArc<"Chord", &Dc::chord>;
using Pie = WithArc<"Pie", &Dc::pie>;
using AngleArc = CallOf<"AngleArc", "x y radius start sweep", &Dc::angleArc>;
using StrokePath = CallOf<"StrokePath", "", static_cast<void (Dc::*)()>(&Dc::strokePath)>;
using StrokeAndFillPath = CallOf<"StrokeAndFillPath", "", &Dc::strokeAndFillPath>;
using WidenPath = CallOf<"WidenPath", "", &Dc::widenPath>;

using CreatePen = CallOf<"CreatePen", "style width colour", createPen>;
using ExtCreatePen = CallOf<"ExtCreatePen", "style width paint [lengths...]", extCreatePen>;
using CreateSolidBrush = CallOf<"CreateSolidBrush", "colour", createSolidBrush>;
using CreateHatchBrush = CallOf<"CreateHatchBrush", "HS_* colour", createHatchBrush>;
using CreatePatternBrush = CallOf<"CreatePatternBrush", "width row...", createPatternBrush>;
using NullBrush = CallOf<"NullBrush", "", nullBrush>;

using CreateFont =
    CallOf<"CreateFont", "height \"face\" [weight [italic [escapement]]]", createFont>;
using SetTextAlign = CallOf<"SetTextAlign", "TA_*", &Dc::setTextAlign>;
using TextOut = CallOf<"TextOut", "x y \"text\", with no length", textOut>;

using Clear = CallOf<"Clear", "colour", &Dc::clear>;
using PatBlt = CallOf<"PatBlt", "x y width height, and PATCOPY or its like", patBlt>;
using SetPixel = CallOf<"SetPixel", "x y colour", &Dc::setPixel>;

using ClipRect = CallOf<"ClipRect", "RGN_* left top right bottom", &Dc::clipRect>;
using SelectClipPath = CallOf<"SelectClipPath", "RGN_*", &Dc::selectClipPath>;
using OffsetClipRgn = CallOf<"OffsetClipRgn", "x y", &Dc::offsetClip>;
using ResetClip = CallOf<"ResetClip", "", &Dc::resetClip>;

using Page = CallOf<"Page", "width height", &Dc::page>;
using SetWorldTransform =
    CallOf<"SetWorldTransform", "m11 m12 m21 m22 dx dy", &Dc::setWorldTransform>;
using SetMapMode = CallOf<"SetMapMode", "MM_*", &Dc::setMapMode>;
using SetWindowOrgEx = CallOf<"SetWindowOrgEx", "x y", &Dc::setWindowOrg>;
using SetWindowExtEx = CallOf<"SetWindowExtEx", "width height", &Dc::setWindowExt>;
using SetViewportOrgEx = CallOf<"SetViewportOrgEx", "x y", &Dc::setViewportOrg>;
using SetViewportExtEx = CallOf<"SetViewportExtEx", "width height", &Dc::setViewportExt>;
using SetLayout = CallOf<"SetLayout", "LAYOUT_RTL or 0", &Dc::setLayout>;

using SetROP2 = CallOf<"SetROP2", "R2_*", &Dc::setRop2>;
using SetBkMode = CallOf<"SetBkMode", "TRANSPARENT or OPAQUE", &Dc::setBkMode>;
using SetBkColor = CallOf<"SetBkColor", "colour", &Dc::setBkColor>;
using SetTextColor = CallOf<"SetTextColor", "colour", &Dc::setTextColor>;
using SetPolyFillMode = CallOf<"SetPolyFillMode", "ALTERNATE or WINDING", &Dc::setPolyFillMode>;
using SetMiterLimit = CallOf<"SetMiterLimit", "limit", &Dc::setMiterLimit>;
using SetBrushOrgEx = CallOf<"SetBrushOrgEx", "x y", &Dc::setBrushOrg>;
using SetArcDirection =
    CallOf<"SetArcDirection", "AD_COUNTERCLOCKWISE or AD_CLOCKWISE", &Dc::setArcDirection>;
using SetGraphicsMode =
    CallOf<"SetGraphicsMode", "GM_COMPATIBLE or GM_ADVANCED", &Dc::setGraphicsMode>;
using SaveDC = CallOf<"SaveDC", "", &Dc::saveDC>;
using RestoreDC = CallOf<"RestoreDC", "[level]", restoreDc>;

using BeginPath = CallOf<"BeginPath", "", &Dc::beginPath>;
using EndPath = CallOf<"EndPath", "", &Dc::endPath>;
using CloseFigure = CallOf<"CloseFigure", "", &Dc::closeFigure>;
using FillPath = CallOf<"FillPath", "", &Dc::fillPath>;
using FlattenPath = CallOf<"FlattenPath", "", &Dc::flattenPath>;

/// The commonest come first, since a name is searched for in order. Those from LineTo to WidenPath
/// use the pen.
using Call = std::variant<
    MoveToEx, LineTo, Polyline, PolylineTo, PolyBezier, PolyBezierTo, Polygon, PolyDraw, Rectangle,
    RoundRect, Ellipse, Arc, ArcTo, Chord, Pie, AngleArc, StrokePath, StrokeAndFillPath, WidenPath,
    CreatePen, ExtCreatePen, CreateSolidBrush, CreateHatchBrush, CreatePatternBrush, NullBrush,
    Clear, PatBlt, SetPixel, ClipRect, SelectClipPath, OffsetClipRgn, ResetClip, Page,
    SetWorldTransform, SetMapMode, SetWindowOrgEx, SetWindowExtEx, SetViewportOrgEx,
    SetViewportExtEx, SetLayout, SetROP2, SetBkMode, SetBkColor, SetTextColor, SetPolyFillMode,
    SetMiterLimit, SetBrushOrgEx, SetArcDirection, SetGraphicsMode, SaveDC, RestoreDC, BeginPath,
    EndPath, CloseFigure, FillPath, FlattenPath, CreateFont, SetTextAlign, TextOut>;

void make(const Call& call, DeviceContext& dc);
bool usesPen(const Call& call);
std::string_view nameOf(const Call& call);

/// As a line of a scene, without its line end. Reading that gives the same call.
std::string textOf(const Call& call);
std::string sceneOf(std::span<const Call> calls);

} // namespace ddisim::calls
