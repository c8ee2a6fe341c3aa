#include "win32/startup/module.hpp"

#include <ddisim/error.hpp>
#include <dlfcn.h>
#include <fmt/format.h>
#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <sstream>

namespace ddisim::win32 {
namespace {

/// All zero if it is not within the image.
template <class Record>
Record recordAt(const std::string& image, std::size_t offset) {
    Record record{};
    if (offset <= image.size() && sizeof record <= image.size() - offset) {
        std::memcpy(&record, image.data() + offset, sizeof record);
    }
    return record;
}

/// g++ marks the static variables of inline functions and templates as unique, and the loader never
/// unloads a module that has one. Makes them weak, as Clang does, and gives whether there were any.
bool weakenUniqueSymbols(std::string& image) {
    using Section = ElfW(Shdr);
    using Symbol = ElfW(Sym);
    bool found = false;
    const auto header = recordAt<ElfW(Ehdr)>(image, 0);
    for (std::size_t i = 0; image.starts_with(ELFMAG) && i < header.e_shnum; ++i) {
        const auto section = recordAt<Section>(image, header.e_shoff + i * sizeof(Section));
        const std::size_t size =
            section.sh_type == SHT_DYNSYM ? std::min(section.sh_size, image.size()) : 0;
        for (std::size_t at = section.sh_offset; at < section.sh_offset + size;
             at += sizeof(Symbol)) {
            if (const unsigned info = recordAt<Symbol>(image, at).st_info;
                ELF64_ST_BIND(info) == STB_GNU_UNIQUE) {
                image[at + offsetof(Symbol, st_info)] =
                    static_cast<char>(ELF64_ST_INFO(STB_WEAK, ELF64_ST_TYPE(info)));
                found = true;
            }
        }
    }
    return found;
}

/// Null if the module needs no such copy, or the copy will not load.
void* loadUnloadableCopy(const std::filesystem::path& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        return nullptr;
    }
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    std::string image = content.str();
    const int file = weakenUniqueSymbols(image) ? memfd_create("program", MFD_CLOEXEC) : -1;
    if (file < 0) {
        return nullptr;
    }
    void* handle =
        write(file, image.data(), image.size()) == std::ssize(image)
            ? dlopen(fmt::format("/proc/self/fd/{}", file).c_str(), RTLD_NOW | RTLD_LOCAL)
            : nullptr;
    close(file);
    return handle;
}

} // namespace

Module::Module(const std::filesystem::path& path) : handle_(loadUnloadableCopy(path)) {
    if (handle_ == nullptr) {
        // Without a slash, the loader would search the system's folders.
        handle_ =
            dlopen((path.has_parent_path() ? path : "." / path).c_str(), RTLD_NOW | RTLD_LOCAL);
    }
    if (handle_ == nullptr) {
        throw Error(
            fmt::format("it will not load: {}", dlerror())); // NOLINT(concurrency-mt-unsafe)
    }
}

Module::~Module() {
    dlclose(handle_);
}

void* Module::addressOf(std::initializer_list<const char*> symbols) const {
    for (const char* symbol : symbols) {
        if (void* found = dlsym(handle_, symbol)) {
            return found;
        }
    }
    return nullptr;
}

} // namespace ddisim::win32
