#pragma once

#include "device/guarded_memory.hpp"
#include "dll/guest.hpp"

#include <map>
#include <typeinfo>

namespace ddisim::dll {

/// All the memory that the guest has, and the only way to it for an address that the guest gives.
///
/// Its image and stack are pages that the processor reaches directly. The rest is windows, each
/// onto some bytes of ours. Those are checked to the byte, and close when their owner ends.
class AddressSpace {
public:
    /// One of GDI's objects, for which a window stands.
    struct Object {
        const std::type_info* type;
        void* pointer;
    };

    struct Window {
        std::span<std::uint8_t> bytes;
        std::weak_ptr<void> owner;
        Object object{};
        bool isVideo = false;
    };

    static constexpr std::size_t kWindowRoom = 0x70000000;

    explicit AddressSpace(Address firstWindow) : first_(firstWindow), cursor_(firstWindow) {}

    /// Returns the pages' bytes, zeroed.
    std::span<std::uint8_t> addPages(Address start, std::vector<PageRights> rights);

    Address open(const Window& window);
    /// The address of its first byte, which is the same each time. Its guards are there too.
    Address open(const GuardedMemory& memory);
    [[nodiscard]] bool hasRoomFor(std::uint64_t size);
    /// Null unless an open window starts there.
    [[nodiscard]] const Window* windowAt(Address start) const;

    /// The start and the bytes of the window on plain memory that holds an address, or none.
    [[nodiscard]] std::pair<Address, std::span<const std::uint8_t>>
    allocationAround(Address address) const;

    // Each of these throws a Crash unless the guest could make that access itself.

    void check(Address address, std::uint64_t size) { find(address, size, false); }
    void read(Address address, std::span<std::uint8_t> to);
    void write(Address address, std::span<const std::uint8_t> from);
    /// Memory for GDI to draw on. The pointer keeps it alive.
    std::shared_ptr<std::uint8_t> pin(Address address, std::uint64_t size);

    /// A number of up to 8 bytes.
    std::uint64_t load(Address address, std::size_t size);
    void store(Address address, std::size_t size, std::uint64_t value);

    /// Our address for one of the guest's, or null. It is only to be compared.
    [[nodiscard]] void* identify(Address address);

private:
    struct Pages {
        Address start;
        std::vector<PageRights> rights;
        GuardedMemory memory;
    };
    struct Place {
        std::uint8_t* bytes;
        const Window* window; ///< Null in pages.
    };
    using Windows = std::map<Address, Window>;

    Place find(Address address, std::uint64_t size, bool writing);
    void sweep();

    std::vector<Pages> pages_;
    Windows windows_;
    std::map<const void*, Address> opened_; ///< Where each GuardedMemory's window starts.
    Address first_;
    Address cursor_;
    std::size_t used_ = 0;
    std::size_t sweepAt_ = 0;
};

} // namespace ddisim::dll
