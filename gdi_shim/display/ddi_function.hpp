#pragma once

#include <winddi.h>

#include <array>
#include <string_view>

namespace ddisim {

/// The drawing functions that GDI calls.
enum class DdiFunction { StrokePath, FillPath, Paint, LineTo, StrokeAndFillPath, BitBlt, CopyBits };

struct DdiFunctionInfo {
    FLONG hook;
    ULONG index;
    std::string_view name;
    std::string_view gdisName;
};

/// By DdiFunction.
inline constexpr auto kDdiFunctions = std::to_array<DdiFunctionInfo>({
    {HOOK_STROKEPATH, INDEX_DrvStrokePath, "DrvStrokePath", "EngStrokePath"},
    {HOOK_FILLPATH, INDEX_DrvFillPath, "DrvFillPath", "EngFillPath"},
    {HOOK_PAINT, INDEX_DrvPaint, "DrvPaint", "EngPaint"},
    {HOOK_LINETO, INDEX_DrvLineTo, "DrvLineTo", "EngLineTo"},
    {HOOK_STROKEANDFILLPATH, INDEX_DrvStrokeAndFillPath, "DrvStrokeAndFillPath",
     "EngStrokeAndFillPath"},
    {HOOK_BITBLT, INDEX_DrvBitBlt, "DrvBitBlt", "EngBitBlt"},
    {HOOK_COPYBITS, INDEX_DrvCopyBits, "DrvCopyBits", "EngCopyBits"},
});

constexpr const DdiFunctionInfo& infoOf(DdiFunction function) {
    return kDdiFunctions[static_cast<std::size_t>(function)];
}

constexpr std::string_view nameOf(DdiFunction function) {
    return infoOf(function).name;
}

/// An argument that one function is given as NULL wherever Windows may give it so. Only the kit
/// asks for this, since drivers that were written against an earlier ddisim do not expect it.
struct Omission {
    enum class Argument {
        Clip,       ///< If it is trivial.
        Brush,      ///< If the mix needs none.
        Transform,  ///< For a cosmetic line.
        Translation ///< If it is trivial.
    };

    DdiFunction function;
    Argument argument;

    bool operator==(const Omission&) const = default;
};

/// What neither the driver nor GDI would draw. A driver may decline any area, but no cosmetic line.
enum class Undrawn { Line, Area };

} // namespace ddisim
