#include "dll/image/pe_image.hpp"

#include <ddisim/error.hpp>

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const ddisim::dll::PeImage image({reinterpret_cast<const char*>(data), size});
        std::vector<std::uint8_t> memory(image.size());
        image.load(memory, 0x20000000);
        // The host writes to these without checking them again.
        for (const auto& import : image.imports) {
            if (import.slot + image.wordSize > image.size()) {
                std::abort();
            }
        }
    } catch (const ddisim::Error&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
