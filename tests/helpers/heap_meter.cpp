#include "helpers/heap_meter.hpp"

#include <malloc.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

struct HeapUse {
    std::int64_t allocations = 0;
    std::int64_t bytes = 0;
    std::int64_t peak = 0;
};

thread_local constinit HeapUse heapUse;

} // namespace

void* operator new(std::size_t size) {
    void* block = std::malloc(std::max<std::size_t>(size, 1));
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    ++heapUse.allocations;
    heapUse.bytes += static_cast<std::int64_t>(malloc_usable_size(block));
    heapUse.peak = std::max(heapUse.peak, heapUse.bytes);
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    heapUse.bytes -= static_cast<std::int64_t>(malloc_usable_size(block));
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    operator delete(block);
}

namespace ddisim::testing {

HeapMeter::HeapMeter() : allocationsBefore_(heapUse.allocations), bytesBefore_(heapUse.bytes) {
    heapUse.peak = heapUse.bytes;
}

std::int64_t HeapMeter::allocations() const {
    return heapUse.allocations - allocationsBefore_;
}

std::int64_t HeapMeter::peakBytes() const {
    return heapUse.peak - bytesBefore_;
}

} // namespace ddisim::testing
