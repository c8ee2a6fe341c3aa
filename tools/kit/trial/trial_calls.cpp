#include "kit/trial/trial_calls.hpp"

namespace ddisim::kit {
namespace {

using CallList = std::vector<calls::Call>;

/// Wide lines and curves are given as Windows could be given them, in whole numbers, so that they
/// are measured and flattened as on Windows.
bool isInSixteenths(const Trial& trial) {
    return (trial.kind == Trial::Kind::Wide || trial.hasCurves()) && !isInWholePixels(trial.path);
}

WorldRect worldRectOf(const reference::Box& box) {
    return {1.0 * box.left, 1.0 * box.top, 1.0 * box.right, 1.0 * box.bottom};
}

void addPen(const Trial& trial, CallList& list) {
    const calls::PenPaint paint{trial.pattern.rows.empty() ? std::optional(trial.ink)
                                                           : std::nullopt};
    if (trial.kind == Trial::Kind::Cosmetic) {
        const PenStyle dashes = trial.isStyled() ? PenStyle::UserStyle : PenStyle::Solid;
        const std::vector<int>& lengths = trial.style.lengths;
        list.emplace_back(calls::ExtCreatePen{
            {static_cast<int>(trial.style.alternate ? PenStyle::Alternate : dashes)},
            1,
            paint,
            std::vector<double>(lengths.begin(), lengths.end())});
        return;
    }
    const reference::WidePen& pen = trial.wide;
    const auto bits = [](auto field) { return static_cast<int>(field); };
    const EndCap cap = std::array{EndCap::Round, EndCap::Square, EndCap::Flat}.at(
        static_cast<std::size_t>(pen.cap));
    const Join join =
        std::array{Join::Round, Join::Bevel, Join::Miter}.at(static_cast<std::size_t>(pen.join));
    list.emplace_back(calls::SetMiterLimit{pen.miterLimit});
    list.emplace_back(
        calls::ExtCreatePen{{bits(PenType::Geometric) | bits(cap) | bits(join) |
                             bits(pen.lengths.empty() ? PenStyle::Solid : PenStyle::UserStyle)},
                            pen.width,
                            paint,
                            pen.lengths});
}

void addPaints(const Trial& trial, CallList& list) {
    const auto& [width, rows, origin] = trial.pattern;
    if (!rows.empty()) {
        list.insert(list.end(),
                    {calls::SetTextColor{trial.ink}, calls::SetBkColor{trial.paper},
                     calls::SetBrushOrgEx{origin}, calls::CreatePatternBrush{width, rows}});
    }
    if (trial.kind != Trial::Kind::Fill) {
        addPen(trial, list);
        if (!trial.inside) {
            return;
        }
        list.emplace_back(calls::CreateSolidBrush{*trial.inside});
    } else if (trial.hatch) {
        list.insert(list.end(), {calls::SetBkMode{*trial.hatch}, calls::SetBkColor{trial.paper},
                                 calls::CreateHatchBrush{Hatch::Cross, trial.ink}});
    } else if (rows.empty()) {
        list.emplace_back(calls::CreateSolidBrush{trial.ink});
    }
    list.emplace_back(calls::SetPolyFillMode{trial.fillMode});
}

void addFigures(const Trial& trial, CallList& list) {
    const double unit = isInSixteenths(trial) ? 1 : reference::kFixPerPixel;
    const auto at = [unit](reference::Fix point) {
        return WorldPoint{point.x / unit, point.y / unit};
    };
    for (const reference::Figure& figure : trial.path) {
        list.emplace_back(calls::MoveToEx{at(figure.start)});
        for (const auto& [end, controls] : figure.segments) {
            if (controls) {
                list.emplace_back(
                    calls::PolyBezierTo{{at(controls->front()), at(controls->back()), at(end)}});
            } else {
                list.emplace_back(calls::LineTo{at(end)});
            }
        }
        if (figure.closed && trial.form == Trial::Form::Calls) {
            list.emplace_back(calls::LineTo{at(figure.start)});
        } else if (figure.closed) {
            list.emplace_back(calls::CloseFigure{});
        }
    }
}

void addPath(const Trial& trial, CallList& list) {
    constexpr double kSixteenth = 1.0 / reference::kFixPerPixel;
    const Transform ofPath =
        isInSixteenths(trial) ? Transform{.m11 = kSixteenth, .m22 = kSixteenth} : Transform{};
    const auto [m11, m12, m21, m22] = trial.wide.toDevice;
    const Transform ofPen{m11, m12, m21, m22};
    if (ofPath != Transform{}) {
        list.emplace_back(calls::SetWorldTransform{ofPath});
    }
    list.emplace_back(calls::BeginPath{});
    addFigures(trial, list);
    list.emplace_back(calls::EndPath{});
    // The path is on the device by now, so this shapes only the pen.
    if (ofPen != ofPath) {
        list.emplace_back(calls::SetWorldTransform{ofPen});
    }
    if (trial.kind == Trial::Kind::Fill) {
        list.emplace_back(calls::FillPath{});
    } else if (trial.form != Trial::Form::Attrs) {
        list.push_back(trial.inside ? calls::Call(calls::StrokeAndFillPath{})
                                    : calls::StrokePath{});
    }
}

} // namespace

std::vector<calls::Call> callsOf(const Trial& trial) {
    CallList list;
    if (!trial.compatible && trial.form != Trial::Form::Ellipse) {
        list.emplace_back(calls::SetGraphicsMode{GraphicsMode::Advanced});
    }
    for (const reference::Box& box : trial.clip) {
        list.emplace_back(calls::ClipRect{&box == trial.clip.data() ? RegionOp::Copy : RegionOp::Or,
                                          worldRectOf(box)});
    }
    if (trial.rop != Rop2::CopyPen) {
        list.emplace_back(calls::SetROP2{trial.rop});
    }
    addPaints(trial, list);
    if (trial.form == Trial::Form::Ellipse) {
        list.push_back(trial.kind == Trial::Kind::Fill
                           ? calls::CreatePen{{static_cast<int>(PenStyle::Null)}, 1, kBlack}
                           : calls::Call(calls::NullBrush{}));
        list.emplace_back(calls::Ellipse{worldRectOf(trial.bounds())});
    } else if (trial.form == Trial::Form::Calls) {
        addFigures(trial, list);
    } else if (trial.form != Trial::Form::Bitmap) {
        addPath(trial, list);
    }
    return list;
}

} // namespace ddisim::kit
