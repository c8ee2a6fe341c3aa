#include "players/scene/scene.hpp"

#include "players/scene/arguments.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <tuple>

namespace ddisim {
namespace {

using Dc = DeviceContext;

template <class Result, class... Parameters>
void readAndCall(Result (Dc::*method)(Parameters...), Dc& dc, Arguments& arguments) {
    // Braces evaluate from left to right.
    const std::tuple<std::remove_cvref_t<Parameters>...> values{
        arguments.read<std::remove_cvref_t<Parameters>>()...};
    arguments.end();
    std::apply([&](const auto&... value) { (dc.*method)(value...); }, values);
}

/// For a call whose arguments are just the method's.
template <auto Method>
void plain(Dc& dc, Arguments& arguments) {
    readAndCall(Method, dc, arguments);
}

template <void (Dc::*Method)(Dc::Points)>
void withPoints(Dc& dc, Arguments& arguments) {
    (dc.*Method)(arguments.points());
}

void createPen(Dc& dc, Arguments& arguments) {
    const int style = arguments.penStyle();
    const auto width = arguments.read<double>();
    const auto color = arguments.read<Color>();
    arguments.end();
    if ((style & ~kPenStyleMask) != 0) {
        throw Error("PS_GEOMETRIC, end caps and joins need ExtCreatePen");
    }
    dc.createPen(static_cast<PenStyle>(style), width, color);
}

void extCreatePen(Dc& dc, Arguments& arguments) {
    ExtPen pen = penWithStyle(arguments.penStyle());
    pen.width = arguments.read<double>();
    pen.brush = arguments.skip("BRUSH") ? dc.brush() : arguments.read<Color>();
    while (!arguments.atEnd()) {
        pen.lengths.push_back(arguments.read<double>());
    }
    dc.extCreatePen(pen);
}

void select(Dc& dc, Arguments& arguments, const Brush& brush) {
    arguments.end();
    dc.selectBrush(brush);
}

void createSolidBrush(Dc& dc, Arguments& arguments) {
    select(dc, arguments, arguments.read<Color>());
}

void createHatchBrush(Dc& dc, Arguments& arguments) {
    const auto hatch = arguments.read<Hatch>();
    select(dc, arguments, Brush::hatched(hatch, arguments.read<Color>()));
}

void createPatternBrush(Dc& dc, Arguments& arguments) {
    const int width = arguments.read<int>();
    std::vector<std::uint64_t> rows;
    do {
        rows.push_back(arguments.read<std::uint64_t>());
    } while (!arguments.atEnd());
    dc.selectBrush(Brush::monochrome(width, rows));
}

void nullBrush(Dc& dc, Arguments& arguments) {
    select(dc, arguments, Brush::null());
}

void restoreDc(Dc& dc, Arguments& arguments) {
    const int level = arguments.atEnd() ? -1 : arguments.read<int>();
    arguments.end();
    dc.restoreDC(level);
}

struct SceneCall {
    std::string_view name;
    std::string_view form;
    void (*play)(Dc&, Arguments&);
};

constexpr std::string_view kPairs = "x y pairs, with no count";
constexpr std::string_view kArc = "left top right bottom xStart yStart xEnd yEnd";

/// The commonest come first, since it is searched in order.
constexpr auto kCalls = std::to_array<SceneCall>({
    {"LineTo", "x y", plain<&Dc::lineTo>},
    {"MoveToEx", "x y", plain<&Dc::moveTo>},
    {"Polyline", kPairs, withPoints<&Dc::polyline>},
    {"PolylineTo", kPairs, withPoints<&Dc::polylineTo>},
    {"PolyBezier", kPairs, withPoints<&Dc::polyBezier>},
    {"PolyBezierTo", kPairs, withPoints<&Dc::polyBezierTo>},
    {"Polygon", kPairs, withPoints<&Dc::polygon>},
    {"Rectangle", "left top right bottom", plain<&Dc::rectangle>},
    {"RoundRect", "left top right bottom width height", plain<&Dc::roundRect>},
    {"Ellipse", "left top right bottom", plain<&Dc::ellipse>},
    {"Arc", kArc, plain<&Dc::arc>},
    {"ArcTo", kArc, plain<&Dc::arcTo>},
    {"Chord", kArc, plain<&Dc::chord>},
    {"Pie", kArc, plain<&Dc::pie>},
    {"CreatePen", "style width colour", createPen},
    {"ExtCreatePen", "style width paint [lengths...]", extCreatePen},
    {"CreateSolidBrush", "colour", createSolidBrush},
    {"CreateHatchBrush", "HS_* colour", createHatchBrush},
    {"CreatePatternBrush", "width row...", createPatternBrush},
    {"NullBrush", "", nullBrush},
    {"ClipRect", "RGN_* left top right bottom", plain<&Dc::clipRect>},
    {"SelectClipPath", "RGN_*", plain<&Dc::selectClipPath>},
    {"ResetClip", "", plain<&Dc::resetClip>},
    {"Page", "width height", plain<&Dc::page>},
    {"Clear", "colour", plain<&Dc::clear>},
    {"SetWorldTransform", "m11 m12 m21 m22 dx dy", plain<&Dc::setWorldTransform>},
    {"SetROP2", "R2_*", plain<&Dc::setRop2>},
    {"SetBkMode", "TRANSPARENT or OPAQUE", plain<&Dc::setBkMode>},
    {"SetBkColor", "colour", plain<&Dc::setBkColor>},
    {"SetTextColor", "colour", plain<&Dc::setTextColor>},
    {"SetPolyFillMode", "ALTERNATE or WINDING", plain<&Dc::setPolyFillMode>},
    {"SetMiterLimit", "limit", plain<&Dc::setMiterLimit>},
    {"SetBrushOrgEx", "x y", plain<&Dc::setBrushOrg>},
    {"SetArcDirection", "AD_COUNTERCLOCKWISE or AD_CLOCKWISE", plain<&Dc::setArcDirection>},
    {"SetGraphicsMode", "GM_COMPATIBLE or GM_ADVANCED", plain<&Dc::setGraphicsMode>},
    {"SaveDC", "", plain<&Dc::saveDC>},
    {"RestoreDC", "[level]", restoreDc},
    {"BeginPath", "", plain<&Dc::beginPath>},
    {"EndPath", "", plain<&Dc::endPath>},
    {"CloseFigure", "", plain<&Dc::closeFigure>},
    {"StrokePath", "", plain<static_cast<void (Dc::*)()>(&Dc::strokePath)>},
    {"FillPath", "", plain<&Dc::fillPath>},
    {"StrokeAndFillPath", "", plain<&Dc::strokeAndFillPath>},
    {"FlattenPath", "", plain<&Dc::flattenPath>},
    {"WidenPath", "", plain<&Dc::widenPath>},
});

/// The figures come first in the list.
bool usesPen(const SceneCall& call) {
    static const SceneCall* const kEndOfFigures =
        std::ranges::find(kCalls, "CreatePen", &SceneCall::name);
    return (&call < kEndOfFigures && call.name != "MoveToEx") || call.name.starts_with("Stroke") ||
           call.name == "WidenPath";
}

/// Names that people try, for which the nearest in spelling is no help.
constexpr auto kAbsentCalls = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"SelectObject", "making a pen or brush also selects it"},
    {"DeleteObject", "a scene's pens and brushes need no deleting"},
    {"SetMapMode", "use Page or SetWorldTransform"},
    {"IntersectClipRect", "use ClipRect RGN_AND"},
    {"ExcludeClipRect", "use ClipRect RGN_DIFF"},
    {"AngleArc", "use ArcTo"},
    {"Circle", "use Ellipse"},
    {"SetPixel", "use a LineTo one pixel long"},
    {"TextOut", "text is outside a line simulator"},
    {"BitBlt", "bitmaps are outside a line simulator"},
});

std::string adviceOnUnknown(std::string_view word) {
    for (const auto& [name, advice] : kAbsentCalls) {
        if (equalIgnoringCase(name, word)) {
            return std::string(advice);
        }
    }
    if (word.starts_with('#') || word.starts_with("/*")) {
        return "a comment starts with //";
    }
    if (word.find("\x1B[") != std::string_view::npos) {
        return "it holds a terminal's colour code, so save the scene as plain text";
    }
    return fmt::format("did you mean {}?", nearestName(word, namesOf(kCalls)));
}

} // namespace

PlayReport playScene(std::string_view text, const std::string& name, DeviceContext& dc,
                     const CallListener& listener) {
    Lexer lexer(text);
    Arguments arguments(lexer);
    std::string_view styledPen; // The latest CreatePen that has a style.
    bool styleWasLost = false;
    while (lexer.nextCall()) {
        const std::string_view word = lexer.take();
        const auto* call = std::ranges::find_if(
            kCalls, [&](const SceneCall& known) { return equalIgnoringCase(known.name, word); });
        if (call == kCalls.end()) {
            throw Error(fmt::format("{}:{}: unknown call {}; {}", name, lexer.placeOf(word),
                                    quote(word), adviceOnUnknown(word)));
        }
        if (listener) {
            listener(fmt::format("{}:{}", name, lexer.advanceLineTo(word)), lexer.callFrom(word));
        }
        try {
            arguments.begin(call->form);
            if (!styleWasLost && call->play == createPen &&
                !equalIgnoringCase(lexer.peek(), "PS_SOLID")) {
                styledPen = word;
            }
            call->play(dc, arguments);
            styleWasLost = styleWasLost || (!styledPen.empty() && usesPen(*call) && !dc.inPath() &&
                                            dc.penLosesStyle());
        } catch (const Error& error) {
            const auto* inWord = dynamic_cast<const WordError*>(&error);
            const std::string_view cause = error.what();
            throw Error(fmt::format(
                "{}:{}: {}{}", name, lexer.placeOf(inWord != nullptr ? inWord->word : word),
                cause.starts_with(call->name) ? "" : fmt::format("{}: ", call->name), cause));
        }
    }
    PlayReport report;
    if (styleWasLost) {
        report.warnings.push_back(
            fmt::format("{}:{}: this styled pen is wider than one device pixel, so it draws solid, "
                        "as on Windows; give it width 0 for thin dashes, or use ExtCreatePen with "
                        "PS_GEOMETRIC for wide ones",
                        name, lexer.placeOf(styledPen)));
    }
    if (dc.inPath()) {
        report.warnings.push_back(
            name + ": BeginPath has no EndPath, so the figures after it were not drawn");
    } else if (dc.hasPath()) {
        report.warnings.push_back(name + ": the last path was not drawn; end it with StrokePath, "
                                         "FillPath or StrokeAndFillPath");
    }
    return report;
}

} // namespace ddisim
