// The services that stand in for a C library: memory, arithmetic, errors and debug output.

#include "engine/engine.hpp"

#include <array>
#include <cstdio>
#include <limits>

namespace ddisim {
namespace {

/// A Windows format for this host's printf. There `l` is 32 bits wide, and `I64` is `ll`. A wide
/// string would be misread here, so it is shown as its address.
std::string hostFormat(std::string_view format) {
    std::string result;
    while (!format.empty()) {
        const bool converts = format.front() == '%';
        const std::size_t length = converts ? format.find_first_not_of("-+ #0123456789.*", 1) : 1;
        result += format.substr(0, length);
        format.remove_prefix(std::min(length, format.size()));
        if (!converts) {
            continue;
        }
        for (const auto& [windows, host] :
             std::initializer_list<std::pair<std::string_view, std::string_view>>{{"%", "%"},
                                                                                  {"ws", "p"},
                                                                                  {"ls", "p"},
                                                                                  {"S", "p"},
                                                                                  {"I64", "ll"},
                                                                                  {"I32", ""},
                                                                                  {"I", "z"},
                                                                                  {"ll", "ll"},
                                                                                  {"l", ""}}) {
            if (format.starts_with(windows)) {
                result += host;
                format.remove_prefix(windows.size());
                break;
            }
        }
    }
    return result;
}

} // namespace
} // namespace ddisim

using namespace ddisim;

PVOID APIENTRY EngAllocMem(ULONG Flags, ULONG MemSize, ULONG Tag) {
    return serve<PVOID>(nullptr, [&](Engine& engine) {
        engine.trace("EngAllocMem {} bytes", MemSize);
        return engine.heap->allocate(MemSize, (Flags & FL_ZERO_MEMORY) != 0, Tag);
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
        std::array<char, 1024> text{};
        if (std::vsnprintf(text.data(), text.size(), hostFormat(DebugMessage).c_str(), ap) < 0) {
            return;
        }
        engine.lastMessage =
            std::string(StandardPrefix != nullptr ? StandardPrefix : "") + text.data();
        engine.lastMessage.erase(engine.lastMessage.find_last_not_of("\r\n") + 1);
        engine.trace("EngDebugPrint: {}", engine.lastMessage);
    });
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
