#include "helpers/reference_scene.hpp"

#include <algorithm>
#include <map>
#include <sstream>

namespace reference::testing {
namespace {

using namespace windows;

constexpr int kAnisotropic = 8;
constexpr int kGeometricPen = 0x10000;
constexpr int kRegionAnd = 1;
constexpr int kRegionDiff = 4;

/// Win32's values, except that PatBlt's operations stand for the ROP2 codes that do the same.
double valueOfWord(const std::string& word) {
    // clang-format off
    static const std::map<std::string, int> names{
        {"PS_SOLID", 0}, {"PS_DASH", 1}, {"PS_DOT", 2}, {"PS_DASHDOT", 3}, {"PS_DASHDOTDOT", 4},
        {"PS_NULL", 5}, {"PS_INSIDEFRAME", 6}, {"PS_USERSTYLE", 7}, {"PS_ALTERNATE", 8},
        {"PS_ENDCAP_ROUND", 0}, {"PS_ENDCAP_SQUARE", 0x100}, {"PS_ENDCAP_FLAT", 0x200},
        {"PS_JOIN_ROUND", 0}, {"PS_JOIN_BEVEL", 0x1000}, {"PS_JOIN_MITER", 0x2000},
        {"PS_COSMETIC", 0}, {"PS_GEOMETRIC", kGeometricPen},
        {"PT_CLOSEFIGURE", kCloses}, {"PT_LINETO", kLine}, {"PT_BEZIERTO", kBezier},
        {"PT_MOVETO", kMove},
        {"GM_COMPATIBLE", 1}, {"GM_ADVANCED", 2}, {"AD_COUNTERCLOCKWISE", 1}, {"AD_CLOCKWISE", 2},
        {"TRANSPARENT", 1}, {"OPAQUE", 2}, {"ALTERNATE", 1}, {"WINDING", 2},
        {"MM_ANISOTROPIC", kAnisotropic},
        {"RGN_AND", kRegionAnd}, {"RGN_DIFF", kRegionDiff}, {"RGN_COPY", 5},
        {"R2_XORPEN", 7}, {"R2_COPYPEN", 13},
        {"BLACKNESS", 1}, {"DSTINVERT", 6}, {"PATINVERT", 7}, {"PATCOPY", 13}, {"WHITENESS", 16}};
    // clang-format on
    if (const std::size_t bar = word.find('|'); bar != std::string::npos) {
        return valueOfWord(word.substr(0, bar)) + valueOfWord(word.substr(bar + 1));
    }
    if (word.front() == '#') {
        return std::stoi(word.substr(1), nullptr, 16);
    }
    return names.contains(word) ? names.at(word) : std::stod(word);
}

struct SceneLine {
    std::string name;
    std::vector<double> values;

    explicit SceneLine(const std::string& text) {
        std::istringstream words(text);
        words >> name;
        for (std::string word; words >> word;) {
            values.push_back(valueOfWord(word));
        }
    }

    int whole(std::size_t i) const {
        if (values.at(i) != std::floor(values.at(i))) {
            throw std::invalid_argument(name + " takes whole numbers on Windows");
        }
        return static_cast<int>(values.at(i));
    }
    float real(std::size_t i) const { return static_cast<float>(values.at(i)); }
    Point point(std::size_t i) const { return {whole(i), whole(i + 1)}; }
    Rect rect(std::size_t i) const { return {whole(i), whole(i + 1), whole(i + 2), whole(i + 3)}; }
    Colour colour(std::size_t i) const {
        return {Format{}.colourOf(static_cast<uint32_t>(whole(i)))};
    }
    std::vector<Point> points() const {
        std::vector<Point> all;
        for (std::size_t i = 0; i < values.size(); i += 2) {
            all.push_back(point(i));
        }
        return all;
    }
    std::vector<TypedPoint> typedPoints() const {
        std::vector<TypedPoint> all;
        for (std::size_t i = 0; i < values.size(); i += 3) {
            all.push_back({whole(i), point(i + 1)});
        }
        return all;
    }
    Pen pen() const {
        const int style = whole(0);
        const auto type = (style & kGeometricPen) != 0 ? Pen::Kind::Geometric : Pen::Kind::Cosmetic;
        Pen made{name == "CreatePen" ? Pen::Kind::Plain : type,
                 static_cast<Pen::Style>(style & 0xf),
                 whole(1),
                 colour(2),
                 static_cast<Cap>(style >> 8 & 0xf),
                 static_cast<Join>(style >> 12 & 0xf)};
        for (std::size_t i = 3; i < values.size(); ++i) {
            made.lengths.push_back(whole(i));
        }
        return made;
    }
};

/// False if the line is no such call.
bool setsMapping(Dc& dc, const SceneLine& line) {
    Mapping mapping = dc.mapping();
    const std::map<std::string, Point*> points{{"SetWindowOrgEx", &mapping.windowOrigin},
                                               {"SetWindowExtEx", &mapping.windowExtent},
                                               {"SetViewportOrgEx", &mapping.viewportOrigin},
                                               {"SetViewportExtEx", &mapping.viewportExtent}};
    if (points.contains(line.name)) {
        *points.at(line.name) = line.point(0);
    } else if (line.name == "SetGraphicsMode") {
        mapping.advanced = line.whole(0) == 2;
    } else if (line.name == "SetWorldTransform") {
        mapping.world = {line.real(0), line.real(1), line.real(2),
                         line.real(3), line.real(4), line.real(5)};
    } else if (line.name != "SetMapMode" || line.whole(0) != kAnisotropic) {
        return false;
    }
    dc.setMapping(mapping);
    return true;
}

/// False if the line is no such call.
bool setsState(Dc& dc, const SceneLine& line) {
    const std::string& name = line.name;
    if (name == "CreatePen" || name == "ExtCreatePen") {
        dc.selectPen(line.pen());
    } else if (name == "NullBrush") {
        dc.brush = NullBrush{};
    } else if (name == "CreateSolidBrush") {
        dc.brush = line.colour(0);
    } else if (name == "SetBkMode") {
        dc.inks.opaque = line.whole(0) == 2;
    } else if (name == "SetBkColor") {
        dc.inks.background = line.colour(0);
    } else if (name == "SetROP2") {
        dc.rop2 = line.whole(0);
    } else if (name == "SetPolyFillMode") {
        dc.fillMode = line.whole(0) == 2 ? FillMode::Winding : FillMode::Alternate;
    } else if (name == "SetMiterLimit") {
        dc.miterLimit = line.real(0);
    } else if (name == "SetArcDirection") {
        dc.clockwise = line.whole(0) == 2;
    } else if (name == "ClipRect" && line.whole(0) == kRegionAnd) {
        dc.intersectClipRect(line.rect(1));
    } else if (name == "ClipRect" && line.whole(0) == kRegionDiff) {
        dc.excludeClipRect(line.rect(1));
    } else if (name == "OffsetClipRgn") {
        dc.offsetClip(line.point(0));
    } else {
        return false;
    }
    return true;
}

/// The calls that cannot fail. False if the line is no such call.
bool draws(Dc& dc, const SceneLine& line) {
    const std::string& name = line.name;
    if (name == "MoveToEx") {
        dc.moveTo(line.point(0));
    } else if (name == "LineTo" || name == "PolylineTo") {
        dc.polylineTo(line.points());
    } else if (name == "Polyline") {
        dc.polyline(line.points());
    } else if (name == "Polygon") {
        dc.polygon(line.points());
    } else if (name == "ArcTo") {
        dc.arcTo(line.rect(0), line.point(4), line.point(6));
    } else if (name == "AngleArc") {
        dc.angleArc(line.point(0), line.whole(2), line.real(3), line.real(4));
    } else if (name == "Rectangle") {
        dc.rectangle(line.rect(0));
    } else if (name == "RoundRect") {
        dc.roundRect(line.rect(0), line.point(4));
    } else if (name == "Ellipse") {
        dc.ellipse(line.rect(0));
    } else if (name == "PatBlt") {
        const auto [x, y] = line.point(0);
        dc.patBlt({x, y, x + line.whole(2), y + line.whole(3)}, line.whole(4));
    } else if (name == "SetPixel") {
        dc.setPixel(line.point(0), line.colour(2));
    } else if (name == "BeginPath") {
        dc.beginPath();
    } else {
        return false;
    }
    return true;
}

/// The calls that can fail.
bool succeeds(Dc& dc, const SceneLine& line) {
    const std::string& name = line.name;
    static const std::map<std::string, bool (Dc::*)()> pathCalls{
        {"EndPath", &Dc::endPath},
        {"CloseFigure", &Dc::closeFigure},
        {"FlattenPath", &Dc::flattenPath},
        {"WidenPath", &Dc::widenPath},
        {"StrokePath", &Dc::strokePath},
        {"FillPath", &Dc::fillPath},
        {"StrokeAndFillPath", &Dc::strokeAndFillPath}};
    static const std::map<std::string, bool (Dc::*)(Rect, Point, Point)> arcs{
        {"Arc", &Dc::arc}, {"Chord", &Dc::chord}, {"Pie", &Dc::pie}};
    if (pathCalls.contains(name)) {
        return (dc.*pathCalls.at(name))();
    }
    if (arcs.contains(name)) {
        return (dc.*arcs.at(name))(line.rect(0), line.point(4), line.point(6));
    }
    if (name == "PolyBezier") {
        return dc.polyBezier(line.points());
    }
    if (name == "PolyBezierTo") {
        return dc.polyBezierTo(line.points());
    }
    if (name == "PolyDraw") {
        return dc.polyDraw(line.typedPoints());
    }
    if (name == "SelectClipPath" && line.whole(0) != kRegionDiff) {
        return dc.selectClipPath(line.whole(0) == kRegionAnd);
    }
    throw std::invalid_argument("the reference has no such " + name);
}

} // namespace

std::vector<std::string> playOnReference(windows::Dc& dc, const std::string& scene) {
    std::vector<std::string> failed;
    std::istringstream lines(scene);
    for (std::string text; std::getline(lines, text);) {
        const SceneLine line(text);
        if (!setsMapping(dc, line) && !setsState(dc, line) && !draws(dc, line) &&
            !succeeds(dc, line)) {
            failed.push_back(line.name);
        }
    }
    return failed;
}

ListedPath::ListedPath(const Path& path) {
    for (const Figure& figure : path) {
        add(figure.start, windows::kMove);
        for (const Segment& segment : figure.segments) {
            if (segment.controls) {
                add(segment.controls->front(), windows::kBezier);
                add(segment.controls->back(), windows::kBezier);
            }
            add(segment.end, segment.controls ? windows::kBezier : windows::kLine);
        }
        types.back() |= figure.closed ? windows::kCloses : 0;
    }
}

void ListedPath::add(Fix point, int type) {
    numbers.insert(numbers.end(), {point.x, point.y});
    types.push_back(type);
}

std::vector<std::vector<std::pair<int, int>>> ListedPath::rings() const {
    std::vector<std::vector<std::pair<int, int>>> figures;
    for (std::size_t i = 0; i < types.size(); ++i) {
        if (types[i] == windows::kMove) {
            figures.emplace_back();
        }
        figures.back().emplace_back(numbers[2 * i], numbers[2 * i + 1]);
    }
    for (auto& least : figures) {
        least.erase(std::unique(least.begin(), least.end()), least.end());
        if (least.size() > 1 && least.front() == least.back()) {
            least.pop_back();
        }
        auto ring = least;
        for (std::size_t turn = 0; turn < ring.size(); ++turn) {
            std::ranges::rotate(ring, ring.begin() + 1);
            least = std::min(least, ring);
        }
    }
    std::ranges::sort(figures);
    return figures;
}

} // namespace reference::testing
