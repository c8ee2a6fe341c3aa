#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ddisim {

/// The arguments that follow a format, wherever they are kept.
class FormatArguments {
public:
    virtual ~FormatArguments() = default;

    [[nodiscard]] virtual std::size_t pointerSize() const = 0;
    /// The next one, which has 4 or 8 bytes.
    virtual std::uint64_t integer(std::size_t size) = 0;
    virtual double real() = 0;
    /// The character of 1 or 2 bytes at an address.
    virtual unsigned characterAt(std::uint64_t address, std::size_t size) = 0;
};

/// As Windows' printf does it: `l` is 32 bits, `I64` is 64, and `%ws` and `%S` are 16-bit strings.
/// The result is cut short after 4,096 characters.
std::string formatAsWindows(std::string_view format, FormatArguments& arguments);

} // namespace ddisim
