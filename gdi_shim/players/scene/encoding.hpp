#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ddisim {

/// UTF-16 or UTF-32 text as UTF-8, with or without a byte-order mark. Nothing for any other bytes.
std::optional<std::string> narrowedText(std::string_view bytes);

} // namespace ddisim
