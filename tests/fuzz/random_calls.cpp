#include "random_calls.hpp"

#include <ddisim/ddisim.hpp>
#include <winddi.h>

#include <algorithm>
#include <array>
#include <limits>

namespace ddisim::fuzz {
namespace {

using Dc = DeviceContext;

/// Takes arguments from the bytes. Most are ordinary; a few are at or past some limit.
class Source {
public:
    explicit Source(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    [[nodiscard]] bool empty() const { return bytes_.empty(); }

    int below(int limit) {
        const int byte = bytes_.empty() ? 0 : bytes_.front();
        bytes_ = bytes_.subspan(bytes_.empty() ? 0 : 1);
        return byte % limit;
    }

    double number() {
        constexpr std::array kExtremes{134'217'727.9375,
                                       -134'217'727.9375,
                                       134'217'728.0,
                                       3e6,
                                       -70'000.0,
                                       1e-9,
                                       1e300,
                                       std::numeric_limits<double>::quiet_NaN()};
        const int byte = below(256);
        if (byte >= 248) {
            return kExtremes.at(static_cast<std::size_t>(byte - 248));
        }
        return byte < 100 ? byte - 16 : byte % 80 - 8 + below(16) / 16.0;
    }

    double factor() { return below(4) == 0 ? number() : (below(33) - 16) / 8.0; }
    WorldPoint point() { return {number(), number()}; }
    WorldRect rect() { return {number(), number(), number(), number()}; }
    Color color() { return Color::hex(static_cast<std::uint32_t>(below(16)) * 0x1F3D5B); }

    std::vector<WorldPoint> points() {
        std::vector<WorldPoint> list(static_cast<std::size_t>(below(8)));
        std::ranges::generate(list, [&] { return point(); });
        return list;
    }

    /// From one past each end of its range.
    template <class Enum>
    Enum choice(Enum last) {
        return static_cast<Enum>(below(static_cast<int>(last) + 2));
    }

private:
    std::span<const std::uint8_t> bytes_;
};

void extCreatePen(Dc& dc, Source& in) {
    ExtPen pen{.type = in.below(4) == 0 ? PenType::Cosmetic : PenType::Geometric,
               .style = in.choice(PenStyle::Alternate),
               .brush = in.below(4) == 0 ? dc.brush() : in.color(),
               .cap = static_cast<EndCap>(in.below(3) << 8),
               .join = static_cast<Join>(in.below(3) << 12)};
    pen.width = pen.type == PenType::Cosmetic ? 1 : in.number();
    pen.lengths.resize(pen.style == PenStyle::UserStyle ? static_cast<std::size_t>(in.below(6))
                                                        : 0);
    std::ranges::generate(pen.lengths, [&] { return in.number(); });
    dc.extCreatePen(pen);
}

void strokeWithAttrs(Dc& dc, Source& in) {
    std::array<FLOAT_LONG, 3> style{};
    LINEATTRS attrs{static_cast<FLONG>(in.below(16)),
                    static_cast<ULONG>(in.below(4)),
                    static_cast<ULONG>(in.below(4)),
                    {},
                    static_cast<FLOATL>(in.below(20)),
                    static_cast<ULONG>(in.below(4)),
                    style.data(),
                    {}};
    for (FLOAT_LONG* value :
         {&attrs.elWidth, &attrs.elStyleState, style.data(), &style[1], &style[2]}) {
        const int units = in.below(24) - 1;
        *value = (attrs.fl & LA_GEOMETRIC) != 0 ? FLOAT_LONG{.e = static_cast<FLOATL>(units)}
                                                : FLOAT_LONG{.l = units};
    }
    dc.strokePath(attrs);
}

template <void (Dc::*Method)(Dc::Points)>
void withPoints(Dc& dc, Source& in) {
    (dc.*Method)(in.points());
}

template <void (Dc::*Method)(const WorldRect&, WorldPoint, WorldPoint)>
void withArc(Dc& dc, Source& in) {
    (dc.*Method)(in.rect(), in.point(), in.point());
}

template <void (Dc::*Method)()>
void withNothing(Dc& dc, Source& /*in*/) {
    (dc.*Method)();
}

constexpr auto kCalls = std::to_array<void (*)(Dc&, Source&)>({
    [](Dc& dc, Source& in) {
        dc.createPen(in.choice(PenStyle::InsideFrame), in.factor(), in.color());
    },
    extCreatePen,
    strokeWithAttrs,
    [](Dc& dc, Source& in) { dc.selectBrush(in.below(4) == 0 ? Brush::null() : in.color()); },
    [](Dc& dc, Source& in) {
        dc.selectBrush(Brush::hatched(in.choice(Hatch::DiagonalCross), in.color()));
    },
    [](Dc& dc, Source& in) {
        dc.selectBrush(Brush::monochrome(in.below(66), std::array<std::uint64_t, 3>{5, 1, 6}));
    },
    [](Dc& dc, Source& in) { dc.setRop2(in.choice(Rop2::White)); },
    [](Dc& dc, Source& in) { dc.setBkMode(in.choice(BackgroundMode::Opaque)); },
    [](Dc& dc, Source& in) { dc.setPolyFillMode(in.choice(FillMode::Winding)); },
    [](Dc& dc, Source& in) { dc.setArcDirection(in.choice(ArcDirection::Clockwise)); },
    [](Dc& dc, Source& in) { dc.setGraphicsMode(in.choice(GraphicsMode::Advanced)); },
    [](Dc& dc, Source& in) { dc.setMiterLimit(in.number()); },
    [](Dc& dc, Source& in) {
        dc.setBrushOrg({in.below(200) - 100, in.below(200) - 100});
    },
    [](Dc& dc, Source& in) {
        dc.setWorldTransform(
            {in.factor(), in.factor(), in.factor(), in.factor(), in.number(), in.number()});
    },
    [](Dc& dc, Source& in) { dc.page(in.number(), in.number()); },
    [](Dc& dc, Source& /*in*/) { dc.saveDC(); },
    [](Dc& dc, Source& in) { dc.restoreDC(in.below(5) - 2); },
    [](Dc& dc, Source& in) { dc.clipRect(in.choice(RegionOp::Copy), in.rect()); },
    [](Dc& dc, Source& in) { dc.selectClipPath(in.choice(RegionOp::Copy)); },
    [](Dc& dc, Source& in) { dc.offsetClip(in.point()); },
    [](Dc& dc, Source& in) { dc.moveTo(in.point()); },
    [](Dc& dc, Source& in) { dc.lineTo(in.point()); },
    [](Dc& dc, Source& in) { dc.setPixel(in.point(), in.color()); },
    [](Dc& dc, Source& in) {
        dc.paintRects(std::array{in.rect(), in.rect()});
    },
    [](Dc& dc, Source& in) { dc.rectangle(in.rect()); },
    [](Dc& dc, Source& in) { dc.ellipse(in.rect()); },
    [](Dc& dc, Source& in) { dc.roundRect(in.rect(), in.number(), in.number()); },
    [](Dc& dc, Source& in) { dc.angleArc(in.point(), in.number(), in.number(), in.number() * 9); },
    withPoints<&Dc::polyline>,
    withPoints<&Dc::polylineTo>,
    withPoints<&Dc::polyBezier>,
    withPoints<&Dc::polyBezierTo>,
    withPoints<&Dc::polygon>,
    withArc<&Dc::arc>,
    withArc<&Dc::arcTo>,
    withArc<&Dc::chord>,
    withArc<&Dc::pie>,
    withNothing<&Dc::resetClip>,
    withNothing<&Dc::setMetaRgn>,
    withNothing<&Dc::beginPath>,
    withNothing<&Dc::endPath>,
    withNothing<&Dc::closeFigure>,
    withNothing<&Dc::flattenPath>,
    withNothing<&Dc::widenPath>,
    withNothing<&Dc::strokePath>,
    withNothing<&Dc::fillPath>,
    withNothing<&Dc::strokeAndFillPath>,
});

/// The message, or nothing if the call was taken.
std::string refusalOfNext(Dc& dc, Source& in) {
    try {
        kCalls.at(static_cast<std::size_t>(in.below(kCalls.size())))(dc, in);
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace

bool routesAgreeOn(std::span<const std::uint8_t> bytes) {
    Source first(bytes);
    DisplayOptions display{.device = first.below(5) == 0 ? "coco" : "dib",
                           .size = Size{64, 32},
                           .driver = first.below(4) == 0 ? "corner" : "giq",
                           .geometry = first.below(2) == 0 ? Geometry::Ideal : Geometry::Windows};
    Dc direct(display);
    display.route = static_cast<Route>(first.below(3));
    display.settings = {{"max-curves", std::to_string(first.below(12))}};
    Dc fallback(display);
    for (Source second = first; !first.empty();) {
        const std::string one = refusalOfNext(direct, first);
        const std::string other = refusalOfNext(fallback, second);
        if (one != other) {
            // An outline has more points than a stroke that is scanned, so it meets that limit
            // sooner.
            return other.find("16 million") != std::string::npos;
        }
    }
    return direct.memory() == fallback.memory();
}

} // namespace ddisim::fuzz
