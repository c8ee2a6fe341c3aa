#include "kit/trial.hpp"

#include "engine/describe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

namespace ddisim::kit {
namespace {

bool hasFractions(const reference::Path& path) {
    bool fractions = false;
    forEachPoint(path, [&](reference::Fix point) {
        fractions = fractions || (point.x | point.y) % reference::kFixPerPixel != 0;
    });
    return fractions;
}

/// A wide line's points are given as Windows could be given them, in whole numbers, so that it
/// measures as Windows would.
bool isInSixteenths(const Trial& trial) {
    return trial.kind == Trial::Kind::Wide && hasFractions(trial.path);
}

std::string penOf(const Trial& trial) {
    const std::string paint =
        trial.pattern.rows.empty() ? fmt::format("#{:06x}", trial.ink.toHex()) : "BRUSH";
    if (trial.kind == Trial::Kind::Cosmetic) {
        const char* style =
            trial.style.alternate ? "ALTERNATE" : (trial.isStyled() ? "USERSTYLE" : "SOLID");
        return fmt::format("ExtCreatePen PS_COSMETIC|PS_{} 1 {} {}", style, paint,
                           fmt::join(trial.style.lengths, " "));
    }
    const reference::WidePen& pen = trial.wide;
    return fmt::format(
        "SetMiterLimit {}\nExtCreatePen PS_GEOMETRIC|PS_{}|PS_ENDCAP_{}|PS_JOIN_{} {} {} {}",
        pen.miterLimit, pen.lengths.empty() ? "SOLID" : "USERSTYLE",
        std::array{"ROUND", "SQUARE", "FLAT"}.at(static_cast<std::size_t>(pen.cap)),
        std::array{"ROUND", "BEVEL", "MITER"}.at(static_cast<std::size_t>(pen.join)), pen.width,
        paint, fmt::join(pen.lengths, " "));
}

void addSetUp(const Trial& trial, std::vector<std::string>& calls) {
    calls.push_back(fmt::format("Clear #{:06x}", trial.background.toHex()));
    for (const reference::Box& box : trial.clip) {
        calls.push_back(fmt::format("ClipRect {} {} {} {} {}",
                                    &box == trial.clip.data() ? "RGN_COPY" : "RGN_OR", box.left,
                                    box.top, box.right, box.bottom));
    }
    if (trial.rop != Rop2::CopyPen) {
        calls.push_back(fmt::format("SetROP2 {}", nameOfRop2(static_cast<unsigned>(trial.rop))));
    }
    const auto& [width, rows, origin] = trial.pattern;
    if (!rows.empty()) {
        calls.push_back(fmt::format("SetTextColor #{:06x}\nSetBkColor #{:06x}\nSetBrushOrgEx {} "
                                    "{}\nCreatePatternBrush {} {:#x}",
                                    trial.ink.toHex(), trial.paper.toHex(), origin.x, origin.y,
                                    width, fmt::join(rows, " ")));
    }
    if (trial.kind != Trial::Kind::Fill) {
        calls.push_back(penOf(trial));
        return;
    }
    if (trial.hatch) {
        calls.push_back(
            fmt::format("SetBkMode {}\nSetBkColor #{:06x}\nCreateHatchBrush HS_CROSS #{:06x}",
                        trial.hatch == BackgroundMode::Opaque ? "OPAQUE" : "TRANSPARENT",
                        trial.paper.toHex(), trial.ink.toHex()));
    } else if (rows.empty()) {
        calls.push_back(fmt::format("CreateSolidBrush #{:06x}", trial.ink.toHex()));
    }
    calls.emplace_back(trial.fillMode == FillMode::Winding ? "SetPolyFillMode WINDING"
                                                           : "SetPolyFillMode ALTERNATE");
}

void addFigures(const Trial& trial, std::vector<std::string>& calls) {
    const double unit = isInSixteenths(trial) ? 1 : reference::kFixPerPixel;
    const auto wordsOf = [unit](reference::Fix point) {
        return fmt::format("{} {}", point.x / unit, point.y / unit);
    };
    for (const reference::Figure& figure : trial.path) {
        calls.push_back("MoveToEx " + wordsOf(figure.start));
        for (const auto& [end, controls] : figure.segments) {
            calls.push_back(controls
                                ? fmt::format("PolyBezierTo {} {} {}", wordsOf(controls->front()),
                                              wordsOf(controls->back()), wordsOf(end))
                                : "LineTo " + wordsOf(end));
        }
        if (figure.closed) {
            calls.push_back(trial.form == Trial::Form::Calls ? "LineTo " + wordsOf(figure.start)
                                                             : "CloseFigure");
        }
    }
}

/// The result points into `style`.
LINEATTRS attrsOf(const Trial& trial, std::vector<FLOAT_LONG>& style) {
    LINEATTRS attrs{};
    if (trial.kind == Trial::Kind::Cosmetic) {
        attrs.fl =
            (trial.style.alternate ? LA_ALTERNATE : 0U) | (trial.style.startGap ? LA_STARTGAP : 0U);
        attrs.elWidth.l = 1;
        attrs.elStyleState.l = static_cast<LONG>(trial.styleState);
        std::ranges::transform(trial.style.lengths, std::back_inserter(style),
                               [](int length) { return FLOAT_LONG{.l = length}; });
    } else {
        const reference::WidePen& pen = trial.wide;
        const auto real = [](double value) { return FLOAT_LONG{.e = static_cast<FLOATL>(value)}; };
        attrs = {LA_GEOMETRIC | (pen.startGap ? LA_STARTGAP : 0U),
                 static_cast<ULONG>(pen.join),
                 static_cast<ULONG>(pen.cap),
                 real(pen.width),
                 real(pen.miterLimit).e,
                 0,
                 nullptr,
                 real(pen.phase)};
        std::ranges::transform(pen.lengths, std::back_inserter(style), real);
    }
    if (!style.empty()) {
        attrs.fl |= LA_STYLED;
        attrs.cstyle = static_cast<ULONG>(style.size());
        attrs.pstyle = style.data();
    }
    return attrs;
}

} // namespace

bool Trial::hasCurves() const {
    return std::ranges::any_of(path, [](const reference::Figure& figure) {
        return std::ranges::any_of(figure.segments, [](const reference::Segment& segment) {
            return segment.controls.has_value();
        });
    });
}

bool Trial::suitsLineTo() const {
    return kind == Kind::Cosmetic && form != Form::Attrs && !isStyled() && !hasCurves() &&
           !hasFractions(path);
}

std::int64_t Trial::length() const {
    std::int64_t sum = 0;
    for (const reference::Figure& figure : path) {
        for (const auto& [start, end, controls] : edgesOf(figure)) {
            sum += std::max(std::abs(std::int64_t{end.x} - start.x),
                            std::abs(std::int64_t{end.y} - start.y));
        }
    }
    return sum / reference::kFixPerPixel;
}

std::string Trial::scene() const {
    std::vector<std::string> calls;
    addSetUp(*this, calls);
    if (form == Form::Calls) {
        addFigures(*this, calls);
    } else {
        calls.emplace_back(isInSixteenths(*this)
                               ? "SetWorldTransform 0.0625 0 0 0.0625 0 0\nBeginPath"
                               : "BeginPath");
        addFigures(*this, calls);
        calls.emplace_back("EndPath");
        // The path is on the device by now, so this shapes only the pen.
        if (const auto [m11, m12, m21, m22] = wide.toDevice;
            m11 != 1 || m12 != 0 || m21 != 0 || m22 != 1 || isInSixteenths(*this)) {
            calls.push_back(fmt::format("SetWorldTransform {} {} {} {} 0 0", m11, m12, m21, m22));
        }
        std::vector<FLOAT_LONG> lengths;
        calls.push_back(form == Form::Attrs ? "// No scene can say the rest: strokePath() with " +
                                                  describe(attrsOf(*this, lengths))
                                            : (kind == Kind::Fill ? "FillPath" : "StrokePath"));
    }
    std::string text;
    for (const std::string& call : calls) {
        text.append(call, 0, call.find_last_not_of(' ') + 1).append("\n");
    }
    return text;
}

std::uint32_t Trial::drawOn(DeviceContext& dc) const {
    std::vector<FLOAT_LONG> lengths;
    LINEATTRS attrs = attrsOf(*this, lengths);
    const int level = dc.saveDC();
    try {
        Drawing(scene(), "").playOn(dc);
        if (form == Form::Attrs) {
            dc.strokePath(attrs);
        }
    } catch (const Error&) {
        dc.restoreDC(level);
        throw;
    }
    dc.restoreDC(level);
    return static_cast<std::uint32_t>(attrs.elStyleState.l);
}

bool isPlain(reference::Fix from, reference::Fix to) {
    const std::int64_t across = std::abs(std::int64_t{to.x} - from.x);
    const std::int64_t down = std::abs(std::int64_t{to.y} - from.y);
    return (from.x | from.y | to.x | to.y) % reference::kFixPerPixel == 0 &&
           (from == to || std::max(across, down) / std::gcd(across, down) % 2 == 1);
}

bool isPlain(const reference::Path& path) {
    return std::ranges::all_of(path, [](const reference::Figure& figure) {
        return std::ranges::all_of(edgesOf(figure), [](const reference::Edge& edge) {
            return !edge.controls && isPlain(edge.start, edge.end);
        });
    });
}

} // namespace ddisim::kit
