#include "play_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string content(data, data + size);
    if (!content.starts_with("\xD7\xCD\xC6\x9A")) { // Or it would be read as a scene.
        content.replace(0, 4, std::string_view("\x01\x00\x09\x00", 4));
    }
    ddisim::fuzz::playFile(std::move(content));
    return 0;
}
