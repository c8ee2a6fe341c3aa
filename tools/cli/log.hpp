#pragma once

#include <span>
#include <string>
#include <string_view>
#include <thread>

namespace ddisim::cli {

// All of these go to standard error.
void logTrace(std::string_view line);
void logNote(std::string_view message);
void logError(std::string_view message);

/// On a terminal each text replaces the last, and elsewhere it is a dot. An empty one ends the
/// line.
void logProgress(std::string_view text);

/// Each only the first time, however many devices give it.
void logWarnings(std::span<const std::string> warnings);

/// While it lasts, and once that is over a second or so, a terminal shows what is being done and
/// for how long.
class Progress {
public:
    explicit Progress(std::string activity);

private:
    std::jthread ticker_;
};

} // namespace ddisim::cli
