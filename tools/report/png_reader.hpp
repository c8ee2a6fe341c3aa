#pragma once

#include <ddisim/picture.hpp>

#include <optional>
#include <string_view>

namespace ddisim {

/// Empty unless the bytes are a sound PNG of a size that a device can have.
std::optional<Picture> pictureOfPng(std::string_view bytes);

} // namespace ddisim
