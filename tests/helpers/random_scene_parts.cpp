// The mappings, pens, points and calls that random scenes are made of.
#include "helpers/random_scenes.hpp"

#include "helpers/reference_scene.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace reference::testing {

unsigned seedsToTry() {
    const char* count = std::getenv("DDISIM_REFERENCE_SEEDS"); // NOLINT(concurrency-mt-unsafe)
    return count == nullptr ? 300 : static_cast<unsigned>(std::stoul(count));
}

void RandomScene::add(const std::string& call, const std::vector<int>& numbers) {
    std::string line = call;
    for (const int number : numbers) {
        line += " " + std::to_string(number);
    }
    lastFailed_ = !playOnReference(dc_, line).empty();
    text_ += line + "\n";
}

/// Scales from 1/16 to 3, mirrored or not. Each is a power of two or a ratio of odd numbers, so no
/// rounding is a tie that the last bit of an inexact scale would decide.
void RandomScene::addMapMode() {
    const int viewport = between(24, 96) | 1;
    const int window = oneIn(3) ? viewport * oneOf({1, 2, 4, 16}) : between(32, 400) | 1;
    const int otherWindow = oneIn(2) ? window : between(window * 2 / 3, window * 3 / 2) | 1;
    add("SetMapMode MM_ANISOTROPIC");
    add("SetWindowExtEx", {oneIn(8) ? -window : window, otherWindow});
    add("SetViewportExtEx", {oneIn(4) ? -viewport : viewport, oneIn(3) ? -viewport : viewport});
    if (oneIn(2) && !wholeOffsets_) {
        add("SetWindowOrgEx", {between(-200, 200), between(-200, 200)});
    }
    if (oneIn(2)) {
        add("SetViewportOrgEx", {between(-40, 40), between(-40, 40)});
    }
}

void RandomScene::addWorldTransform(bool mayTurn) {
    const auto scale = [&] { return oneOf({0.25, 0.3, 0.5, 0.7, 1.0, 1.0, 1.5, 2.0}); };
    const double x = scale() * oneOf({1, 1, 1, -1});
    const double y = std::abs(x) * oneOf({1.0, 1.0, 1.0, -1.0, 0.75, 1.3, -1.5});
    const double angle = mayTurn && oneIn(2) ? between(1, 627) / 100.0 : 0;
    const double shear = mayTurn && oneIn(6) ? between(1, 5) / 10.0 : 0;
    const Vec across = rotated({x, 0}, angle);
    const Vec down = rotated({shear * y, y}, angle);
    const double dx = between(-160, 160) / (wholeOffsets_ ? 1 : oneOf({1.0, 4.0, 10.0}));
    const double dy = oneIn(2) ? 0 : between(-40, 40);
    // Single precision, written out in full, so that a reader of either precision has the same.
    std::string call = "SetWorldTransform";
    for (const double value : {across.x, across.y, down.x, down.y, dx, dy}) {
        call += fmt::format(" {}", double{static_cast<float>(value)} + 0.0);
    }
    add(call);
}

void RandomScene::addMapping(bool mayTurn) {
    const bool advanced = oneIn(2);
    if (advanced) {
        add("SetGraphicsMode GM_ADVANCED");
    }
    if (advanced && !oneIn(3)) {
        addWorldTransform(mayTurn);
    } else if (!oneIn(4)) {
        addMapMode();
    }
}

void RandomScene::addModes() {
    add(oneOf({"SetArcDirection AD_CLOCKWISE", "SetArcDirection AD_COUNTERCLOCKWISE"}));
    if (oneIn(2)) {
        add(oneOf({"SetROP2 R2_XORPEN", "SetPolyFillMode WINDING", "SetBkMode TRANSPARENT",
                   "SetBkColor #00ff00", "SetMiterLimit 2"}));
    }
}

void RandomScene::addThinPen() {
    add(oneOf({"CreatePen PS_SOLID 0 #c00000", "CreatePen PS_SOLID 0 #c00000",
               "CreatePen PS_INSIDEFRAME 0 #c00000", "CreatePen PS_DOT 0 #c00000",
               "CreatePen PS_DASHDOT 0 #c00000", "ExtCreatePen PS_COSMETIC|PS_DASH 1 #c00000"}));
}

/// In the direction in which the mapping shrinks it most.
int RandomScene::logicalWidth(int leastPixels, int mostPixels) {
    const Matrix matrix = mapping().matrix();
    const double scale = std::min(norm(matrix.apply({1, 0})), norm(matrix.apply({0, 1})));
    return static_cast<int>(std::ceil(between(4 * leastPixels, 4 * mostPixels) / (4 * scale)));
}

void RandomScene::addWidePen(bool mayDash) {
    const int width = logicalWidth(2, 12);
    if (oneIn(2)) {
        add(fmt::format("CreatePen PS_SOLID {} #c00000", width));
        return;
    }
    const char* style = mayDash && oneIn(3) ? oneOf({"DASH", "DOT", "DASHDOT"}) : "SOLID";
    const char* cap = oneOf({"ROUND", "SQUARE", "FLAT"});
    const char* join = oneOf({"ROUND", "BEVEL", "MITER"});
    add(fmt::format("ExtCreatePen PS_GEOMETRIC|PS_{}|PS_ENDCAP_{}|PS_JOIN_{} {} #c00000", style,
                    cap, join, width));
}

bool RandomScene::addPen(bool mayDash) {
    const bool wide = oneIn(2);
    wide ? addWidePen(mayDash) : addThinPen();
    return wide;
}

void RandomScene::addBrush() {
    add(oneIn(4) ? "NullBrush" : "CreateSolidBrush #0000c0");
}

RandomScene::Point RandomScene::point() {
    return mapping().logicalPoint({between(-64, 16 * kSide + 64), between(-64, 16 * kSide + 64)});
}

std::vector<int> RandomScene::points(int count) {
    std::vector<int> numbers;
    for (; count > 0; --count) {
        const auto [x, y] = point();
        numbers.insert(numbers.end(), {x, y});
    }
    return numbers;
}

/// In any order, and sometimes flat or nearly so.
std::vector<int> RandomScene::box() {
    std::vector<int> sides = points(2);
    if (oneIn(6)) {
        const std::size_t axis = bits() % 2;
        sides[axis + 2] = sides[axis] + between(-2, 2);
    }
    return sides;
}

/// The radials are sometimes on an axis, the same, or close together.
std::vector<int> RandomScene::boxAndRadials() {
    std::vector<int> numbers = box();
    const auto radial = [&] {
        const auto [x, y] = point();
        return Point{oneIn(8) ? (numbers[0] + numbers[2]) / 2 : x,
                     oneIn(8) ? (numbers[1] + numbers[3]) / 2 : y};
    };
    const Point from = radial();
    const Point to = oneIn(6) ? Point{from.x + between(-1, 1), from.y + between(-1, 1)} : radial();
    numbers.insert(numbers.end(), {from.x, from.y, to.x, to.y});
    return numbers;
}

/// From the numbers of an arc, of which it takes what it needs.
void RandomScene::addShape(const std::string& name, std::vector<int> numbers) {
    if (name == "Rectangle" || name == "Ellipse" || name == "RoundRect") {
        numbers.resize(4);
    }
    if (name == "RoundRect") {
        const int most = logicalWidth(4, 40);
        numbers.insert(numbers.end(), {between(-2, most), between(-2, most)});
    }
    add(name, numbers);
}

void RandomScene::addAnyShape() {
    const char* name = oneOf({"Rectangle", "RoundRect", "Ellipse", "Arc", "Chord", "Pie"});
    addShape(name, boxAndRadials());
}

void RandomScene::addArcFromPosition(bool mayBeArcTo) {
    if (mayBeArcTo && oneIn(2)) {
        add("ArcTo", boxAndRadials());
        return;
    }
    const auto [x, y] = point();
    const int radius = oneIn(12) ? 0 : logicalWidth(1, 24);
    const double start = oneIn(4) ? 45 * between(-9, 9) : between(-1600, 1600) / 4.0;
    // A sweep of 0, and whole turns with a rest under 3 degrees, have not been measured.
    const double rest = oneOf({between(1, 11) / 4.0, 90.0 * between(1, 4), between(12, 1439) / 4.0,
                               between(12, 1439) / 4.0});
    const int turns = rest >= 3 && oneIn(6) ? oneOf({1, 2, 9}) : 0;
    add(fmt::format("AngleArc {} {} {} {} {}", x, y, radius, start,
                    (rest + 360 * turns) * oneOf({1, -1})));
}

void RandomScene::addPolyDraw() {
    std::vector<int> numbers;
    for (int count = between(1, 3); count > 0; --count) {
        using Types = std::vector<int>;
        const Types bad = oneOf<Types>({{7}, {9}, {0}, {4, 2}, {4, 4, 2}, {4, 5, 4}});
        for (const int type :
             oneIn(8) ? bad : oneOf<Types>({{2}, {2, 2}, {2, 3}, {6, 2}, {4, 4, 4}, {4, 4, 5}})) {
            const auto [x, y] = point();
            numbers.insert(numbers.end(), {type, x, y});
        }
    }
    add("PolyDraw", numbers);
}

void RandomScene::addLineFromPosition() {
    switch (between(0, 4)) {
    case 0:
        return add("PolylineTo", points(2));
    case 1:
        return add("PolyBezierTo", points(3));
    case 2:
        return addPolyDraw();
    default:
        return add("LineTo", points(1));
    }
}

/// For a path. A move with no line after it, and closing after a failure, have not been measured.
void RandomScene::addFigures(int count) {
    for (; count > 0; --count) {
        if (oneIn(3)) {
            addAnyShape();
            continue;
        }
        add("MoveToEx", points(1));
        add("LineTo", points(1));
        for (int more = between(0, 3); more > 0; --more) {
            oneIn(3) ? addArcFromPosition(true) : addLineFromPosition();
            if (oneIn(6) && !lastFailed_) {
                add("CloseFigure");
            }
        }
    }
}

} // namespace reference::testing
