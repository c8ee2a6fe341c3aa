#include "reference/dc/pen.hpp"

#include <map>

namespace reference::windows {

bool Pen::isThin(const Mapping& mapping) const {
    const bool isNarrow = norm(realOf(mapping.deviceVector({width, 0}))) < 1.5 * kFixPerPixel;
    return !isNull() && (kind == Kind::Cosmetic || (kind == Kind::Plain && isNarrow));
}

CosmeticStyle Pen::thinStyle() const {
    std::map<Style, std::vector<int>> styles{{Style::Dash, {6, 2}},
                                             {Style::Dot, {1, 1}},
                                             {Style::DashDot, {3, 2, 1, 2}},
                                             {Style::DashDotDot, {3, 1, 1, 1, 1, 1}},
                                             {Style::User, lengths}};
    return {styles[style], style == Style::Alternate};
}

WidePen Pen::widened(const Mapping& mapping, double miterLimit) const {
    if (kind == Kind::Plain && width == 0) {
        return {.width = 1}; // one pixel at any scale
    }
    // A pen's transform reaches the driver as an XFORM, in single precision.
    const auto single = [](double entry) { return double{static_cast<float>(entry)}; };
    const auto [m11, m12, m21, m22] = mapping.matrix();
    WidePen wide{.width = static_cast<double>(width),
                 .cap = cap,
                 .join = join,
                 .miterLimit = miterLimit,
                 .lengths = {lengths.begin(), lengths.end()},
                 .toDevice = {single(m11), single(m12), single(m21), single(m22)}};
    if (kind == Kind::Plain) {
        return wide;
    }
    std::map<Style, std::vector<int>> inWidths{{Style::Dash, {3, 1}},
                                               {Style::Dot, {1, 1}},
                                               {Style::DashDot, {3, 1, 1, 1}},
                                               {Style::DashDotDot, {3, 1, 1, 1, 1, 1}}};
    // A dash's two caps add a width to it, which a stock style gives back to the gap.
    const int caps = cap == Cap::Flat ? 0 : 1;
    for (const int entry : inWidths[style]) {
        const bool isDash = wide.lengths.size() % 2 == 0;
        wide.lengths.push_back(wide.width * (isDash ? entry - caps : entry + caps));
    }
    return wide;
}

} // namespace reference::windows
