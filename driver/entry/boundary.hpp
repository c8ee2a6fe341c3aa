#pragma once

#include <winddi.h>

#include <cstdarg>
#include <exception>
#include <new>

namespace ddisim {

inline void debugPrint(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    EngDebugPrint(const_cast<PCHAR>(""), const_cast<PCHAR>(format), arguments);
    va_end(arguments);
}

/// No exception crosses the DDI. One that gets this far is logged, and the call returns `failure`.
template <class Result, class Call>
Result guarded(Result failure, Call&& call) noexcept {
    try {
        return call();
    } catch (const std::bad_alloc&) {
        EngSetLastError(ERROR_NOT_ENOUGH_MEMORY);
        debugPrint("out of memory");
    } catch (const std::exception& error) {
        EngSetLastError(ERROR_INVALID_PARAMETER);
        debugPrint("%s", error.what());
    }
    return failure;
}

inline constexpr BOOL kDdiError = static_cast<BOOL>(DDI_ERROR);

} // namespace ddisim
