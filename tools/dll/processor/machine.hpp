#pragma once

#include "dll/image/pe_image.hpp"
#include "dll/processor/address_space.hpp"
#include "dll/processor/audit.hpp"
#include "dll/processor/watchdog.hpp"

#include <functional>

namespace ddisim::dll {

/// A loaded DLL with its processor and stack. It knows the calling conventions, and not the DDI.
class Machine final : private Cpu::Bus {
public:
    /// Serves a call to the import of that index, whose arguments are in memory from an address.
    /// Returns the bytes that an x86 callee would pop.
    using Server = std::function<std::size_t(std::size_t import, Address arguments)>;

    Machine(const PeImage& image, Server server);

    /// Calls a stdcall function, and serves its imports until it returns. Each argument is a word.
    std::uint64_t call(Address function, std::span<const std::uint64_t> arguments);

    /// Makes an import this machine code, in place of a call to the server.
    void bindToCode(const PeImage::Import& import, std::string_view code);

    [[nodiscard]] Address entry() const { return entry_; }
    [[nodiscard]] bool isInImage(Address address) const {
        return address - base_ < imageBytes_.size();
    }
    /// The offset in the DLL of what it last did: an instruction, or the one after a call.
    [[nodiscard]] std::uint64_t offset() const {
        return (isInImage(place_) ? place_ : lastBlock_) - base_;
    }
    [[nodiscard]] Cpu& cpu() { return *cpu_; }
    [[nodiscard]] Audit& audit() { return *audit_; }

    const std::size_t wordSize;
    AddressSpace memory;
    Watchdog watchdog;

private:
    std::uint64_t load(Address address, std::size_t size) override;
    void store(Address address, std::size_t size, std::uint64_t value) override;
    std::uint32_t in(std::uint16_t port, std::uint32_t size) override;
    void out(std::uint16_t port, std::uint32_t size, std::uint32_t value) override;
    void enter(Address block) override;

    /// `load` fills the pages before the processor sees them.
    using Loader = std::function<void(std::span<std::uint8_t>)>;
    std::span<std::uint8_t> map(Address start, const std::vector<PageRights>& rights,
                                const Loader& load = {});
    void bind(const PeImage::Import& import, Address target);
    /// Returns which gate it stopped at.
    std::size_t runFrom(Address start);
    Address serveImport(std::size_t import);
    /// Where the code at an address in allocated memory can be run. 0 if it is no such memory.
    Address runnableCopyOf(Address code);

    Server server_;
    Address system_;
    Address base_;
    Address entry_;
    std::size_t importCount_;
    std::span<std::uint8_t> imageBytes_;
    std::span<std::uint8_t> gates_;
    std::size_t gatesUsed_;
    Address place_ = 0;
    Address lastBlock_;
    std::uint32_t blocks_ = 0;
    std::unique_ptr<Cpu> cpu_;
    std::optional<Audit> audit_;
    std::map<std::vector<std::uint8_t>, Address> copies_; ///< Of allocated code, by its bytes.
    std::size_t copiedBytes_ = 0;
};

} // namespace ddisim::dll
