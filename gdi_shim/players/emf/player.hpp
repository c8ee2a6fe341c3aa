#pragma once

#include <ddisim/drawing.hpp>

namespace ddisim {

/// Whether a file starts as an Enhanced Metafile does.
bool isEmf(std::string_view bytes);

PlayReport playEmf(std::string_view bytes, const std::string& name, DeviceContext& dc);

} // namespace ddisim
