#pragma once

#include "context/text/text.hpp"

namespace ddisim {

/// DrawText's DT_* flags.
enum TextFormat : std::uint32_t {
    kCentred = 0x1,
    kRightAligned = 0x2,
    kCentredDownward = 0x4,
    kAtBottom = 0x8,
    kBreaksAtWords = 0x10,
    kSingleLine = 0x20,
    kExpandsTabs = 0x40,
    kHasTabWidth = 0x80, ///< In the next byte, in place of those flags.
    kUnclipped = 0x100,
    kHasLeading = 0x200,
    kOnlyMeasures = 0x400,
    kHasNoPrefix = 0x800,
    kEndsInDots = 0x8000,
};

/// DrawText: breaks text into lines, and draws them in a box. Returns the width of the longest, and
/// how far below the box's top the last one ends.
WorldPoint drawParagraph(Context& context, std::u32string_view text, const WorldRect& box,
                         std::uint32_t format);

} // namespace ddisim
