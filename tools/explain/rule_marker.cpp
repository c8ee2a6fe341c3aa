#include "explain/rule_marker.hpp"

#include "raster/boundary.hpp"
#include "raster/line_algorithms.hpp"

namespace ddisim::explain {
namespace {

constexpr std::size_t kMostOverlayPoints = 20'000;

bool isWide(const Figure& figure) {
    return figure.attrs != nullptr && (figure.attrs->fl & LA_GEOMETRIC) != 0;
}

/// `shift` is added to each coordinate, in pixels.
std::string svgOf(const Path& path, double shift = 0) {
    std::string text;
    for (const Path::Record& record : path.records()) {
        const char* const verb = record.has(PD_BEZIERS) ? "C" : "L";
        const char* before = record.has(PD_BEGINSUBPATH) ? "M" : verb;
        for (const FixPoint point : path.pointsOf(record)) {
            text += fmt::format("{}{} {}", before, Vector::of(point).x + shift,
                                Vector::of(point).y + shift);
            before = *before == 'M' ? verb : " ";
        }
        text += record.has(PD_CLOSEFIGURE) ? "Z" : "";
    }
    return text;
}

} // namespace

Rect RuleMarker::markPixels(const Figure& figure, CallRecord& call) {
    if (isWide(figure)) {
        pen_.assign(*figure.attrs, figure.transform.matrix, measureOf(&figure.transform));
    }
    const Rect bounds = isWide(figure) ? rules_->strokeBounds(figure.path, pen_, surface_)
                                       : figure.path.pixelBounds();
    if (bounds.intersected(area_).empty()) {
        return bounds;
    }
    if (const MIX mix = figure.arguments.mix; foregroundOf(mix) != backgroundOf(mix)) {
        mark(NearHatch, bounds, call);
    } else if (foregroundOf(mix) != Rop2::CopyPen) {
        mark(NearMix, bounds, call);
    }
    if (figure.attrs == nullptr) {
        markArea(figure.path, figure.mode, figure, call);
    } else if (isWide(figure)) {
        markArea(rules_->outline(figure.path, pen_, surface_), FillMode::Winding, figure, call);
        if (!pen_.solid()) {
            pen_.styleEnds.clear();
            mark(OnLine,
                 rules_->regionOf(rules_->outline(figure.path, pen_, surface_), FillMode::Winding,
                                  area_),
                 call);
        }
    } else {
        markThinLine(figure, call);
    }
    return bounds;
}

void RuleMarker::markArea(const Path& path, FillMode mode, const Figure& figure, CallRecord& call) {
    const Region shape = rules_->regionOf(path, mode, area_);
    const Region clip = figure.arguments.clip.region->intersected(shape.bounds());
    mark(Lit, shape.combined(RegionOp::And, clip), call);
    mark(InShape, shape.combined(RegionOp::Diff, clip), call);
}

void RuleMarker::markThinLine(const Figure& figure, CallRecord& call) {
    style_.assign(*figure.attrs, steps_);
    styleState_ = style_.unpack(figure.attrs->elStyleState.l);
    Path flat;
    rules_->flatten(figure.path, CurveView::ofCosmetic(surface_, style_.solid(), style_.steps()),
                    flat);
    for (const Path::Record& record : flat.records()) {
        const std::span<const FixPoint> points = flat.pointsOf(record);
        styleState_ = record.has(PD_RESETSTYLE) ? 0 : styleState_;
        for (std::size_t i = 1; i < points.size(); ++i) {
            markSegment(figure, points[i - 1], points[i], call);
        }
        if (record.has(PD_CLOSEFIGURE)) {
            markSegment(figure, points.back(), points.front(), call);
            continue;
        }
        // The pixel whose diamond it ends in, if there is one. Ties go up or left here too.
        const Vector end = Vector::of(points.back());
        const Pixel last{ceilToPixel(std::int64_t{points.back().x} - kFixHalf),
                         ceilToPixel(std::int64_t{points.back().y} - kFixHalf)};
        if (std::abs(end.x - last.x) + std::abs(end.y - last.y) <= 0.5) {
            mark(LastPixel, {last.x, last.y, last.x + 1, last.y + 1}, call);
        }
    }
}

void RuleMarker::markSegment(const Figure& figure, FixPoint from, FixPoint to, CallRecord& call) {
    const Line line = giqLine(from, to);
    const CosmeticStyle::Phase phase = style_.phaseOf(styleState_, from, to, line);
    styleState_ = style_.solid() ? 0 : style_.stateAfter(phase, line);
    const bool backdrop = (figure.attrs->fl & LA_STARTGAP) != 0;
    const auto markRange = [&](Fact fact, IndexRange range) {
        forEachRun(
            line, range,
            [&](Pixel at, int length) {
                mark(fact, {at.x, at.y, at.x + length, at.y + 1}, call);
            },
            [&](Pixel at, int length) {
                mark(fact, {at.x, at.y, at.x + 1, at.y + length}, call);
            });
    };
    const auto markDash = [&](IndexRange dash) {
        std::vector<IndexRange> visible;
        figure.arguments.clip.region->clip(line, dash, visible);
        for (const IndexRange part : visible) {
            markRange(backdrop ? Backdrop : Lit, part);
        }
        if (visible != std::vector{dash}) {
            markRange(InShape, dash);
        }
    };
    if (const IndexRange range = line.inRect(area_); !range.empty() && style_.solid()) {
        markDash(range);
    } else if (!range.empty()) {
        markRange(OnLine, range);
        style_.forEachDash(phase, line, std::array{range}, markDash);
    }
    markTies(line, from, to, call);
}

void RuleMarker::markTies(const Line& line, FixPoint from, FixPoint to, CallRecord& call) const {
    __extension__ using Product = __int128;
    const IndexRange near = line.inRect(area_.inflated(1));
    for (int index = near.begin; index < near.end; ++index) {
        const Pixel lit = line.pixelAt(index);
        const Pixel other{lit.x + (line.xMajor ? 0 : 1), lit.y + (line.xMajor ? 1 : 0)};
        const Product x = Product{lit.x + other.x} * kFixHalf - from.x;
        const Product y = Product{lit.y + other.y} * kFixHalf - from.y;
        if (x * (Product{to.y} - from.y) == y * (Product{to.x} - from.x)) {
            mark(TieLoser, {other.x, other.y, other.x + 1, other.y + 1}, call);
        }
    }
}

void RuleMarker::mark(Fact fact, const Rect& rect, CallRecord& call) const {
    if (const Rect part = rect.intersected(area_); !part.empty()) {
        call.layers.at(fact).push_back({{part.left, part.top}, {part.width(), part.height()}});
    }
}

void RuleMarker::mark(Fact fact, const Region& region, CallRecord& call) const {
    region.forEachRectIn(area_, [&](const Rect& rect) {
        mark(fact, rect, call);
        return true;
    });
}

bool RuleMarker::addOverlays(const Figure& figure, CallRecord& call) {
    bool kept = true;
    const auto add = [&](const Path& path, std::string& svg, double shift = 0) {
        const bool fits = path.points().size() <= kMostOverlayPoints;
        if (const std::string more = fits ? svgOf(path, shift) : ""; !svg.ends_with(more)) {
            svg += more; // A shape's fill and its outline have the same path.
        }
        kept = kept && fits;
        return fits;
    };
    if (const std::size_t before = call.path.size();
        add(figure.path, call.path) && call.path.size() != before) {
        for (const FixPoint point : figure.path.points()) {
            call.points.insert(call.points.end(), {point.x, point.y});
        }
    }
    if (isWide(figure)) {
        pen_.assign(*figure.attrs, figure.transform.matrix, measureOf(&figure.transform));
        add(rules_->edge(figure.path, pen_, surface_), call.outline);
    }
    if (const Region& clip = *figure.arguments.clip.region;
        clip.rectCount() > kMostOverlayPoints / 4) {
        kept = false;
    } else if (clip != Region(surface_)) {
        add(boundaryOf(clip), call.clip, -0.5); // Its edges lie between pixels.
    }
    return kept;
}

} // namespace ddisim::explain
