// A user's text, such as a file's name, may hold any bytes.
#pragma once

#include <string>
#include <string_view>

namespace ddisim {

/// Valid UTF-8 that XML allows. Any other byte, and any control character but a line's end or a
/// tab, is spelt as \xNN.
std::string printable(std::string_view text);

/// As one word of a shell command, on one line.
std::string shellWord(std::string_view word);

/// The same for a path, which must not look like an option.
std::string shellPath(std::string_view path);

} // namespace ddisim
