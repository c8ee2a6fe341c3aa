// Strings that end in a zero, and wsprintf. The C library's wide functions are no use for these,
// since its units have 32 bits.
#include "win32/kernel/strings.hpp"

#include "win32/kernel/errors.hpp"
#include "win32/kernel/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

namespace ddisim::win32 {
namespace {

template <class Unit>
std::span<const Unit> unitsOf(const Unit* text) {
    std::size_t length = 0;
    while (text != nullptr && text[length] != 0) {
        ++length;
    }
    return {text, length};
}

template <class Unit>
Unit* copyText(Unit* to, const Unit* from) {
    if (to != nullptr) {
        *std::ranges::copy(unitsOf(from), to).out = 0;
    }
    return to;
}

/// In the units of the second argument's type, without the closing zero.
std::vector<CHAR> recoded(const std::string& text, CHAR /*unit*/) {
    return {text.begin(), text.end()};
}

std::vector<WCHAR> recoded(const std::string& text, WCHAR /*unit*/) {
    std::vector<WCHAR> units = wideOf(text);
    units.pop_back();
    return units;
}

/// What follows a % in wsprintf's format.
struct Conversion {
    bool toLeft = false;
    bool zeroFilled = false;
    bool prefixed = false;
    std::size_t width = 0;
    std::optional<std::size_t> precision;
    char size = 0; ///< h, l or w; or I for 64 bits.
    char type = 0;
};

constexpr std::size_t kLongestPrint = 1023; // With its zero, Win32's limit.

template <class Unit>
Conversion readConversion(const Unit*& format) {
    const auto take = [&](char c) { return *format == c && *format++ != 0; };
    const auto number = [&] {
        std::size_t value = 0;
        for (; *format >= '0' && *format <= '9'; ++format) {
            value = std::min(value * 10 + static_cast<std::size_t>(*format - '0'), kLongestPrint);
        }
        return value;
    };
    Conversion conversion;
    for (const Unit* before = nullptr; before != format;) {
        before = format;
        conversion.toLeft |= take('-');
        conversion.prefixed |= take('#');
        conversion.zeroFilled |= take('0');
    }
    conversion.width = number();
    if (take('.')) {
        conversion.precision = number();
    }
    for (const char size : {'h', 'l', 'w', 'I'}) {
        conversion.size = take(size) ? size : conversion.size;
    }
    if (conversion.size == 'I') {
        number();
    }
    conversion.type = *format == 0 ? '\0' : static_cast<char>(*format++);
    return conversion;
}

/// A va_list that can be passed on by reference.
struct Arguments {
    va_list list;
};

std::string numberText(const Conversion& c, Arguments& arguments) {
    const bool isLong = c.size == 'I' || c.type == 'p';
    const bool isSigned = c.type == 'd' || c.type == 'i';
    std::uint64_t value =
        isLong ? va_arg(arguments.list, std::uint64_t) : va_arg(arguments.list, UINT);
    if (isSigned && !isLong) {
        value = static_cast<std::uint64_t>(std::int64_t{static_cast<int>(value)});
    }
    const bool isNegative = isSigned && static_cast<std::int64_t>(value) < 0;
    const bool isDecimal = isSigned || c.type == 'u';
    const std::string lead =
        isNegative ? "-" : (c.prefixed && !isDecimal ? std::string{'0', c.type} : "");
    const std::size_t filled =
        c.zeroFilled && !c.toLeft ? c.width - std::min(c.width, lead.size()) : 0;
    const std::size_t digits =
        std::max<std::size_t>(c.precision.value_or(c.type == 'p' ? 16 : filled), 1);
    return lead +
           fmt::format(fmt::runtime(isDecimal ? "{:0{}}" : (c.type == 'x' ? "{:0{}x}" : "{:0{}X}")),
                       isNegative ? 0 - value : value, digits);
}

/// %s and %c are of the format's own width, and %S and %C of the other.
template <class Unit>
std::vector<Unit> converted(const Conversion& c, Arguments& arguments) {
    if (std::string_view("diuxXp").find(c.type) != std::string_view::npos) {
        return recoded(numberText(c, arguments), Unit{});
    }
    if (c.type == 'c' || c.type == 'C') {
        return {static_cast<Unit>(va_arg(arguments.list, int))};
    }
    if (c.type != 's' && c.type != 'S') {
        return c.type == 0 ? std::vector<Unit>() : std::vector{static_cast<Unit>(c.type)};
    }
    const bool isWide = c.size == 0 ? (sizeof(Unit) > 1) == (c.type == 's') : c.size != 'h';
    const void* text = va_arg(arguments.list, const void*);
    std::vector<Unit> units = recoded(
        isWide ? textOf(static_cast<LPCWSTR>(text)) : textOf(static_cast<LPCSTR>(text)), Unit{});
    units.resize(std::min(units.size(), c.precision.value_or(units.size())));
    return units;
}

template <class Unit>
int printInto(Unit* buffer, const Unit* format, va_list list) {
    Arguments arguments{};
    va_copy(arguments.list, list);
    const auto print = [&] {
        std::vector<Unit> text;
        while (at(format) != 0) {
            if (const Unit unit = *format++; unit != '%') {
                text.push_back(unit);
                continue;
            }
            const Conversion conversion = readConversion(format);
            std::vector<Unit> field = converted<Unit>(conversion, arguments);
            field.insert(conversion.toLeft ? field.end() : field.begin(),
                         conversion.width - std::min(conversion.width, field.size()), ' ');
            text.insert(text.end(), field.begin(), field.end());
        }
        text.resize(std::min(text.size(), kLongestPrint));
        *std::ranges::copy(text, &at(buffer)).out = 0;
        return text.size();
    };
    const int length = guarded(0, print, "wsprintf");
    va_end(arguments.list);
    return length;
}

/// Every locale is that of the United States.
template <class Unit>
int localeInfo(LCTYPE type, Unit* buffer, int room) {
    const auto copy = [&] {
        const std::map<LCTYPE, std::string_view> facts{
            {LOCALE_SDECIMAL, "."}, {LOCALE_STHOUSAND, ","}, {LOCALE_SDATE, "/"},
            {LOCALE_STIME, ":"},    {LOCALE_ITIME, "0"},     {LOCALE_ITLZERO, "0"},
            {LOCALE_S1159, "AM"},   {LOCALE_S2359, "PM"}};
        require(facts.contains(type), "there is no such fact of a locale");
        const std::string_view fact = facts.at(type);
        if (room != 0) {
            require(room > std::ssize(fact), "the buffer is too small", ERROR_INSUFFICIENT_BUFFER);
            *std::ranges::copy(fact, &at(buffer)).out = 0;
        }
        return fact.size() + 1;
    };
    return guarded(0, copy, "GetLocaleInfo");
}

} // namespace

std::vector<WCHAR> wideOf(const std::string& text) {
    std::vector<WCHAR> units;
    try {
        std::ranges::copy(std::filesystem::path(text).u16string(), std::back_inserter(units));
    } catch (const std::system_error&) {
        std::ranges::transform(text, std::back_inserter(units),
                               [](char c) { return static_cast<BYTE>(c); });
    }
    units.push_back(0);
    return units;
}

} // namespace ddisim::win32

using namespace ddisim::win32;

DDISIM_LINKAGE size_t ddisim_wcslen(LPCWSTR text) {
    return unitsOf(text).size();
}

int ddisim_lstrlenA(LPCSTR text) {
    return static_cast<int>(unitsOf(text).size());
}

LPSTR ddisim_lstrcpyA(LPSTR to, LPCSTR from) {
    return copyText(to, from);
}

LPSTR ddisim_lstrcatA(LPSTR to, LPCSTR from) {
    copyText(to + lstrlenA(to), from);
    return to;
}

int wvsprintfA(LPSTR buffer, LPCSTR format, va_list arguments) {
    return printInto(buffer, format, arguments);
}

int wsprintfA(LPSTR buffer, LPCSTR format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = printInto(buffer, format, arguments);
    va_end(arguments);
    return length;
}

int GetLocaleInfoA(LCID /*locale*/, LCTYPE type, LPSTR buffer, int room) {
    return localeInfo(type, buffer, room);
}

int ddisim_lstrlenW(LPCWSTR text) {
    return static_cast<int>(unitsOf(text).size());
}

LPWSTR ddisim_lstrcpyW(LPWSTR to, LPCWSTR from) {
    return copyText(to, from);
}

LPWSTR ddisim_lstrcatW(LPWSTR to, LPCWSTR from) {
    copyText(to + lstrlenW(to), from);
    return to;
}

int wvsprintfW(LPWSTR buffer, LPCWSTR format, va_list arguments) {
    return printInto(buffer, format, arguments);
}

int wsprintfW(LPWSTR buffer, LPCWSTR format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = printInto(buffer, format, arguments);
    va_end(arguments);
    return length;
}

int GetLocaleInfoW(LCID /*locale*/, LCTYPE type, LPWSTR buffer, int room) {
    return localeInfo(type, buffer, room);
}
