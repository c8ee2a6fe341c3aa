#pragma once

#include "context/realized_brush.hpp"
#include "context/shape_rules.hpp"
#include "display/ladder.hpp"

namespace ddisim {

/// The inside of a DeviceContext. It turns the drawing state and a figure into work for the ladder.
class Context {
public:
    explicit Context(const DisplayOptions& options);

    static Context& of(const DeviceContext& dc) { return *dc.context_; }

    [[nodiscard]] const DrawingState& state() const { return state_; }
    DrawingState& change() {
        prepared_ = false;
        return state_;
    }
    int save();
    void restore(int level);
    /// Takes over all but the clips, which belong to the other's surface.
    void takeStateOf(Context& other);

    [[nodiscard]] bool inBracket() const { return pathState.bracket && pathState.bracket->open; }
    /// This context's own copy.
    PathBracket& editBracket();

    /// Has build(FigureBuilder&) make a figure. That goes into the open path, or else is drawn.
    template <class Build>
    void addFigure(FigureKind figure, Build&& build) {
        Path& path = inBracket() ? editBracket().path : blankPath();
        const Path::Mark mark = path.mark();
        const bool onward = figure == FigureKind::Onward || figure == FigureKind::StyleOnward;
        const bool continues = onward && inBracket() && pathState.bracket->figureStart;
        FigureBuilder builder = builderOn(path);
        try {
            if (onward && !continues) {
                builder.moveTo(pathState.position);
            }
            build(builder);
        } catch (const std::exception&) {
            path.rollBack(mark);
            throw;
        }
        if (!inBracket()) {
            draw(figure, path, builder.isWhole());
            return;
        }
        pathState.bracket->whole = pathState.bracket->whole && builder.isWhole();
        if (!continues) {
            pathState.bracket->figureStart =
                onward ? std::optional(pathState.position) : std::nullopt;
        }
    }

    /// The short way for a solid cosmetic line between pixel centres. Returns whether it was taken.
    [[gnu::always_inline]] bool drawPlainLine(const WorldPoint& from, const WorldPoint& to) {
        prepare();
        if (!linesArePlain_ || inBracket()) {
            return false;
        }
        const UntransformedPoint a(from);
        const UntransformedPoint b(to);
        if (untransformed_ && a.isPixel() && b.isPixel()) {
            return ladder.caller().lineTo(a.pixel(), b.pixel());
        }
        return drawTransformedLine(from, to);
    }

    /// Readies the pen for stroke() and fillAround(), as the geometry has it for a figure.
    void choosePen(FigureKind figure, bool whole) { choosePen(penAttrs(), figure, whole); }
    /// With the chosen pen. Returns the style state after the path.
    LONG stroke(const Path& path, LONG styleState = 0);
    /// With the pen's brush only.
    void stroke(const Path& path, LINEATTRS& attrs, bool whole);
    void fill(const Path& path, FillMode mode);
    /// Leaves out what the chosen pen will cover when it strokes `stroked`, if it is wide.
    void fillAround(const Path& path, FillMode mode, const Path& stroked);
    void fillWithPen(const Path& path, const Brush& brush);
    [[nodiscard]] const LINEATTRS& penAttrs() {
        prepare();
        return attrs_;
    }
    [[nodiscard]] bool penIsWide() {
        return !state_.pen.isNull() && (penAttrs().fl & LA_GEOMETRIC) != 0;
    }
    /// The pen as a geometric one, or nothing if it is thin by nature. Throws if it is too wide.
    [[nodiscard]] const WidePen* widePen(bool whole);

    /// An empty path that keeps its memory from call to call.
    Path& blankPath() {
        scratch_.clear();
        return scratch_;
    }
    FigureBuilder builderOn(Path& path) { return {path, state_.worldToDevice, buffer_}; }
    [[nodiscard]] Rect surface() const { return Rect::of(display.size()); }

    Display display;
    Ladder ladder;
    const ShapeRules& shapes;
    PathState pathState;

private:
    void prepare() {
        if (!prepared_) [[unlikely]] {
            prepareAfresh();
        }
    }
    void prepareAfresh();
    [[gnu::noinline]] bool drawTransformedLine(const WorldPoint& from, const WorldPoint& to);
    DrawArguments argumentsFor(RealizedBrush& realized, const Brush& brush, bool mayDither);
    void choosePen(const LINEATTRS& attrs, FigureKind figure, bool whole);
    void draw(FigureKind figure, const Path& path, bool whole);

    DrawingState state_;
    std::vector<std::pair<DrawingState, PathState>> saved_;

    // Worked out from the state by prepare().
    bool prepared_ = false;
    bool linesArePlain_ = false;
    bool untransformed_ = false;
    LINEATTRS attrs_{};
    Pen::Style style_{};
    XFORML transform_{};
    TransformObject toDevice_;
    DrawArguments penArguments_;

    RealizedBrush penBrush_;
    RealizedBrush fillBrush_;
    RealizedBrush otherBrush_;
    DdiPen chosen_;
    WidePen widePen_;
    Path scratch_;
    std::vector<FixPoint> buffer_;
};

} // namespace ddisim
