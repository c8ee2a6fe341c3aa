#include "engine/driver_heap.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

namespace ddisim {
namespace {

void makeRunnable(std::span<std::uint8_t> bytes) {
    const auto start = reinterpret_cast<std::uintptr_t>(bytes.data());
    const std::uintptr_t page = start - start % static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
    mprotect(reinterpret_cast<void*>(page), start + bytes.size() - page,
             PROT_READ | PROT_WRITE | PROT_EXEC);
}

} // namespace

std::string DriverHeap::Block::describe() const {
    std::string letters;
    for (int shift = 0; shift < 32; shift += 8) {
        const auto letter = static_cast<char>(tag >> shift);
        letters += letter >= ' ' && letter <= '~' ? letter : '.';
    }
    return fmt::format("{} bytes tagged '{}'", memory.bytes().size(), letters);
}

void* DriverHeap::allocate(std::size_t size, bool zeroed, ULONG tag, Origin origin) {
    constexpr std::size_t kGuard = 256;
    constexpr std::uint8_t kJunk =
        0xCD; // So that relying on zeros fails here, as it may on Windows.
    Block block{GuardedMemory(size, kGuard), tag, origin};
    if (!zeroed) {
        std::ranges::fill(block.memory.bytes(), kJunk);
    }
    void* address = block.memory.bytes().data();
    const std::scoped_lock lock(mutex_);
    if (holdsCode_) {
        makeRunnable(block.memory.bytes());
    }
    blocks_.emplace(address, std::move(block));
    return address;
}

void DriverHeap::allowCode() {
    const std::scoped_lock lock(mutex_);
    holdsCode_ = true;
    for (const auto& [address, block] : blocks_) {
        makeRunnable(block.memory.bytes());
    }
}

GuardedMemory DriverHeap::blockAt(void* address) const {
    const std::scoped_lock lock(mutex_);
    const auto found = blocks_.find(address);
    return found == blocks_.end() ? GuardedMemory() : found->second.memory;
}

std::string DriverHeap::release(void* address) {
    const std::scoped_lock lock(mutex_);
    const auto node = blocks_.extract(address);
    if (node.empty()) {
        return "it freed memory that is not allocated";
    }
    const Block& block = node.mapped();
    return block.memory.guardsIntact() ? "" : "it wrote outside its block of " + block.describe();
}

std::vector<std::pair<Origin, std::string>> DriverHeap::leaks() const {
    const std::scoped_lock lock(mutex_);
    std::vector<std::pair<Origin, std::string>> leaks;
    leaks.reserve(blocks_.size());
    for (const auto& [address, block] : blocks_) {
        leaks.emplace_back(block.origin, block.describe());
    }
    std::ranges::sort(leaks);
    return leaks;
}

} // namespace ddisim
