#pragma once

#include "device/guarded_memory.hpp"

#include <winddi.h>

#include <mutex>
#include <string>
#include <unordered_map>

namespace ddisim {

/// The memory that one loaded driver has from EngAllocMem. All its devices share it.
class DriverHeap {
public:
    void* allocate(std::size_t size, bool zeroed, ULONG tag);

    /// Empty if no block starts there.
    [[nodiscard]] GuardedMemory blockAt(void* address) const;

    /// Returns what was wrong with the block, if anything.
    [[nodiscard]] std::string release(void* address);

    /// Describes the blocks that are still allocated, if any.
    [[nodiscard]] std::string leaks() const;

private:
    struct Block {
        GuardedMemory memory;
        ULONG tag = 0;

        [[nodiscard]] std::string describe() const;
    };

    mutable std::mutex mutex_;
    std::unordered_map<void*, Block> blocks_;
};

} // namespace ddisim
