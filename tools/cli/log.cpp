#include "cli/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <unistd.h>

#include <set>

namespace ddisim::cli {
namespace {

spdlog::logger& logger() {
    static spdlog::logger instance = [] {
        spdlog::logger made("ddisim", std::make_shared<spdlog::sinks::stderr_sink_st>());
        made.set_pattern("%v");
        made.set_level(spdlog::level::trace);
        return made;
    }();
    return instance;
}

} // namespace

void logTrace(std::string_view line) {
    logger().trace("{}", line);
}

void logNote(std::string_view message) {
    logger().info("{}", message);
}

void logError(std::string_view message) {
    logger().error("ddisim: {}", message);
}

void logProgress(std::string_view text) {
    if (isatty(STDERR_FILENO) != 0) {
        fmt::print(stderr, "\r\033[K{}", text);
    } else {
        static_cast<void>(std::fputc(text.empty() ? '\n' : '.', stderr));
    }
}

void logWarnings(std::span<const std::string> warnings) {
    static std::set<std::string> given;
    for (const std::string& warning : warnings) {
        if (given.insert(warning).second) {
            logger().warn("ddisim: warning: {}", warning);
        }
    }
}

} // namespace ddisim::cli
