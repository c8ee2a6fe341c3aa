#include "kit/run/coverage.hpp"

#include <dlfcn.h>
#include <link.h>

// Each is null unless the program itself was built for that kind of coverage.
extern "C" {
[[gnu::weak]] void __gcov_exit();              // GCC's.
[[gnu::weak]] void __gcov_dump();              // Clang's --coverage.
[[gnu::weak]] int __llvm_profile_write_file(); // Clang's own.
}

namespace ddisim::kit {
namespace {

/// Runs its destructors, as unloading it would. The driver is still in use, so it cannot be
/// unloaded.
void finalizeModule(const std::string& name) {
    const std::string path = name.find('/') == std::string::npos ? "./" + name : name;
    void* module = dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD);
    link_map* map = nullptr;
    if (module == nullptr || dlinfo(module, RTLD_DI_LINKMAP, &map) != 0) {
        return;
    }
    using Destructor = void (*)();
    const Destructor* destructors = nullptr;
    std::size_t count = 0;
    for (const auto* entry = map->l_ld; entry->d_tag != DT_NULL; ++entry) {
        if (entry->d_tag == DT_FINI_ARRAY) {
            destructors = reinterpret_cast<const Destructor*>(map->l_addr + entry->d_un.d_ptr);
        } else if (entry->d_tag == DT_FINI_ARRAYSZ) {
            count = entry->d_un.d_val / sizeof(Destructor);
        }
    }
    while (count > 0) {
        destructors[--count]();
    }
}

} // namespace

void saveCoverage(const DisplayOptions& display) {
    if (display.entry == nullptr) {
        finalizeModule(display.driver);
        return;
    }
    if (__gcov_dump != nullptr) {
        __gcov_dump();
    } else if (__gcov_exit != nullptr) {
        __gcov_exit();
    }
    if (__llvm_profile_write_file != nullptr) {
        __llvm_profile_write_file();
    }
}

} // namespace ddisim::kit
