// How an exception becomes Win32's failed call.
#pragma once

#include <ddisim/error.hpp>

#include <windows.h>

#include <span>
#include <string>
#include <type_traits>

namespace ddisim::win32 {

/// For GetLastError, any other CallError is ERROR_INVALID_PARAMETER.
class CodedError : public CallError {
public:
    CodedError(DWORD code, const char* cause) : CallError(cause), code_(code) {}
    [[nodiscard]] DWORD code() const { return code_; }

private:
    DWORD code_;
};

/// The code of a failure that leaves GetLastError as it was, as some do on Windows.
inline constexpr DWORD kNoCode = 0;

inline void require(bool holds, const char* otherwise, DWORD code = ERROR_INVALID_PARAMETER) {
    if (!holds) [[unlikely]] {
        throw CodedError(code, otherwise);
    }
}

/// What a pointer argument points at.
template <class Value>
Value& at(Value* pointer) {
    require(pointer != nullptr, "a pointer is null");
    return *pointer;
}

/// An array argument. A count that is negative as an int is refused, whatever its type.
template <class Value, class Count>
std::span<Value> arrayAt(Value* pointer, Count count) {
    require(static_cast<int>(count) >= 0, "a count is negative");
    return {count == 0 ? pointer : &at(pointer), static_cast<std::size_t>(count)};
}

/// Stores a result that the caller may not want.
template <class Value>
void offer(Value* to, const Value& value) {
    if (to != nullptr) {
        *to = value;
    }
}

/// The calls that have failed on a thread.
struct Failures {
    std::uint64_t count = 0;
    std::string first;
    std::string latest;
    std::string fault; ///< The first that Windows would not share: a limit, or a driver's failure.

    static Failures& onThisThread();
    /// Notes the exception that is being handled, and sets the last error.
    static void note(const char* call) noexcept;
};

/// The body of a Win32 function. It gives `failure` if it throws, and TRUE if it has no result.
template <class Result, class Body>
Result guarded(Result failure, Body&& body, const char* call = __builtin_FUNCTION()) noexcept {
    try {
        if constexpr (std::is_void_v<decltype(body())>) {
            body();
            return TRUE;
        } else {
            return static_cast<Result>(body());
        }
    } catch (...) {
        Failures::note(call);
        return failure;
    }
}

} // namespace ddisim::win32
