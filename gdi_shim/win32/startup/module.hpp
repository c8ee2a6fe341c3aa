#pragma once

#include <filesystem>
#include <initializer_list>

namespace ddisim::win32 {

/// A program's shared object. Each load has fresh static variables.
class Module {
public:
    /// Throws Error if it will not load.
    explicit Module(const std::filesystem::path& path);
    ~Module();
    Module(const Module&) = delete;
    Module& operator=(const Module&) = delete;

    /// The first of the symbols that it has, or null.
    template <class Function>
    [[nodiscard]] Function* find(std::initializer_list<const char*> symbols) const {
        return reinterpret_cast<Function*>(addressOf(symbols));
    }

private:
    [[nodiscard]] void* addressOf(std::initializer_list<const char*> symbols) const;

    void* handle_ = nullptr;
};

} // namespace ddisim::win32
