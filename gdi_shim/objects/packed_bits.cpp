#include "objects/packed_bits.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_JPEG
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR

#include <algorithm>
#include <cstdlib>

namespace {

/// A PNG's stream may unpack to far more than its header says.
void* reallocateForStb(void* memory, std::size_t size) {
    return size <= 10 * ddisim::limits::kDecodedPixels ? std::realloc(memory, size) : nullptr;
}

} // namespace

#define STBI_MALLOC(size) reallocateForStb(nullptr, size)
#define STBI_REALLOC reallocateForStb
#define STBI_FREE std::free
#include <stb/stb_image.h>

namespace ddisim {

void checkDecodedSize(Size size) {
    checkBitmapSize(size.width, size.height);
    if (std::int64_t{size.width} * size.height > std::int64_t{limits::kDecodedPixels}) {
        throw CallError(
            fmt::format("a compressed bitmap of {}x{} is past the limit of 32 million pixels",
                        size.width, size.height));
    }
}

// A pair of bytes is a count and a value. A count of 0 is an escape: the end of a row, the end of
// the bitmap, a jump, or that many pixels as they are.
void unpackRuns(ByteReader runs, const Bitmap& bitmap) {
    const BitmapView bits = bitmap.view();
    Pixel at;
    const auto put = [&](int index, unsigned byte) {
        if (at.x < bits.size.width) {
            bits.set({at.x++, bitmap.isBottomUp() ? bits.size.height - 1 - at.y : at.y},
                     bits.depth == 4 && index % 2 == 0 ? byte >> 4 : byte);
        }
    };
    while (runs.left() >= 2 && at.y < bits.size.height) {
        const int count = runs.u8();
        const std::uint8_t value = runs.u8();
        for (int index = 0; index < count; ++index) {
            put(index, value);
        }
        if (count != 0) {
            continue;
        }
        if (value == 0) {
            at = {0, at.y + 1};
        } else if (value == 1) {
            return;
        } else if (value == 2) {
            at.x = std::min(at.x + runs.u8(), bits.size.width);
            at.y += runs.u8();
        } else {
            const std::string_view plain =
                runs.take(static_cast<std::size_t>((value * bits.depth + 15) / 16) * 2);
            for (int index = 0; index < value; ++index) {
                put(index, static_cast<std::uint8_t>(
                               plain[static_cast<unsigned>(index * bits.depth) / 8]));
            }
        }
    }
}

Bitmap decodeImage(std::string_view file, bool bottomUp) {
    const auto* data = reinterpret_cast<const stbi_uc*>(file.data());
    const auto length = static_cast<int>(file.size());
    const auto refuse = [] {
        throw CallError(fmt::format("its JPEG or PNG cannot be read: {}", stbi_failure_reason()));
    };
    Size size;
    int channels = 0;
    if (stbi_info_from_memory(data, length, &size.width, &size.height, &channels) == 0) {
        refuse();
    }
    checkDecodedSize(size);
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
        stbi_load_from_memory(data, length, &size.width, &size.height, &channels, 4),
        stbi_image_free);
    if (!pixels) {
        refuse();
    }
    Bitmap bitmap(size, Bitmap::plainFormat(32), Bitmap::Kind::Section, bottomUp);
    generate(bitmap.view(), [next = pixels.get()](Pixel /*at*/) mutable {
        next += 4;
        return ColorValue{next[-1]} << 24 | Color{next[-4], next[-3], next[-2]}.toHex();
    });
    return bitmap;
}

} // namespace ddisim
