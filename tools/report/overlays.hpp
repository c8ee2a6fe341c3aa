// What may be drawn over a picture. The page and the still figure draw each alike.
#pragma once

#include <array>
#include <bitset>
#include <string_view>

namespace ddisim::explain {

enum class Overlay { Path, Points, Diamonds, Clip, Outline, Runs, Bytes };

struct OverlayStyle {
    std::string_view name; ///< For --show.
    std::string_view title;
    std::string_view color;
    std::string_view dashes;
    std::string_view key; ///< SVG path data, 22 by 14. Each has its own shape, so that none depends
                          ///< on its colour.
};

/// By Overlay, from the top one down.
inline constexpr auto kOverlays = std::to_array<OverlayStyle>({
    {"path", "Ideal path", "#c000c0", "", "M1 12L21 2"},
    {"points", "28.4 points", "#c000c0", "", "M7 3L15 11M15 3L7 11"},
    {"diamonds", "GIQ diamonds", "#78828c", "", "M11 1L17 7L11 13L5 7Z"},
    {"clip", "Clip", "#b05800", "7 4", "M1 7H21"},
    {"outline", "Wide outline", "#007040", "2 3", "M1 7H21"},
    {"runs", "Runs", "#1060f0", "", "M2 4H20V10H2Z"},
    {"bytes", "Bytes", "#d08000", "4 2", "M1 2H21V12H1Z"},
});

using Overlays = std::bitset<kOverlays.size()>;

} // namespace ddisim::explain
