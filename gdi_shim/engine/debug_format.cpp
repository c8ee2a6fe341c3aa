#include "engine/debug_format.hpp"

#include <fmt/printf.h>

#include <algorithm>

namespace ddisim {
namespace {

constexpr int kLongestText = 4096;

/// One conversion, from just after its %.
class Conversion {
public:
    Conversion(std::string_view& format, FormatArguments& arguments)
        : format_(format), arguments_(arguments) {
        const std::size_t flags = std::min(format.find_first_not_of("-+ #0"), format.size());
        head_ = "%" + std::string(format.substr(0, flags));
        format.remove_prefix(flags);
        if (const int width = number(); width != 0) {
            head_ += std::to_string(width);
        }
        if (take(".")) {
            precision_ = number();
        }
        if (take("I64") || take("ll")) {
            size_ = 8;
        } else if (!take("I32") && (take("I") || take("z"))) {
            size_ = arguments.pointerSize();
        } else if (take("h")) {
            size_ = take("h") ? 1 : 2;
        }
        wide_ = take("l") || take("w");
    }

    std::string text() {
        const char type = format_.empty() ? '%' : format_.front();
        format_.remove_prefix(format_.empty() ? 0 : 1);
        const std::string whole =
            head_ + (precision_ >= 0 ? "." + std::to_string(precision_) : "") + type;
        const auto isOneOf = [type](std::string_view types) {
            return types.find(type) != std::string_view::npos;
        };
        if (isOneOf("diouxX")) {
            const std::size_t spare = 64 - 8 * size_;
            const std::uint64_t high = arguments_.integer(std::max<std::size_t>(size_, 4)) << spare;
            return isOneOf("di") ? fmt::sprintf(whole, static_cast<std::int64_t>(high) >> spare)
                                 : fmt::sprintf(whole, high >> spare);
        }
        if (isOneOf("eEfgG")) {
            return fmt::sprintf(whole, arguments_.real());
        }
        if (isOneOf("cC")) {
            return fmt::sprintf(head_ + "s",
                                std::string(1, narrowed(arguments_.integer(4) & 0xFFFF)));
        }
        if (isOneOf("sS")) {
            return fmt::sprintf(head_ + "s", string(wide_ || (type == 'S' && size_ != 2) ? 2 : 1));
        }
        if (isOneOf("pnZ")) {
            const std::size_t size = arguments_.pointerSize();
            return fmt::format("{:0{}X}", arguments_.integer(size), 2 * size);
        }
        return {type};
    }

private:
    static char narrowed(std::uint64_t code) {
        return code < 0x100 ? static_cast<char>(code) : '?';
    }

    bool take(std::string_view word) {
        const bool found = format_.starts_with(word);
        format_.remove_prefix(found ? word.size() : 0);
        return found;
    }

    int number() {
        if (take("*")) {
            return std::clamp(static_cast<int>(arguments_.integer(4)), -kLongestText, kLongestText);
        }
        int value = 0;
        for (; !format_.empty() && format_[0] >= '0' && format_[0] <= '9';
             format_.remove_prefix(1)) {
            value = std::min(value * 10 + (format_[0] - '0'), kLongestText);
        }
        return value;
    }

    std::string string(std::size_t unit) {
        std::uint64_t address = arguments_.integer(arguments_.pointerSize());
        if (address == 0) {
            return "(null)";
        }
        std::string result;
        for (; std::ssize(result) < (precision_ >= 0 ? precision_ : kLongestText);
             address += unit) {
            const unsigned code = arguments_.characterAt(address, unit);
            if (code == 0) {
                break;
            }
            result += narrowed(code);
        }
        return result;
    }

    std::string_view& format_;
    FormatArguments& arguments_;
    std::string head_;
    int precision_ = -1;
    std::size_t size_ = 4;
    bool wide_ = false;
};

} // namespace

std::string formatAsWindows(std::string_view format, FormatArguments& arguments) {
    std::string text;
    while (!format.empty() && text.size() < kLongestText) {
        const char next = format.front();
        format.remove_prefix(1);
        text += next == '%' ? Conversion(format, arguments).text() : std::string(1, next);
    }
    return text.substr(0, kLongestText);
}

} // namespace ddisim
