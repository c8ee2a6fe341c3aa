#pragma once

#include <ddisim/error.hpp>
#include <ddisim/types.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <limits>
#include <string_view>
#include <vector>

namespace ddisim {

struct TooShortError : Error {
    using Error::Error;
};

/// Reads little-endian fields in turn, and checks that each lies within its bytes.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : bytes_(bytes) {}

    /// A program's own memory, whose size only what it holds can tell.
    static ByteReader trusting(const void* memory) {
        return ByteReader({static_cast<const char*>(memory), std::numeric_limits<int>::max()});
    }

    [[nodiscard]] std::size_t size() const { return bytes_.size(); }
    [[nodiscard]] std::size_t left() const { return bytes_.size() - next_; }

    std::string_view take(std::uint64_t size) {
        if (size > left()) {
            throw TooShortError(
                fmt::format("it is {} bytes long, too short for its fields", bytes_.size()));
        }
        next_ += size;
        return bytes_.substr(next_ - size, size);
    }

    /// A part that is given by its offset from the start.
    [[nodiscard]] ByteReader part(std::uint32_t offset, std::uint64_t size) const {
        if (offset + size > bytes_.size()) {
            throw TooShortError(fmt::format("it is {} bytes long, but claims {} bytes at offset {}",
                                            bytes_.size(), size, offset));
        }
        return ByteReader(bytes_.substr(offset, size));
    }

    /// Throws unless that many items follow.
    void expect(std::uint64_t count, std::size_t itemSize, std::string_view items) const {
        if (count > left() / itemSize) {
            throw TooShortError(fmt::format("it claims {} {}, but has room for {}", count, items,
                                            left() / itemSize));
        }
    }

    /// `count` results of readOne(), each of which takes `itemSize` bytes.
    template <class ReadOne>
    auto list(std::uint64_t count, std::size_t itemSize, std::string_view items, ReadOne readOne) {
        expect(count, itemSize, items);
        std::vector<decltype(readOne())> all(count);
        std::ranges::generate(all, readOne);
        return all;
    }

    std::uint8_t u8() { return static_cast<std::uint8_t>(unsignedOf(1)); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(unsignedOf(2)); }
    std::uint32_t u32() { return unsignedOf(4); }
    std::int16_t i16() { return static_cast<std::int16_t>(u16()); }
    std::int32_t i32() { return static_cast<std::int32_t>(u32()); }
    double real() { return std::bit_cast<float>(u32()); }

    WorldPoint point() { return {1.0 * i32(), 1.0 * i32()}; }
    WorldPoint point16() { return {1.0 * i16(), 1.0 * i16()}; }
    WorldRect rect() { return {1.0 * i32(), 1.0 * i32(), 1.0 * i32(), 1.0 * i32()}; }
    Transform transform() { return {real(), real(), real(), real(), real(), real()}; }

    std::uint32_t unsignedOf(std::size_t size) {
        std::uint32_t value = 0;
        for (int shift = 0; const char byte : take(size)) {
            value |= std::uint32_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        return value;
    }

private:
    std::string_view bytes_;
    std::size_t next_ = 0;
};

} // namespace ddisim
