#include "win32/errors.hpp"

#include <fmt/format.h>

namespace ddisim::win32 {
namespace {

thread_local DWORD lastError = ERROR_SUCCESS;

void record(const char* call, const char* cause, DWORD code, bool isFault) noexcept {
    lastError = code == kNoCode ? lastError : code;
    try {
        Failures& failures = Failures::onThisThread();
        failures.latest = fmt::format("{}: {}", call, cause);
        if (failures.count++ == 0) {
            failures.first = failures.latest;
        }
        if (isFault && failures.fault.empty()) {
            failures.fault = failures.latest;
        }
    } catch (const std::exception&) {
        lastError = ERROR_NOT_ENOUGH_MEMORY;
    }
}

} // namespace

Failures& Failures::onThisThread() {
    thread_local Failures failures;
    return failures;
}

void Failures::note(const char* call) noexcept {
    try {
        throw;
    } catch (const CodedError& error) {
        record(call, error.what(), error.code(), false);
    } catch (const CallError& error) {
        record(call, error.what(), ERROR_INVALID_PARAMETER, false);
    } catch (const std::bad_alloc&) {
        record(call, "out of memory", ERROR_NOT_ENOUGH_MEMORY, true);
    } catch (const std::exception& error) {
        record(call, error.what(), ERROR_GEN_FAILURE, true);
    } catch (...) {
        record(call, "the program's callback threw an exception", ERROR_GEN_FAILURE, true);
    }
}

} // namespace ddisim::win32

DWORD GetLastError() {
    return ddisim::win32::lastError;
}

VOID SetLastError(DWORD code) {
    ddisim::win32::lastError = code;
}

LPCSTR DdisimLastErrorText() {
    return ddisim::win32::Failures::onThisThread().latest.c_str();
}
