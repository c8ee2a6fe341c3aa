#include "random_calls.hpp"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (!ddisim::fuzz::routesAgreeOn({data, size})) {
        std::abort();
    }
    return 0;
}
