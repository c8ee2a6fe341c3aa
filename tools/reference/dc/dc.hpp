// A Win32 device context on a bitmap, for whole-number calls.
#pragma once

#include "reference/dc/frame.hpp"
#include "reference/dc/pen.hpp"
#include "reference/fill.hpp"

#include <functional>

namespace reference::windows {

/// Win32's PT_* constants.
enum PointType { kCloses = 1, kLine = 2, kBezier = 4, kMove = 6 };

struct TypedPoint {
    int type;
    Point at;
};

/// The functions are Win32's calls of the same names. One that can fail returns false if it does.
class Dc {
public:
    explicit Dc(Bitmap surface) : bitmap_(std::move(surface)) {}

    // State that is simply set.
    Brush brush = Colour{kWhiteRgb};
    Inks inks;
    int rop2 = 13; ///< R2_COPYPEN
    FillMode fillMode = FillMode::Alternate;
    double miterLimit = 10;
    bool clockwise = false;

    void selectPen(const Pen& pen);
    void setMapping(const Mapping& mapping);

    const Mapping& mapping() const { return mapping_; }
    const Bitmap& bitmap() const { return bitmap_; }
    const Path& path() const { return path_; }
    Point position() const { return position_; }

    // lines.cpp
    void moveTo(Point point);
    void polylineTo(std::span<const Point> points);
    bool polyBezierTo(std::span<const Point> points);
    bool polyDraw(std::span<const TypedPoint> points);
    void polyline(std::span<const Point> points);
    bool polyBezier(std::span<const Point> points);
    void polygon(std::span<const Point> points);
    void arcTo(Rect box, Point from, Point to);
    void angleArc(Point centre, int radius, float start, float sweep);

    // shapes.cpp
    void rectangle(Rect box);
    void roundRect(Rect box, Point cornerSize);
    void ellipse(Rect box);
    bool arc(Rect box, Point from, Point to) { return arcShape(Shape::Arc, box, from, to); }
    bool chord(Rect box, Point from, Point to) { return arcShape(Shape::Chord, box, from, to); }
    bool pie(Rect box, Point from, Point to) { return arcShape(Shape::Pie, box, from, to); }

    // paths.cpp
    void beginPath();
    bool endPath();
    bool closeFigure();
    bool flattenPath();
    bool widenPath();
    bool strokePath();
    bool fillPath();
    bool strokeAndFillPath();
    /// With RGN_AND, or else RGN_COPY.
    bool selectClipPath(bool intersect);

    // painting.cpp
    void intersectClipRect(Rect box);
    void excludeClipRect(Rect box);
    void offsetClip(Point by);
    /// PatBlt's operations are those of the ROP2 codes, with the brush for the pen.
    void patBlt(Rect box, int withRop2);
    void setPixel(Point point, Colour colour);

private:
    enum class Shape { Other, Rectangle, Rounded, Arc, Chord, Pie, ArcTo };
    enum class Bracket { None, Open, Ended };

    // lines.cpp
    Vector lineStart() const;
    Path startAt(Vector start);
    void finishAt(Path path, Point position);
    bool drawOn(std::span<const TypedPoint> points, bool carriesStyle);
    void drawOnToArc(Vector start, const Figure& arc);
    void drawAlone(const Figure& figure, Shape shape);
    void forgetDevicePoint();

    // shapes.cpp
    bool hasInsideFrame() const;
    bool isTooWide(Rect box) const;
    std::optional<Frame> frameOf(Shape shape, Rect box) const;
    Frame frameForNullPen(const Frame& frame) const;
    Figure arcIn(const Frame& frame, Rect box, Point from, Point to) const;
    bool arcShape(Shape shape, Rect box, Point from, Point to);
    void drawBoxed(const Figure& figure, Shape shape, Rect box);

    // paths.cpp
    std::optional<Path> takePath();

    // painting.cpp
    Path polygonOf(Rect box, bool wholePixels) const;
    std::vector<Pixel> areaOf(const Path& path, FillMode mode) const;
    std::vector<Pixel> wideStrokeOf(const Path& path, Shape shape) const;
    void plot(Pixel pixel, std::optional<uint32_t> value, int withRop2);
    void paintWithBrush(const std::vector<Pixel>& pixels, int withRop2);
    void paintWithPen(const std::vector<Pixel>& pixels);
    void stroke(const Path& path, Shape shape = Shape::Other);
    void fillAndStroke(const Path& path, Shape shape = Shape::Other);

    Bitmap bitmap_;
    Mapping mapping_;
    Pen pen_;
    std::function<bool(Pixel)> clip_ = [](Pixel) { return true; };

    Point position_ = {0, 0};
    std::optional<Vector> devicePoint_ = Vector{0, 0};
    bool straightAfterArc_ = false;
    uint32_t styleState_ = 0; // of a thin pen

    Bracket bracket_ = Bracket::None;
    Path path_;
    bool goesOnFromPath_ = false; // or else the next line starts a figure at the current position
};

} // namespace reference::windows
