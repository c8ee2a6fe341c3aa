#include "dib/dib.hpp"

namespace ddisim {

Dib::Dib(Size size) : Device({DDISIM_DIB, size, {1, 1}, {1, 1, 3}, {}}) {
    lDelta = size.width * 4;
    const auto stride = static_cast<std::size_t>(lDelta);
    bits_ = GuardedMemory(stride * static_cast<std::size_t>(size.height),
                          GuardedMemory::guardForRows(stride));
    pvBits = bits_.bytes().data();
    view_ = {bits_.bytes().data(), lDelta, 32, size};
    view_.fill(kWhite.toHex());
}

Bytes Dib::memory() const {
    return {bits_.bytes().begin(), bits_.bytes().end()};
}

} // namespace ddisim
