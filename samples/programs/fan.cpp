// One style, {1,1}, at every slope. Across and down, each device's style steps give dashes of the
// same physical length, so they line up in squares whatever the shape of its pixels.

#include "every_device.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace {

using namespace ddisim;

void drawFan(DeviceContext& dc) {
    constexpr std::array kColors{Color::hex(0xAA0000), Color::hex(0xAA5500), Color::hex(0x00AA00),
                                 Color::hex(0x00AAAA), Color::hex(0x0000AA), Color::hex(0xAA00AA)};
    const int rays = dc.size().height < 100 ? 12 : 120;
    dc.page(200, 200);
    for (int ray = 0; ray < rays; ++ray) {
        const double angle = 2 * std::numbers::pi * ray / rays;
        dc.extCreatePen({.style = PenStyle::UserStyle,
                         .brush = kColors.at(static_cast<std::size_t>(ray * 6 / rays)),
                         .lengths = {1, 1}});
        dc.polyline({{100, 100}, {100 + 98 * std::cos(angle), 100 - 98 * std::sin(angle)}});
    }
}

} // namespace

int main(int argc, char** argv) {
    return drawOnEveryDevice(argc, argv, "fan", drawFan);
}
