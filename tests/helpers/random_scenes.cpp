#include "helpers/random_scenes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace reference::testing {

std::string RandomScene::lines() {
    addMapping();
    addModes();
    addBrush();
    // On either side of the width at which a pen from CreatePen becomes wide.
    oneIn(4) ? add(fmt::format("CreatePen PS_DASH {} #c00000", logicalWidth(1, 2)))
             : static_cast<void>(addPen());
    const std::string name = oneOf({"Polyline", "Polygon", "PolyBezier"});
    add(name, points(name == "PolyBezier" ? 4 : between(2, 5)));
    return text_;
}

/// Points so near half a pixel that single precision decides which way some of them go.
std::string RandomScene::halfPixels() {
    add("SetMapMode MM_ANISOTROPIC");
    add("SetWindowExtEx", {between(20000, 32000), between(20000, 32000)});
    add("SetViewportExtEx", {between(64, 200), between(64, 200)});
    const auto nearHalf = [&] { return between(-200, 200) + 7.5 / kFixPerPixel; };
    std::vector<int> numbers;
    for (int count = 0; count < 50; ++count) {
        const Fix at =
            fixOf(windows::rounded(mapping().matrix().inverse().apply({nearHalf(), nearHalf()})));
        numbers.insert(numbers.end(), {at.x, at.y});
    }
    add("BeginPath");
    add("Polyline", numbers);
    add("EndPath");
    return text_;
}

std::string RandomScene::shapes() {
    addMapping();
    addModes();
    const std::string name = oneOf({"Rectangle", "RoundRect", "Ellipse", "Arc", "Chord", "Pie"});
    // Windows may widen a curve in another way when it also fills it.
    addPen() && name != "Rectangle" ? add("NullBrush") : addBrush();
    addShape(name, boxAndRadials());
    return text_;
}

std::string RandomScene::insideFrames() {
    addMapping(false);
    addModes();
    const int width = logicalWidth(2, 16);
    add(fmt::format("{}PS_INSIDEFRAME {} #c00000",
                    oneOf({"CreatePen ", "ExtCreatePen PS_GEOMETRIC|"}), width));
    const std::string name = oneOf({"Rectangle", "RoundRect", "Ellipse", "Arc", "Chord", "Pie"});
    name == "Rectangle" ? addBrush() : add("NullBrush");
    std::vector<int> numbers = boxAndRadials();
    const auto fitsExactly = [&] {
        return std::abs(numbers[2] - numbers[0]) == width ||
               std::abs(numbers[3] - numbers[1]) == width;
    };
    // An arc whose box is exactly as wide as the pen has not been measured.
    while (fitsExactly() && (name == "Arc" || name == "Chord" || name == "Pie")) {
        numbers = boxAndRadials();
    }
    const bool inPath = oneIn(2);
    if (inPath) {
        add("BeginPath");
    }
    addShape(name, numbers);
    if (inPath) {
        add("EndPath");
    }
    return text_;
}

/// Not under a map mode, nor inside a path in GM_ADVANCED: those have not been measured.
std::string RandomScene::nullPens() {
    const bool advanced = oneIn(2);
    if (advanced) {
        add("SetGraphicsMode GM_ADVANCED");
    }
    if (advanced && oneIn(2)) {
        addWorldTransform(true);
    }
    addModes();
    add(fmt::format("CreatePen PS_NULL {} #c00000", oneOf({0, 1, 7})));
    add("CreateSolidBrush #0000c0");
    const bool inPath = !advanced && oneIn(2);
    if (inPath) {
        add("BeginPath");
    }
    addAnyShape();
    if (inPath) {
        add("EndPath");
    }
    return text_;
}

std::string RandomScene::positions() {
    wholeOffsets_ = true;
    addMapping();
    addModes();
    add("NullBrush");
    addPen(false);
    // What a map mode does to the position has not been measured.
    if (mapping().windowExtent != Point{1, 1} || oneIn(2)) {
        add("MoveToEx", points(1));
    }
    // Nor has an ArcTo straight after an arc, or a line after an arc under a shift alone.
    bool afterArc = false;
    for (int count = between(2, 5); count > 0; --count) {
        const windows::Transform& world = mapping().world;
        const bool shiftAlone = mapping().advanced && !mapping().scalesOrTurns() &&
                                mapping().devicePoint({0, 0}) != windows::Vector{0, 0};
        const int choice = afterArc && shiftAlone ? 0 : between(0, 7);
        if (choice == 0) {
            add("MoveToEx", points(1));
            afterArc = false;
        } else if (choice == 1 && mapping().advanced && mapping().windowExtent == Point{1, 1}) {
            for (const auto before = world; world == before;) {
                addWorldTransform(true);
            }
            addPen(false); // The old one may now be too thin for any known rule.
            afterArc = false;
        } else if (choice == 2) {
            addAnyShape();
        } else if (choice <= 5) {
            addArcFromPosition(!afterArc);
            afterArc = true;
        } else {
            addLineFromPosition();
        }
    }
    return text_;
}

std::string RandomScene::paths() {
    wholeOffsets_ = true;
    addMapping();
    addModes();
    addBrush();
    const bool wide = addPen(false);
    add("BeginPath");
    addFigures(between(0, 3));
    add("EndPath");
    if (oneIn(4)) {
        add("FlattenPath");
    }
    if (oneIn(8)) {
        add("SelectClipPath RGN_COPY");
        add("Polygon", points(4));
    } else if (oneIn(2)) {
        add(oneOf({"StrokePath", "FillPath", wide ? "StrokePath" : "StrokeAndFillPath"}));
    }
    return text_;
}

std::string RandomScene::widenedPaths() {
    wholeOffsets_ = true;
    addMapping();
    addModes();
    oneIn(4) ? add(fmt::format("CreatePen PS_DOT {} #c00000", logicalWidth(1, 2)))
             : static_cast<void>(addPen(false));
    add("BeginPath");
    addFigures(between(0, 2));
    add("EndPath");
    add("WidenPath");
    return text_;
}

std::string RandomScene::flatNibs() {
    const int width = between(2, 12);
    add(oneOf({"SetGraphicsMode GM_COMPATIBLE", "SetGraphicsMode GM_ADVANCED"}));
    add("SetMapMode MM_ANISOTROPIC");
    // The nib is from 1/16 pixel to 1 pixel high.
    add("SetWindowExtEx", {between(20, 63) | 1, 16 * width});
    add("SetViewportExtEx", {oneOf({64, 64, -64}), between(1, 16) * oneOf({1, 1, -1})});
    add(fmt::format("CreatePen PS_SOLID {} #c00000", width));
    const bool widened = oneIn(2);
    add("BeginPath");
    std::vector<int> numbers = points(between(2, 4));
    if (oneIn(6)) {
        numbers = {numbers[0], numbers[1], numbers[0], numbers[1]};
    }
    add(numbers.size() == 8 ? "PolyBezier" : "Polyline", numbers);
    add("EndPath");
    add(widened ? "WidenPath" : "StrokePath");
    return text_;
}

/// Up to 4,096 pixels, and often at the very span where the rule changes.
std::string RandomScene::longCubics() {
    add("SetGraphicsMode GM_ADVANCED");
    add("SetWorldTransform 0.0625 0 0 0.0625 0 0");
    const int span = oneOf({16383, 16384, between(8000, 30000), between(16384, 65536)});
    std::vector<int> numbers(8);
    std::ranges::generate(numbers, [&] { return between(0, span); });
    const std::size_t first = bits() % 8;
    numbers[first] = 0;
    numbers[(first + oneOf({2U, 4U, 6U})) % 8] = span;
    add("BeginPath");
    add("PolyBezier", numbers);
    add("EndPath");
    add("FlattenPath");
    return text_;
}

std::string RandomScene::clips() {
    addMapping();
    add("ClipRect RGN_AND", points(2));
    for (int count = between(0, 2); count > 0; --count) {
        const char* call = oneOf({"ClipRect RGN_AND", "ClipRect RGN_DIFF", "ClipRect RGN_DIFF"});
        add(call, points(2));
    }
    // Which way half a pixel of offset goes has not been measured.
    const Point by{between(-9, 9), between(-9, 9)};
    const auto [x, y] = mapping().deviceVector(by);
    if (oneIn(3) && (x & 15) != 8 && (y & 15) != 8) {
        add("OffsetClipRgn", {by.x, by.y});
    }
    add("CreateSolidBrush #0000c0");
    if (!mapping().isUpright()) {
        add("SetWorldTransform 1 0 0 1 0 0");
    }
    const Point from = oneIn(2) ? point() : mapping().logicalPoint({-64, -64});
    const Point to = mapping().logicalPoint({16 * kSide + 64, 16 * kSide + 64});
    add(fmt::format("PatBlt {} {} {} {} {}", from.x, from.y, to.x - from.x, to.y - from.y,
                    oneOf({"BLACKNESS", "DSTINVERT", "PATINVERT", "PATCOPY"})));
    return text_;
}

} // namespace reference::testing
