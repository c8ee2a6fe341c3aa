#pragma once

#include <ddisim/drawing.hpp>

namespace ddisim {

/// `text` is UTF-8, but for any bytes in its comments.
PlayReport playScene(std::string_view text, const std::string& name, DeviceContext& dc,
                     const CallListener& listener);

} // namespace ddisim
