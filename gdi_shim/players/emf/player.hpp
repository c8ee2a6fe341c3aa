#pragma once

#include <ddisim/drawing.hpp>

namespace ddisim::emf {

inline bool isEmf(std::string_view bytes) {
    return bytes.starts_with(std::string_view("\x01\x00\x00\x00", 4));
}

/// A call that Windows would fail fails alone. Throws Error if the file is broken or passes a
/// limit.
PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener);

} // namespace ddisim::emf
