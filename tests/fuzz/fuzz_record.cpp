#include "probe/judge.hpp"

#include <ddisim/error.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const std::string text(data, data + size);
        ddisim::probe::judge(text, "input", {});
    } catch (const ddisim::Error&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
