#pragma once

#include <winddi.h>

namespace ddisim::builtin {

decltype(::DrvRealizeBrush) DrvRealizeBrush;
decltype(::DrvStrokePath) DrvStrokePath;
decltype(::DrvFillPath) DrvFillPath;
decltype(::DrvPaint) DrvPaint;
decltype(::DrvLineTo) DrvLineTo;
decltype(::DrvBitBlt) DrvBitBlt;
decltype(::DrvCopyBits) DrvCopyBits;
decltype(::DrvTextOut) DrvTextOut;

} // namespace ddisim::builtin
