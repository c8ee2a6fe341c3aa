#pragma once

#include <fmt/format.h>

#include <string>

namespace ddisim {

/// Something that a driver gets away with here, and that would break on Windows.
struct Hazard {
    enum class Kind { Function, Import, Stack, Register, Screen, NullArgument, FailedBlt };

    [[nodiscard]] bool isSameAs(const Hazard& other) const {
        return kind == other.kind &&
               (kind == Kind::Stack ? function == other.function
                                    : kind == Kind::Screen || text == other.text);
    }
    /// For one that is worded to follow a function's name.
    [[nodiscard]] Hazard in(std::string_view name) const {
        return {kind, fmt::format("{} {}", name, text), name};
    }

    Kind kind;
    std::string text;
    std::string_view function = {}; ///< A constant.
};

/// All of a thread's stack in the kernel: three pages on x86, and six on x64.
constexpr std::size_t kernelStackBytes(std::size_t wordSize) {
    return wordSize * 3 * 1024;
}

/// Worded to follow the function's name.
inline Hazard tooMuchStack(std::size_t used, std::size_t allowed) {
    return {Hazard::Kind::Stack,
            fmt::format("used {} KB of stack, and the kernel has only {} KB in all",
                        (used + 1023) / 1024, allowed / 1024)};
}

} // namespace ddisim
