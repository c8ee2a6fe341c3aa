#pragma once

#include "device/guarded_memory.hpp"
#include "engine/handle_pool.hpp"

#include <winddi.h>

#include <mutex>
#include <string>
#include <unordered_map>

namespace ddisim {

/// The memory that one loaded driver has from EngAllocMem. All its devices share it.
class DriverHeap {
public:
    void* allocate(std::size_t size, bool zeroed, ULONG tag, Origin origin);

    /// Lets native code run from every block, as a driver runs its miniport's from the pool.
    void allowCode();

    /// Empty if no block starts there.
    [[nodiscard]] GuardedMemory blockAt(void* address) const;

    /// Returns what was wrong with the block, if anything.
    [[nodiscard]] std::string release(void* address);

    /// The blocks that are still allocated, such as "24 bytes tagged 'Leak'".
    [[nodiscard]] std::vector<std::pair<Origin, std::string>> leaks() const;

private:
    struct Block {
        GuardedMemory memory;
        ULONG tag = 0;
        Origin origin;

        [[nodiscard]] std::string describe() const;
    };

    mutable std::mutex mutex_;
    std::unordered_map<void*, Block> blocks_;
    bool holdsCode_ = false;
};

} // namespace ddisim
