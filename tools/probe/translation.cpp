#include "probe/translation.hpp"

#include "objects/pen.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::probe {
namespace {

template <class One, class... Many>
constexpr bool kIsOneOf = (std::is_same_v<One, Many> || ...);

/// Calls visit(number) for each of a call's arguments that is in logical units.
template <class Visit>
class LogicalNumbers {
public:
    explicit LogicalNumbers(Visit visit) : visit_(visit) {}

    template <class One>
    void operator()(One& call) {
        auto& values = call.arguments;
        if constexpr (std::is_same_v<One, calls::AngleArc>) {
            in(std::get<0>(values));
            in(std::get<1>(values));
        } else if constexpr (std::is_same_v<One, calls::ExtCreatePen>) {
            if ((std::get<0>(values).bits & kPenTypeMask) != 0) {
                in(std::get<1>(values));
                in(std::get<3>(values));
            }
        } else if constexpr (!kIsOneOf<One, calls::Page, calls::SetMiterLimit,
                                       calls::SetWindowOrgEx, calls::SetWindowExtEx,
                                       calls::SetViewportOrgEx, calls::SetViewportExtEx>) {
            std::apply([&](auto&... value) { (in(value), ...); }, values);
        }
    }

private:
    template <class Value>
    void in(Value& value) {
        if constexpr (std::is_same_v<Value, double>) {
            visit_(value);
        } else if constexpr (std::is_same_v<Value, WorldPoint>) {
            visit_(value.x), visit_(value.y);
        } else if constexpr (std::is_same_v<Value, WorldRect>) {
            visit_(value.left), visit_(value.top), visit_(value.right), visit_(value.bottom);
        } else if constexpr (std::is_same_v<Value, calls::TypedPoint>) {
            in(value.point);
        }
    }

    template <class Item>
    void in(std::vector<Item>& items) {
        for (Item& item : items) {
            in(item);
        }
    }

    Visit visit_;
};

double wholeNumber(double number) {
    if (std::abs(number) > 0x7FFF'FFFF) {
        throw Untranslatable("a number in it is too large for Win32");
    }
    return std::floor(number + 0.5);
}

double asFloat(double number) {
    return static_cast<float>(number);
}

/// What playing a drawing shows about it.
struct Needs {
    bool ownTransform = false; ///< It has fractions, a Page, or a transform in GM_COMPATIBLE.
    double largestScale = 1;
};

template <class One>
void refuseIfAlien(const One& call, const DeviceContext& dc) {
    using MapMode = DeviceContext::MapMode;
    if constexpr (std::is_same_v<One, calls::TextOut>) {
        throw Untranslatable("it has text, whose pixels depend on the fonts");
    } else if constexpr (std::is_same_v<One, calls::SetLayout>) {
        throw Untranslatable("it has SetLayout, which Windows NT 4 lacks");
    } else if constexpr (std::is_same_v<One, calls::SetMapMode>) {
        if (const auto [mode] = call.arguments;
            mode != MapMode::Text && mode != MapMode::Anisotropic) {
            throw Untranslatable("its map mode depends on the size of the screen");
        }
    } else if constexpr (std::is_same_v<One, calls::ClipRect>) {
        const RegionOp op = std::get<RegionOp>(call.arguments);
        if (const Transform now = dc.worldToDevice();
            op != RegionOp::And && op != RegionOp::Diff && (now.m12 != 0 || now.m21 != 0)) {
            throw Untranslatable("it joins a turned rectangle to the clip");
        }
    }
}

Needs needsOf(Calls& list, Size surface) {
    Needs needs;
    DeviceContext dc({.size = surface});
    int objects = 0;
    for (calls::Call& call : list) {
        std::visit([&](const auto& one) { refuseIfAlien(one, dc); }, call);
        std::visit(LogicalNumbers([&](double number) {
                       needs.ownTransform = needs.ownTransform || number != std::floor(number);
                   }),
                   call);
        calls::make(call, dc);
        const Transform now = dc.worldToDevice();
        needs.largestScale = std::max(
            {needs.largestScale, std::hypot(now.m11, now.m12), std::hypot(now.m21, now.m22)});
        needs.ownTransform = needs.ownTransform || std::holds_alternative<calls::Page>(call) ||
                             (std::holds_alternative<calls::SetWorldTransform>(call) &&
                              dc.modes().graphicsMode != GraphicsMode::Advanced);
        // A pattern is a bitmap and a brush.
        objects += std::holds_alternative<calls::CreatePatternBrush>(call) ? 1 : 0;
        objects += calls::nameOf(call).find("Create") != std::string_view::npos ? 1 : 0;
    }
    if (objects > kMostObjects) {
        throw Untranslatable("it has more pens and brushes than Windows allows");
    }
    return needs;
}

/// One world transform takes the place of the page, the map mode and the drawing's own transform.
/// Its unit is at most a sixteenth of a pixel.
Calls underOneTransform(Calls list, Size surface, double largestScale) {
    const double parts = 16 * std::exp2(std::ceil(std::log2(largestScale)));
    DeviceContext dc({.size = surface});
    Calls result{calls::SetGraphicsMode{GraphicsMode::Advanced}};
    const auto addTransform = [&] {
        const auto [m11, m12, m21, m22, dx, dy] = dc.worldToDevice();
        result.emplace_back(
            calls::SetWorldTransform{{m11 / parts, m12 / parts, m21 / parts, m22 / parts, dx, dy}});
    };
    addTransform();
    for (calls::Call& call : list) {
        calls::make(call, dc);
        std::visit(
            [&]<class One>(One& one) {
                if constexpr (kIsOneOf<One, calls::Page, calls::SetWorldTransform,
                                       calls::SetMapMode, calls::SetWindowOrgEx,
                                       calls::SetWindowExtEx, calls::SetViewportOrgEx,
                                       calls::SetViewportExtEx>) {
                    addTransform();
                } else if constexpr (!std::is_same_v<One, calls::SetGraphicsMode>) {
                    LogicalNumbers([&](double& number) { number *= parts; })(one);
                    result.push_back(call);
                }
            },
            call);
    }
    return result;
}

template <class One>
void roundForWin32(One& call) {
    auto& values = call.arguments;
    LogicalNumbers([](double& number) { number = wholeNumber(number); })(call);
    if constexpr (kIsOneOf<One, calls::SetWindowOrgEx, calls::SetWindowExtEx,
                           calls::SetViewportOrgEx, calls::SetViewportExtEx>) {
        auto& [point] = values;
        point = {wholeNumber(point.x), wholeNumber(point.y)};
    } else if constexpr (std::is_same_v<One, calls::SetWorldTransform>) {
        auto& [t] = values;
        t = {asFloat(t.m11), asFloat(t.m12), asFloat(t.m21),
             asFloat(t.m22), asFloat(t.dx),  asFloat(t.dy)};
    } else if constexpr (std::is_same_v<One, calls::SetMiterLimit>) {
        std::get<0>(values) = asFloat(std::get<0>(values));
    } else if constexpr (std::is_same_v<One, calls::AngleArc>) {
        std::get<2>(values) = asFloat(std::get<2>(values));
        std::get<3>(values) = asFloat(std::get<3>(values));
    } else if constexpr (std::is_same_v<One, calls::ExtCreatePen>) {
        if (std::get<3>(values).size() > 16) {
            throw Untranslatable("its style has more than Win32's 16 entries");
        }
    }
}

} // namespace

Calls translated(Calls list, Size surface) {
    std::erase_if(list, [](const calls::Call& call) {
        return std::holds_alternative<calls::CreateFont>(call) ||
               std::holds_alternative<calls::SetTextAlign>(call);
    });
    try {
        if (const Needs needs = needsOf(list, surface); needs.ownTransform) {
            list = underOneTransform(std::move(list), surface, needs.largestScale);
        }
        for (calls::Call& call : list) {
            std::visit([](auto& one) { roundForWin32(one); }, call);
        }
        needsOf(list, surface);
    } catch (const Untranslatable&) {
        throw;
    } catch (const Error&) {
        throw Untranslatable("it cannot be drawn in Win32's whole numbers");
    }
    return list;
}

} // namespace ddisim::probe
