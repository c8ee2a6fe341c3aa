// Picture: the PNG, by stb_image_write. Where libdeflate is to be had, it does the compressing.
#include "raster/huge_pages.hpp"

#include <ddisim/error.hpp>
#include <ddisim/picture.hpp>

#include <cstdlib>

#ifdef DDISIM_LIBDEFLATE
#include <libdeflate.h>

#include <memory>

namespace {

/// stb frees the result. The pages of it that stay unused cost nothing.
unsigned char* deflateForStb(const unsigned char* data, int size, int* resultSize,
                             int /*quality*/) {
    constexpr int kLevel = 4; // Lower ones are no quicker on drawings.
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(kLevel), libdeflate_free_compressor);
    const auto bytes = static_cast<std::size_t>(size);
    const std::size_t room = libdeflate_zlib_compress_bound(nullptr, bytes);
    void* result = compressor ? std::malloc(room) : nullptr; // NOLINT(cppcoreguidelines-no-malloc)
    if (result != nullptr) {
        *resultSize =
            static_cast<int>(libdeflate_zlib_compress(compressor.get(), data, bytes, result, room));
    }
    return static_cast<unsigned char*>(result);
}

} // namespace

#define STBIW_ZLIB_COMPRESS deflateForStb
#define STBIW_CRC32(data, size) libdeflate_crc32(0, data, static_cast<std::size_t>(size))
#endif

namespace {

/// Its one large buffer is made of whole huge pages.
void* allocateForStb(std::size_t size) {
    using ddisim::kHugePage;
    if (size < kHugePage) {
        return std::malloc(size); // NOLINT(cppcoreguidelines-no-malloc)
    }
    size = (size + kHugePage - 1) / kHugePage * kHugePage;
    void* memory = std::aligned_alloc(kHugePage, size);
    ddisim::preferHugePages(memory, memory != nullptr ? size : 0);
    return memory;
}

} // namespace

#define STBIW_MALLOC allocateForStb
#define STBIW_REALLOC std::realloc
#define STBIW_FREE std::free
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

namespace ddisim {

std::vector<std::uint8_t> Picture::png() const {
    static_assert(sizeof(Color) == 3);
    if (pixels_.empty()) {
        throw Error("a PNG needs at least one pixel");
    }
    // A drawing's row is mostly like the one above, so the "up" filter suits it. stb would try all
    // five.
    [[maybe_unused]] static const int kFilter = stbi_write_force_png_filter = 2;
    std::vector<std::uint8_t> file;
    const auto keep = [](void* context, void* data, int size) {
        const auto* bytes = static_cast<const std::uint8_t*>(data);
        static_cast<std::vector<std::uint8_t>*>(context)->assign(bytes, bytes + size);
    };
    if (stbi_write_png_to_func(keep, &file, size_.width, size_.height, 3, pixels_.data(), 0) == 0) {
        throw std::bad_alloc();
    }
    return file;
}

} // namespace ddisim
