#pragma once

#include "dll/image/pe_image.hpp"

namespace ddisim::dll {

/// Why Windows would refuse to load a display driver with this import. Empty if it would not.
std::string objectionTo(const PeImage::Import& import);

} // namespace ddisim::dll
