#pragma once

#include <ddisim/ddisim.hpp>

namespace ddisim::fuzz {

/// Any input must be drawn or refused with an Error. Its length picks the device, the route and the
/// geometry.
inline void playFile(std::string content) {
    const DisplayOptions display{.device = content.size() % 8 == 0 ? "coco" : "dib",
                                 .size = Size{64, 32},
                                 .route = static_cast<Route>(content.size() % 3),
                                 .geometry =
                                     content.size() % 5 == 0 ? Geometry::Ideal : Geometry::Windows};
    DeviceContext dc(display);
    try {
        Drawing(std::move(content), "input").playOn(dc);
    } catch (const Error&) {
        dc.resetClip(); // The context must still be usable.
    }
}

} // namespace ddisim::fuzz
