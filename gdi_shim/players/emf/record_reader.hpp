#pragma once

#include <ddisim/error.hpp>
#include <ddisim/types.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <string_view>

namespace ddisim::emf {

/// Reads little-endian fields in turn. Every byte of a file comes through here, and is checked to
/// lie within its record first.
class RecordReader {
public:
    explicit RecordReader(std::string_view bytes) : bytes_(bytes) {}

    [[nodiscard]] std::size_t left() const { return bytes_.size() - next_; }

    std::string_view take(std::uint64_t size) {
        if (size > left()) {
            throw Error(
                fmt::format("it is {} bytes long, too short for its fields", bytes_.size()));
        }
        next_ += size;
        return bytes_.substr(next_ - size, size);
    }

    /// A part that is given by its offset from the start.
    [[nodiscard]] RecordReader part(std::uint32_t offset, std::uint32_t size) const {
        if (std::uint64_t{offset} + size > bytes_.size()) {
            throw Error(fmt::format("it is {} bytes long, but claims {} bytes at offset {}",
                                    bytes_.size(), size, offset));
        }
        return RecordReader(bytes_.substr(offset, size));
    }

    /// Throws unless that many items follow.
    void expect(std::uint64_t count, std::size_t itemSize, std::string_view items) const {
        if (count > left() / itemSize) {
            throw Error(fmt::format("it claims {} {}, but has room for {}", count, items,
                                    left() / itemSize));
        }
    }

    std::uint32_t u32() { return unsignedOf(4); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(unsignedOf(2)); }
    std::int32_t i32() { return static_cast<std::int32_t>(u32()); }
    std::int16_t i16() { return static_cast<std::int16_t>(u16()); }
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

} // namespace ddisim::emf
