#include "play_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    ddisim::fuzz::playFile({data, data + size});
    return 0;
}
