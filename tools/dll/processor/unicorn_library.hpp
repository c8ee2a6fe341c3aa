#pragma once

#include <ddisim/error.hpp>

#include <dlfcn.h>
#include <fmt/format.h>
#include <unicorn/unicorn.h>

namespace ddisim::dll {

/// Unicorn's functions. The library is loaded for the first DLL, since loading it takes a third as
/// long as a whole render does.
class UnicornLibrary {
    static void* load() {
        void* library = dlopen("libunicorn.so.2", RTLD_NOW);
        if (library == nullptr) {
            throw Error(fmt::format("a DLL needs the Unicorn emulator; install libunicorn2 ({})",
                                    dlerror())); // NOLINT(concurrency-mt-unsafe)
        }
        return library;
    }

    template <class Function>
    [[nodiscard]] Function* find(const char* name) const {
        void* function = dlsym(library_, name);
        if (function == nullptr) {
            throw Error(fmt::format("the Unicorn emulator that is installed lacks {}", name));
        }
        return reinterpret_cast<Function*>(function);
    }

    void* library_ = load();

public:
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name being declared
#define DDISIM_UNICORN(name) decltype(&uc_##name) name = find<decltype(uc_##name)>("uc_" #name)
    DDISIM_UNICORN(open);
    DDISIM_UNICORN(close);
    DDISIM_UNICORN(ctl);
    DDISIM_UNICORN(strerror);
    DDISIM_UNICORN(emu_start);
    DDISIM_UNICORN(emu_stop);
    DDISIM_UNICORN(hook_add);
    DDISIM_UNICORN(mem_map_ptr);
    DDISIM_UNICORN(mem_read);
    DDISIM_UNICORN(mem_write);
    DDISIM_UNICORN(mmio_map);
    DDISIM_UNICORN(reg_read);
    DDISIM_UNICORN(reg_write);
#undef DDISIM_UNICORN
};

inline const UnicornLibrary& unicorn() {
    static const UnicornLibrary library;
    return library;
}

} // namespace ddisim::dll
