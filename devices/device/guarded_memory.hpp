#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace ddisim {

/// Zeroed memory for a driver, between two guard bands. A write that misses by a little lands in
/// a guard, where it can be reported, and not in the heap.
class GuardedMemory {
public:
    GuardedMemory() = default;
    GuardedMemory(std::size_t size, std::size_t guard)
        : storage_(size + 2 * (guard + kCacheLine)), size_(size) {
        const auto address = reinterpret_cast<std::uintptr_t>(storage_.data());
        start_ = guard + kCacheLine - (address + guard) % kCacheLine;
        std::ranges::fill(std::span(storage_).first(start_), kGuardByte);
        std::ranges::fill(std::span(storage_).subspan(start_ + size_), kGuardByte);
    }

    [[nodiscard]] std::span<std::uint8_t> bytes() {
        return std::span(storage_).subspan(start_, size_);
    }
    [[nodiscard]] std::span<const std::uint8_t> bytes() const {
        return std::span(storage_).subspan(start_, size_);
    }

    /// The offset from bytes() of a guard byte that has been changed.
    [[nodiscard]] std::optional<std::ptrdiff_t> strayOffset() const {
        const auto start = storage_.begin() + static_cast<std::ptrdiff_t>(start_);
        const auto isGuard = [](std::uint8_t byte) { return byte == kGuardByte; };
        auto found = std::find_if_not(storage_.begin(), start, isGuard);
        if (found == start) {
            found = std::find_if_not(start + static_cast<std::ptrdiff_t>(size_), storage_.end(),
                                     isGuard);
        }
        return found == storage_.end() ? std::nullopt : std::optional(found - start);
    }

    [[nodiscard]] bool guardsIntact() const { return !strayOffset(); }

    /// The guard for a bitmap: a few rows and a little more.
    static std::size_t guardForRows(std::size_t stride) { return 8 * stride + 1024; }

private:
    static constexpr std::size_t kCacheLine = 64;
    static constexpr std::uint8_t kGuardByte = 0xA5;

    std::vector<std::uint8_t> storage_;
    std::size_t start_ = 0;
    std::size_t size_ = 0;
};

} // namespace ddisim
