#pragma once

#include "support/packed_pixels.hpp"
#include "win32/handles.hpp"

#include <atomic>

namespace ddisim::win32 {

inline constexpr std::array kBitmapDepths{1, 4, 8, 16, 24, 32};

/// A BITMAPINFO, checked.
struct DibFormat {
    DibFormat(const BITMAPINFO& info, UINT usage);

    BITMAPINFOHEADER header{};
    PixelPacking packing;
    const char* end = nullptr; ///< Of the colour table, where a packed DIB's bits start.
};

/// A DIB section, or a bitmap whose memory the program does not see.
class Bitmap final : public Object {
public:
    /// All its bits are 0.
    explicit Bitmap(PixelPacking format, std::optional<BITMAPINFOHEADER> sectionHeader = {});

    /// The monochrome pixel that a memory DC starts with.
    static const std::shared_ptr<Bitmap>& stock();

    [[nodiscard]] DWORD type() const override { return OBJ_BITMAP; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

    /// A row as GetBitmapBits has it: counted from the top, and padded to 16 bits.
    [[nodiscard]] std::span<char> row(int y);
    [[nodiscard]] int rowBytes() const {
        return (packing.size.width * packing.depth + 15) / 16 * 2;
    }

    PixelPacking packing;
    const std::optional<BITMAPINFOHEADER> section;
    std::vector<char> bits;
    std::atomic<const Object*> holder = nullptr; ///< The one DC that has it selected.
};

} // namespace ddisim::win32
