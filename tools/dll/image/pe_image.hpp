#pragma once

#include "dll/guest.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ddisim::dll {

/// A driver in the Portable Executable format, laid out as in memory. Offsets are from its start.
class PeImage {
public:
    static constexpr std::size_t kLargest = std::size_t{64} << 20;

    struct Import {
        std::string library;
        std::string name;   ///< Without a 32-bit compiler's "@8".
        std::uint32_t slot; ///< Where its address goes.
    };

    /// Throws an Error that says why, unless the file is a whole DLL for x86 or x64.
    explicit PeImage(std::string_view file);

    /// Copies it to `memory`, which has size() bytes, and adjusts it to run at `base`.
    void load(std::span<std::uint8_t> memory, Address base) const;

    [[nodiscard]] std::size_t size() const { return bytes_.size(); }
    [[nodiscard]] bool hasFixups() const { return !fixups_.empty(); }

    std::size_t wordSize = 0; ///< 4 or 8.
    Address preferredBase = 0;
    bool movable = false;
    std::uint32_t entry = 0; ///< DrvEnableDriver.
    std::vector<PageRights> pages;
    std::vector<Import> imports;

private:
    struct Directory {
        std::uint64_t start = 0;
        std::uint64_t size = 0;
    };
    struct Fixup {
        std::uint32_t offset;
        std::uint32_t size;
    };

    void readSections(std::string_view file, std::uint64_t table, std::uint64_t count);
    void readImports(Directory directory);
    void readFixups(Directory directory);
    void readExportedEntry(Directory directory);
    void readCookie(Directory directory);
    [[nodiscard]] std::string nameAt(std::uint64_t offset) const;

    std::string bytes_;
    std::vector<Fixup> fixups_;
    std::optional<std::uint64_t> cookie_; ///< What guards the stack in Microsoft's code.
};

} // namespace ddisim::dll
