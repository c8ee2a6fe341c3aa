#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

/// Builds an Enhanced Metafile from records of 32-bit fields. Its recording device has ten pixels
/// to the millimetre.
class EmfWriter {
public:
    using Fields = std::vector<std::int64_t>;

    /// The frame, in that device's pixels.
    EmfWriter(int width, int height) : width_(width), height_(height) {}

    static std::int64_t real(double value) {
        return std::bit_cast<std::uint32_t>(static_cast<float>(value));
    }
    /// Two 16-bit fields in one.
    static std::int64_t pair(int first, int second) {
        return (first & 0xFFFF) | std::int64_t{second & 0xFFFF} << 16;
    }

    EmfWriter& add(int type, const Fields& fields = {}) {
        records_ += record(type, fields);
        ++count_;
        return *this;
    }

    /// A record of bounds, a count and 32-bit points.
    EmfWriter& addPoints(int type, const Fields& coordinates) {
        Fields fields{0, 0, width_, height_, std::ssize(coordinates) / 2};
        fields.insert(fields.end(), coordinates.begin(), coordinates.end());
        return add(type, fields);
    }

    [[nodiscard]] std::string bytes() const {
        constexpr int kHeaderAndEof = 88 + 20;
        constexpr int kSignature = 0x464D4520;
        constexpr int kHandles = 8;
        return record(1, {0,
                          0,
                          width_,
                          height_,
                          0,
                          0,
                          width_ * 10,
                          height_ * 10,
                          kSignature,
                          0x10000,
                          std::ssize(records_) + kHeaderAndEof,
                          count_ + 2,
                          kHandles,
                          0,
                          0,
                          0,
                          3000,
                          2000,
                          300,
                          200}) +
               records_ + record(14, {0, 16, 20});
    }

private:
    static std::string record(int type, Fields fields) {
        fields.insert(fields.begin(), {type, 8 + 4 * std::ssize(fields)});
        std::string bytes;
        for (const std::int64_t field : fields) {
            for (int shift = 0; shift < 32; shift += 8) {
                bytes += static_cast<char>(field >> shift);
            }
        }
        return bytes;
    }

    std::int64_t width_;
    std::int64_t height_;
    std::string records_;
    int count_ = 0;
};
