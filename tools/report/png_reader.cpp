#include "report/png_reader.hpp"

#include <climits>
#include <cstring>
#include <memory>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MAX_DIMENSIONS 16384
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb/stb_image.h>

namespace ddisim {

std::optional<Picture> pictureOfPng(std::string_view bytes) {
    Size size;
    const std::unique_ptr<stbi_uc, void (*)(void*)> rgb(
        stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                              bytes.size() > INT_MAX ? 0 : static_cast<int>(bytes.size()),
                              &size.width, &size.height, nullptr, 3),
        stbi_image_free);
    if (!rgb) {
        return std::nullopt;
    }
    Picture picture(size);
    static_assert(sizeof(Color) == 3);
    const std::size_t rowBytes = picture.row(0).size_bytes();
    for (int y = 0; y < size.height; ++y) {
        std::memcpy(static_cast<void*>(picture.row(y).data()),
                    rgb.get() + static_cast<std::size_t>(y) * rowBytes, rowBytes);
    }
    return picture;
}

} // namespace ddisim
