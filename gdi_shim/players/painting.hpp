// Win32's calls that paint areas with a brush or a mix of their own.
#pragma once

#include <ddisim/device_context.hpp>

namespace ddisim {

/// Puts the context back as it was, however the scope ends.
class SavedState {
public:
    explicit SavedState(DeviceContext& dc) : dc_(dc), level_(dc.saveDC()) {}
    ~SavedState() { dc_.restoreDC(level_); }
    SavedState(const SavedState&) = delete;
    SavedState& operator=(const SavedState&) = delete;

private:
    DeviceContext& dc_;
    int level_;
};

/// The mix that a ternary raster operation amounts to, if it ignores its source.
std::optional<Rop2> withoutSource(std::uint32_t rop3);

/// PatBlt, FillRect and InvertRgn. A mix that ignores the brush works with a null brush too.
void paintWith(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush, Rop2 rop);

/// FillRgn, which uses the context's mix.
void fillRegion(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush);

/// FrameRgn: the part of the region that is within `border` of its edge.
void frameRegion(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush,
                 WorldPoint border);

} // namespace ddisim
