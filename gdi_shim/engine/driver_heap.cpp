#include "engine/driver_heap.hpp"

#include <fmt/format.h>

namespace ddisim {

std::string DriverHeap::Block::describe() const {
    std::string letters;
    for (int shift = 0; shift < 32; shift += 8) {
        const auto letter = static_cast<char>(tag >> shift);
        letters += letter >= ' ' && letter <= '~' ? letter : '.';
    }
    return fmt::format("{} bytes tagged '{}'", memory.bytes().size(), letters);
}

void* DriverHeap::allocate(std::size_t size, bool zeroed, ULONG tag) {
    constexpr std::size_t kGuard = 256;
    constexpr std::uint8_t kJunk =
        0xCD; // So that relying on zeros fails here, as it may on Windows.
    Block block{GuardedMemory(size, kGuard), tag};
    if (!zeroed) {
        std::ranges::fill(block.memory.bytes(), kJunk);
    }
    void* address = block.memory.bytes().data();
    const std::scoped_lock lock(mutex_);
    blocks_.emplace(address, std::move(block));
    return address;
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

std::string DriverHeap::leaks() const {
    const std::scoped_lock lock(mutex_);
    if (blocks_.empty()) {
        return {};
    }
    return fmt::format("it never freed {} block(s) from EngAllocMem, such as {}", blocks_.size(),
                       blocks_.begin()->second.describe());
}

} // namespace ddisim
