#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace ddisim {

inline constexpr std::size_t kHugePage = std::size_t{2} << 20;

/// Asks for huge pages, before the memory is first touched. A bitmap's rows are each on another
/// small page, which makes it slow to fill for the first time and slow to draw down. It is only
/// advice, and may be ignored.
inline void preferHugePages(void* memory, std::size_t size) {
    if (std::align(kHugePage, kHugePage, memory, size) != nullptr) {
        madvise(memory, size / kHugePage * kHugePage, MADV_HUGEPAGE);
    }
}

/// Makes room for `count` items in all, in huge pages if they are many.
template <class Item>
void reserveHuge(std::vector<Item>& items, std::size_t count) {
    if (count > items.capacity()) {
        items.reserve(std::max(count, 2 * items.capacity()));
        preferHugePages(items.data(), items.capacity() * sizeof(Item));
    }
}

} // namespace ddisim
