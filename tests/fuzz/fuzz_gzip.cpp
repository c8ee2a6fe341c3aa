#include "play_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string content(data, data + size);
    content.replace(0, 2, "\x1F\x8B");
    ddisim::fuzz::playFile(std::move(content));
    return 0;
}
