#pragma once

#include "raster/path.hpp"
#include "raster/vector.hpp"

#include <optional>

namespace ddisim {

/// Replaces `flat` with `path`, its curves turned into lines. A stretch of curve that lies wholly
/// outside `view` becomes a single line, which changes nothing inside it.
void flatten(const Path& path, const std::optional<Box>& view, Path& flat);

/// The view for a cosmetic stroke. A style counts the pixels of the hidden parts too, so it has
/// none.
inline std::optional<Box> cosmeticView(bool solid, const Rect& surface) {
    return solid ? std::optional(Box::of(surface).inflated(2)) : std::nullopt;
}

} // namespace ddisim
