#include "support/files.hpp"

#include <ddisim/error.hpp>

#ifdef DDISIM_LIBDEFLATE
#include <libdeflate.h>

#include <algorithm>
#include <memory>
#endif

namespace ddisim {

#ifdef DDISIM_LIBDEFLATE

// The size at the end of the file is not trusted, so the room grows until it is enough.
std::string gunzipped(std::string_view packed) {
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)>
        inflater(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater) {
        throw std::bad_alloc();
    }
    for (std::size_t room = 16 * packed.size();; room *= 4) {
        std::string bytes(std::min(room, limits::kInputBytes), '\0');
        std::size_t size = 0;
        const libdeflate_result result = libdeflate_gzip_decompress(
            inflater.get(), packed.data(), packed.size(), bytes.data(), bytes.size(), &size);
        if (result == LIBDEFLATE_SUCCESS) {
            bytes.resize(size);
            return bytes;
        }
        if (result != LIBDEFLATE_INSUFFICIENT_SPACE) {
            throw Error("it is packed with gzip, but is damaged or truncated");
        }
        if (room >= limits::kInputBytes) {
            throw Error("it unpacks to more than the limit of 256 MiB");
        }
    }
}

#else

std::string gunzipped(std::string_view /*packed*/) {
    throw Error("it is packed with gzip, and this ddisim was built without libdeflate; unpack it "
                "with gunzip");
}

#endif

} // namespace ddisim
