#pragma once

#include <ddisim/drawing.hpp>

namespace ddisim::wmf {

/// Placeable or plain.
bool isWmf(std::string_view bytes);

/// A call that Windows would fail fails alone. Throws Error if the file is broken or passes a
/// limit.
PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener);

} // namespace ddisim::wmf
