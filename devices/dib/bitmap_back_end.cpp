#include "dib/bitmap_back_end.hpp"

namespace ddisim {
namespace {

class BitmapWriter {
public:
    static constexpr bool kPrefersColumns = false;

    BitmapWriter(const BitmapView& bitmap, DDISIM_COUNTERS& counters)
        : bitmap_(bitmap), counters_(&counters) {}

    /// The spare byte of a 32-bit pixel takes no part in the mix.
    void setInk(Ink ink) {
        constexpr ColorValue kChannels = 0x00FFFFFF;
        keep_ = ink.keep() & kChannels;
        flip_ = ink.flip() & kChannels;
    }

    void hline(Pixel start, int length) { draw(start, {1, 0}, length); }
    void vline(Pixel start, int length) { draw(start, {0, 1}, length); }

private:
    void draw(Pixel at, Pixel step, int length) {
        counters_->cWrites += static_cast<ULONGLONG>(length);
        counters_->cReads += keep_ == 0 ? 0 : static_cast<ULONGLONG>(length);
        for (; length > 0; --length, at = {at.x + step.x, at.y + step.y}) {
            bitmap_.set(at, (bitmap_.at(at) & keep_) ^ flip_);
        }
    }

    BitmapView bitmap_;
    DDISIM_COUNTERS* counters_;
    ColorValue keep_ = 0;
    ColorValue flip_ = 0;
};

} // namespace

std::unique_ptr<BackEnd> makeBitmapBackEnd(const BitmapView& bitmap, DDISIM_COUNTERS& counters) {
    return std::make_unique<BurstBackEnd<BitmapWriter>>(BitmapWriter(bitmap, counters), counters);
}

} // namespace ddisim
