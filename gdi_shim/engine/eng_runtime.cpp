// The services that stand in for a C library: memory, locks, arithmetic, errors and debug output.

#include "engine/debug_format.hpp"
#include "engine/engine.hpp"

#include <chrono>
#include <limits>
#include <utility>

namespace ddisim {
namespace {

class NativeArguments final : public FormatArguments {
public:
    explicit NativeArguments(va_list list) { va_copy(list_, list); }
    ~NativeArguments() override { va_end(list_); }
    NativeArguments(const NativeArguments&) = delete;
    NativeArguments& operator=(const NativeArguments&) = delete;

    [[nodiscard]] std::size_t pointerSize() const override { return sizeof(void*); }
    std::uint64_t integer(std::size_t size) override {
        return size == 8 ? va_arg(list_, std::uint64_t) : std::uint64_t{va_arg(list_, ULONG)};
    }
    double real() override { return va_arg(list_, double); }
    unsigned characterAt(std::uint64_t address, std::size_t size) override {
        unsigned code = 0;
        std::memcpy(&code, reinterpret_cast<const void*>(address), size);
        return code;
    }

private:
    va_list list_;
};

/// Null, after a complaint, if the handle is not a semaphore's.
Semaphore* semaphoreOf(HSEMAPHORE handle, std::string_view service) {
    return serve<Semaphore*>(nullptr, [&](Engine& engine) {
        engine.trace("{}", service);
        Semaphore* semaphore = engine.semaphores.find(handle);
        if (semaphore == nullptr) {
            engine.complain(fmt::format("it gave {} a handle that is not a semaphore's", service));
        }
        return semaphore;
    });
}

/// Gives 0, after a complaint, if the handle is not an event's.
template <class Result, class Use>
Result withEvent(PEVENT handle, std::string_view service, Use&& use) {
    return serve(Result{}, [&](Engine& engine) -> Result {
        engine.trace("{}", service);
        if (Event* event = engine.events.find(handle)) {
            return use(*event, engine);
        }
        engine.complain(fmt::format("it gave {} a handle that is not an event's", service));
        return {};
    });
}

void printAsKernel(std::string_view service, PCSTR format, va_list list) {
    serve([&](Engine& engine) {
        engine.note(
            {Hazard::Kind::Import,
             fmt::format(
                 "it imports {}, which is the kernel's and not win32k.sys's, so it would not load",
                 service)});
        NativeArguments arguments(list);
        engine.debugPrint(formatAsWindows(format, arguments));
    });
}

} // namespace
} // namespace ddisim

using namespace ddisim;

PVOID APIENTRY EngAllocMem(ULONG Flags, ULONG MemSize, ULONG Tag) {
    const void* caller = __builtin_return_address(0);
    return serve<PVOID>(nullptr, [&](Engine& engine) {
        engine.trace("EngAllocMem {} bytes", MemSize);
        return engine.heap->allocate(MemSize, (Flags & FL_ZERO_MEMORY) != 0, Tag,
                                     engine.originAt(caller));
    });
}

VOID APIENTRY EngFreeMem(PVOID Mem) {
    serve([&](Engine& engine) {
        engine.trace("EngFreeMem");
        if (Mem != nullptr) {
            engine.complain(engine.heap->release(Mem));
        }
    });
}

PVOID APIENTRY EngAllocUserMem(SIZE_T cj, ULONG tag) {
    return cj > MAXDWORD ? nullptr : EngAllocMem(FL_ZERO_MEMORY, static_cast<ULONG>(cj), tag);
}

VOID APIENTRY EngFreeUserMem(PVOID pv) {
    EngFreeMem(pv);
}

/// To the nearest, halves away from zero. Division by zero and overflow give the largest result.
INT APIENTRY EngMulDiv(INT a, INT b, INT c) {
    const std::int64_t product = std::int64_t{a} * b;
    const std::int64_t divisor = std::abs(std::int64_t{c});
    const std::int64_t size = c == 0 ? std::numeric_limits<std::int64_t>::max()
                                     : (std::abs(product) + divisor / 2) / divisor;
    return static_cast<INT>(std::clamp<std::int64_t>((product < 0) != (c < 0) ? -size : size,
                                                     std::numeric_limits<INT>::min(),
                                                     std::numeric_limits<INT>::max()));
}

VOID APIENTRY EngDebugPrint(PCHAR StandardPrefix, PCHAR DebugMessage, va_list ap) {
    serve([&](Engine& engine) {
        NativeArguments arguments(ap);
        engine.debugPrint((StandardPrefix != nullptr ? StandardPrefix : "") +
                          formatAsWindows(DebugMessage, arguments));
    });
}

// A driver declares these two for itself, and a program may have its own.
extern "C" [[gnu::weak, gnu::visibility("default")]] ULONG DbgPrint(PCSTR format, ...) {
    va_list list;
    va_start(list, format);
    printAsKernel("DbgPrint", format, list);
    va_end(list);
    return 0;
}

extern "C" [[gnu::weak, gnu::visibility("default")]] ULONG
DbgPrintEx(ULONG /*component*/, ULONG /*level*/, PCSTR format, ...) {
    va_list list;
    va_start(list, format);
    printAsKernel("DbgPrintEx", format, list);
    va_end(list);
    return 0;
}

/// No debugger is attached, so the driver goes on.
VOID APIENTRY EngDebugBreak() {
    serve([](Engine& engine) { engine.trace("EngDebugBreak"); });
}

HSEMAPHORE APIENTRY EngCreateSemaphore() {
    const void* caller = __builtin_return_address(0);
    return serve(HSEMAPHORE{}, [&](Engine& engine) {
        engine.trace("EngCreateSemaphore");
        return reinterpret_cast<HSEMAPHORE>(
            &engine.semaphores.add(std::make_unique<Semaphore>(), engine.originAt(caller)));
    });
}

VOID APIENTRY EngAcquireSemaphore(HSEMAPHORE hsem) {
    if (Semaphore* semaphore = semaphoreOf(hsem, "EngAcquireSemaphore")) {
        ++semaphore->holds;
    }
}

VOID APIENTRY EngReleaseSemaphore(HSEMAPHORE hsem) {
    Semaphore* semaphore = semaphoreOf(hsem, "EngReleaseSemaphore");
    if (semaphore != nullptr && --semaphore->holds < 0) {
        semaphore->holds = 0;
        serve([](Engine& engine) {
            engine.complain("it released a semaphore that it did not hold");
        });
    }
}

BOOL APIENTRY EngIsSemaphoreOwned(HSEMAPHORE hsem) {
    const Semaphore* semaphore = semaphoreOf(hsem, "EngIsSemaphoreOwned");
    return toBool(semaphore != nullptr && semaphore->holds > 0);
}

BOOL APIENTRY EngIsSemaphoreOwnedByCurrentThread(HSEMAPHORE hsem) {
    return EngIsSemaphoreOwned(hsem);
}

VOID APIENTRY EngDeleteSemaphore(HSEMAPHORE hsem) {
    if (hsem != nullptr && semaphoreOf(hsem, "EngDeleteSemaphore") != nullptr) {
        Engine::current().semaphores.remove(hsem);
    }
}

BOOL APIENTRY EngCreateEvent(PEVENT* ppEvent) {
    const void* caller = __builtin_return_address(0);
    return serve(FALSE, [&](Engine& engine) {
        engine.trace("EngCreateEvent");
        *ppEvent = reinterpret_cast<PEVENT>(
            &engine.events.add(std::make_unique<Event>(), engine.originAt(caller)));
        return TRUE;
    });
}

/// Returns whether it was set already.
LONG APIENTRY EngSetEvent(PEVENT pEvent) {
    return withEvent<LONG>(pEvent, "EngSetEvent", [](Event& event, Engine& /*engine*/) {
        return toBool(std::exchange(event.isSet, true));
    });
}

VOID APIENTRY EngClearEvent(PEVENT pEvent) {
    withEvent<bool>(pEvent, "EngClearEvent",
                    [](Event& event, Engine& /*engine*/) { return event.isSet = false; });
}

LONG APIENTRY EngReadStateEvent(PEVENT pEvent) {
    return withEvent<LONG>(pEvent, "EngReadStateEvent",
                           [](Event& event, Engine& /*engine*/) { return toBool(event.isSet); });
}

/// A wait resets the event, and gives TRUE even if its time runs out.
BOOL APIENTRY EngWaitForSingleObject(PEVENT pEvent, PLARGE_INTEGER pTimeOut) {
    return withEvent<BOOL>(pEvent, "EngWaitForSingleObject", [&](Event& event, Engine& engine) {
        if (!std::exchange(event.isSet, false) && pTimeOut == nullptr) {
            engine.complain("it would wait for ever, for an event that nothing can set");
            return FALSE;
        }
        return TRUE;
    });
}

BOOL APIENTRY EngDeleteEvent(PEVENT pEvent) {
    return withEvent<BOOL>(pEvent, "EngDeleteEvent", [](Event& event, Engine& engine) {
        return toBool(engine.events.remove(&event) != nullptr);
    });
}

/// GDI has nothing in those registers across a call. Without a buffer, the answer is its size.
ULONG APIENTRY EngSaveFloatingPointState(VOID* pBuffer, ULONG cjBufferSize) {
    constexpr ULONG kStateBytes = 32;
    if (pBuffer == nullptr || cjBufferSize == 0) {
        return kStateBytes;
    }
    return cjBufferSize >= kStateBytes ? TRUE : FALSE;
}

BOOL APIENTRY EngRestoreFloatingPointState(VOID* pBuffer) {
    return toBool(pBuffer != nullptr);
}

VOID APIENTRY EngQueryPerformanceCounter(LONGLONG* pPerformanceCount) {
    *pPerformanceCount = std::chrono::steady_clock::now().time_since_epoch().count();
}

VOID APIENTRY EngQueryPerformanceFrequency(LONGLONG* pFrequency) {
    *pFrequency = std::chrono::steady_clock::period::den;
}

VOID APIENTRY EngSetLastError(ULONG iError) {
    serve([&](Engine& engine) {
        engine.trace("EngSetLastError {}", iError);
        engine.lastError = iError;
    });
}

ULONG APIENTRY EngGetLastError() {
    return Engine::current().lastError;
}
