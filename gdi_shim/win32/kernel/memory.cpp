// GlobalAlloc's memory. None ever moves, so a handle is its memory's address.
#include "win32/kernel/errors.hpp"

#include <map>
#include <mutex>
#include <vector>

namespace ddisim::win32 {
namespace {

struct Block {
    std::vector<std::byte> bytes;
    bool countsLocks;
    int locks = 0;
};

struct GlobalHeap {
    std::mutex mutex;
    std::map<const void*, Block> blocks;

    static GlobalHeap& instance() {
        static GlobalHeap& heap = *new GlobalHeap; // A program's destructors may still use it.
        return heap;
    }

    Block& blockOf(HGLOBAL handle) {
        require(blocks.contains(handle), "the handle is not from GlobalAlloc",
                ERROR_INVALID_HANDLE);
        return blocks.at(handle);
    }
};

/// The body of a function that works on the blocks, as for guarded().
template <class Result, class Body>
Result withBlocks(Result failure, Body&& body, const char* call = __builtin_FUNCTION()) {
    GlobalHeap& heap = GlobalHeap::instance();
    const std::scoped_lock lock(heap.mutex);
    return guarded(
        failure, [&] { return body(heap); }, call);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim::win32;

HGLOBAL GlobalAlloc(UINT flags, SIZE_T size) {
    return withBlocks(HGLOBAL{}, [&](GlobalHeap& heap) {
        require(size <= MAXLONG, "the block would be over 2 GiB", ERROR_NOT_ENOUGH_MEMORY);
        Block block{{}, (flags & GMEM_MOVEABLE) != 0};
        block.bytes.reserve(size + 1); // So that an empty one has an address too.
        block.bytes.resize(size);
        void* address = block.bytes.data();
        heap.blocks.emplace(address, std::move(block));
        return address;
    });
}

LPVOID GlobalLock(HGLOBAL handle) {
    return withBlocks(LPVOID{}, [&](GlobalHeap& heap) {
        ++heap.blockOf(handle).locks;
        return handle;
    });
}

// Gives whether it is still locked.
BOOL GlobalUnlock(HGLOBAL handle) {
    return withBlocks(FALSE, [&](GlobalHeap& heap) {
        Block& block = heap.blockOf(handle);
        block.locks = std::max(block.locks - 1, 0);
        SetLastError(ERROR_SUCCESS);
        return !block.countsLocks || block.locks > 0;
    });
}

SIZE_T GlobalSize(HGLOBAL handle) {
    return withBlocks(SIZE_T{},
                      [&](GlobalHeap& heap) { return heap.blockOf(handle).bytes.size(); });
}

HGLOBAL GlobalFree(HGLOBAL handle) {
    return withBlocks(handle, [&](GlobalHeap& heap) {
        if (handle != nullptr) {
            heap.blockOf(handle);
            heap.blocks.erase(handle);
        }
        return nullptr;
    });
}
