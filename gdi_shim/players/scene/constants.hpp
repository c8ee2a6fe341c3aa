#pragma once

// The Win32 constants that a scene can name.

#include "objects/pen.hpp"
#include "players/scene/calls.hpp"

#include <algorithm>
#include <array>

namespace ddisim {

struct Constant {
    std::string_view name;
    int value;
};

/// A value with no name is given as a number.
inline std::string nameIn(std::span<const Constant> constants, int value) {
    const auto found = std::ranges::find(constants, value, &Constant::value);
    return found != constants.end() ? std::string(found->name) : std::to_string(value);
}

template <class Enum>
inline constexpr std::array<Constant, 0> kConstants{};

template <>
inline constexpr auto kConstants<Rop2> = std::to_array<Constant>({{"R2_BLACK", 1},
                                                                  {"R2_NOTMERGEPEN", 2},
                                                                  {"R2_MASKNOTPEN", 3},
                                                                  {"R2_NOTCOPYPEN", 4},
                                                                  {"R2_MASKPENNOT", 5},
                                                                  {"R2_NOT", 6},
                                                                  {"R2_XORPEN", 7},
                                                                  {"R2_NOTMASKPEN", 8},
                                                                  {"R2_MASKPEN", 9},
                                                                  {"R2_NOTXORPEN", 10},
                                                                  {"R2_NOP", 11},
                                                                  {"R2_MERGENOTPEN", 12},
                                                                  {"R2_COPYPEN", 13},
                                                                  {"R2_MERGEPENNOT", 14},
                                                                  {"R2_MERGEPEN", 15},
                                                                  {"R2_WHITE", 16}});

template <>
inline constexpr auto kConstants<RegionOp> = std::to_array<Constant>(
    {{"RGN_AND", 1}, {"RGN_OR", 2}, {"RGN_XOR", 3}, {"RGN_DIFF", 4}, {"RGN_COPY", 5}});

template <>
inline constexpr auto kConstants<BackgroundMode> =
    std::to_array<Constant>({{"TRANSPARENT", 1}, {"OPAQUE", 2}});

template <>
inline constexpr auto kConstants<FillMode> =
    std::to_array<Constant>({{"ALTERNATE", 1}, {"WINDING", 2}});

template <>
inline constexpr auto kConstants<ArcDirection> =
    std::to_array<Constant>({{"AD_COUNTERCLOCKWISE", 1}, {"AD_CLOCKWISE", 2}});

template <>
inline constexpr auto kConstants<GraphicsMode> =
    std::to_array<Constant>({{"GM_COMPATIBLE", 1}, {"GM_ADVANCED", 2}});

template <>
inline constexpr auto kConstants<Hatch> = std::to_array<Constant>({{"HS_HORIZONTAL", 0},
                                                                   {"HS_VERTICAL", 1},
                                                                   {"HS_FDIAGONAL", 2},
                                                                   {"HS_BDIAGONAL", 3},
                                                                   {"HS_CROSS", 4},
                                                                   {"HS_DIAGCROSS", 5}});

template <>
inline constexpr auto kConstants<PenStyle> = std::to_array<Constant>({{"PS_SOLID", 0},
                                                                      {"PS_DASH", 1},
                                                                      {"PS_DOT", 2},
                                                                      {"PS_DASHDOT", 3},
                                                                      {"PS_DASHDOTDOT", 4},
                                                                      {"PS_NULL", 5},
                                                                      {"PS_INSIDEFRAME", 6},
                                                                      {"PS_USERSTYLE", 7},
                                                                      {"PS_ALTERNATE", 8},
                                                                      {"PS_ENDCAP_ROUND", 0},
                                                                      {"PS_ENDCAP_SQUARE", 0x100},
                                                                      {"PS_ENDCAP_FLAT", 0x200},
                                                                      {"PS_JOIN_ROUND", 0},
                                                                      {"PS_JOIN_BEVEL", 0x1000},
                                                                      {"PS_JOIN_MITER", 0x2000},
                                                                      {"PS_COSMETIC", 0},
                                                                      {"PS_GEOMETRIC", 0x10000}});

template <>
inline constexpr auto kConstants<PointType> = std::to_array<Constant>(
    {{"PT_CLOSEFIGURE", 1}, {"PT_LINETO", 2}, {"PT_BEZIERTO", 4}, {"PT_MOVETO", 6}});

template <>
inline constexpr auto kConstants<DeviceContext::MapMode> =
    std::to_array<Constant>({{"MM_TEXT", 1},
                             {"MM_LOMETRIC", 2},
                             {"MM_HIMETRIC", 3},
                             {"MM_LOENGLISH", 4},
                             {"MM_HIENGLISH", 5},
                             {"MM_TWIPS", 6},
                             {"MM_ISOTROPIC", 7},
                             {"MM_ANISOTROPIC", 8}});

template <>
inline constexpr auto kConstants<DeviceContext::Layout> =
    std::to_array<Constant>({{"LAYOUT_RTL", 1}, {"LAYOUT_BITMAPORIENTATIONPRESERVED", 8}});

template <>
inline constexpr auto kConstants<calls::Rop3> = std::to_array<Constant>({{"BLACKNESS", 0x000042},
                                                                         {"DSTINVERT", 0x550009},
                                                                         {"PATINVERT", 0x5A0049},
                                                                         {"PATCOPY", 0xF00021},
                                                                         {"WHITENESS", 0xFF0062}});

template <>
inline constexpr auto kConstants<DeviceContext::TextAlign> =
    std::to_array<Constant>({{"TA_LEFT", 0},
                             {"TA_TOP", 0},
                             {"TA_NOUPDATECP", 0},
                             {"TA_UPDATECP", 1},
                             {"TA_RIGHT", 2},
                             {"TA_CENTER", 6},
                             {"TA_BOTTOM", 8},
                             {"TA_BASELINE", 24}});

/// For CreateFont's weight and slant.
inline constexpr auto kFontConstants = std::to_array<Constant>({{"FALSE", 0},
                                                                {"TRUE", 1},
                                                                {"FW_DONTCARE", 0},
                                                                {"FW_LIGHT", 300},
                                                                {"FW_NORMAL", 400},
                                                                {"FW_REGULAR", 400},
                                                                {"FW_MEDIUM", 500},
                                                                {"FW_SEMIBOLD", 600},
                                                                {"FW_BOLD", 700},
                                                                {"FW_HEAVY", 900}});

} // namespace ddisim
