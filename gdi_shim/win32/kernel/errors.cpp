#include "win32/kernel/errors.hpp"

#include "support/errors.hpp"

#include <fmt/format.h>

namespace ddisim::win32 {
namespace {

thread_local DWORD lastError = ERROR_SUCCESS;

void record(const char* call, const std::exception& error, DWORD code, bool isFault) noexcept {
    lastError = code == kNoCode ? lastError : code;
    try {
        Failures& failures = Failures::onThisThread();
        // Some functions are defined under the linker's name for them.
        const std::string_view name =
            std::string_view(call).starts_with("ddisim_") ? call + 7 : call;
        failures.latest = dynamic_cast<const NamesItsCall*>(&error) != nullptr
                              ? error.what()
                              : fmt::format("{}: {}", name, error.what());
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
        record(call, error, error.code(), false);
    } catch (const QuietError& error) {
        record(call, error, kNoCode, false);
    } catch (const OrderError& error) {
        record(call, error, ERROR_CAN_NOT_COMPLETE, false);
    } catch (const CallError& error) {
        record(call, error, ERROR_INVALID_PARAMETER, false);
    } catch (const std::bad_alloc&) {
        record(call, Error("out of memory"), ERROR_NOT_ENOUGH_MEMORY, true);
    } catch (const std::exception& error) {
        record(call, error, ERROR_GEN_FAILURE, true);
    } catch (...) {
        record(call, Error("the program's callback threw an exception"), ERROR_GEN_FAILURE, true);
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
