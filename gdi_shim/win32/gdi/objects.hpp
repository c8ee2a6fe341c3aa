// What the handles stand for. Each holds a value of gdi_shim/objects, and the words in which the
// program described it, for GetObject.
#pragma once

#include "objects/dib.hpp"
#include "objects/stock.hpp"
#include "win32/gdi/handles.hpp"

#include <ddisim/pixel_region.hpp>

#include <cstring>

namespace ddisim::win32 {

/// GetObject's copy of as much of a description as fits. With no buffer, it gives the whole size.
template <class Description>
std::size_t describeAs(const Description& whole, std::size_t room, void* buffer) {
    if (buffer == nullptr) {
        return sizeof whole;
    }
    std::memcpy(buffer, &whole, std::min(room, sizeof whole));
    return std::min(room, sizeof whole);
}

/// One that Context::select() takes.
class ToolHandle : public Object {
public:
    explicit ToolHandle(Tool given) : tool(std::move(given)) {}

    /// GetStockObject's.
    static std::shared_ptr<ToolHandle> stock(int number);

    const Tool tool;
};

class PenHandle final : public ToolHandle {
public:
    PenHandle(Pen pen, const LOGBRUSH& brush) : ToolHandle(std::move(pen)), brush_(brush) {}

    [[nodiscard]] DWORD type() const override {
        return std::get<Pen>(tool).isFromCreatePen() ? OBJ_PEN : OBJ_EXTPEN;
    }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

private:
    LOGBRUSH brush_;
};

class BrushHandle final : public ToolHandle {
public:
    BrushHandle(Brush brush, const LOGBRUSH& log) : ToolHandle(std::move(brush)), log_(log) {}

    [[nodiscard]] DWORD type() const override { return OBJ_BRUSH; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

private:
    LOGBRUSH log_;
};

class FontHandle final : public ToolHandle {
public:
    explicit FontHandle(const Font& font);

    [[nodiscard]] DWORD type() const override { return OBJ_FONT; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;
    /// As a LOGFONTA.
    [[nodiscard]] std::size_t describeNarrowly(std::size_t room, void* buffer) const;

    LOGFONTW log{};
};

class PaletteHandle final : public ToolHandle {
public:
    using ToolHandle::ToolHandle;

    [[nodiscard]] DWORD type() const override { return OBJ_PAL; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;
    [[nodiscard]] LogicalPalette& palette() const {
        return *std::get<std::shared_ptr<LogicalPalette>>(tool);
    }
};

class BitmapHandle final : public Object {
public:
    explicit BitmapHandle(Bitmap made, std::optional<DibHeader> given = {})
        : bitmap(std::make_shared<Bitmap>(std::move(made))), header(std::move(given)) {}

    /// The monochrome pixel that a memory DC starts with. Each DC draws on a copy.
    static const std::shared_ptr<BitmapHandle>& stock();

    [[nodiscard]] DWORD type() const override { return OBJ_BITMAP; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

    const std::shared_ptr<Bitmap> bitmap;
    const std::optional<DibHeader> header; ///< Of a DIB section.
};

class RegionHandle final : public Object {
public:
    explicit RegionHandle(PixelRegion region) : pixels(std::move(region)) {}

    [[nodiscard]] DWORD type() const override { return OBJ_REGION; }

    PixelRegion pixels;
};

/// NULLREGION, SIMPLEREGION or COMPLEXREGION.
inline int complexityOf(const PixelRegion& region) {
    return NULLREGION + static_cast<int>(std::min<std::size_t>(region.rectCount(), 2));
}

/// With a copy of its bitmap, if it has one.
Brush brushOf(const LOGBRUSH& log);
inline Brush brushOf(HBRUSH handle) {
    return std::get<Brush>(objectOf<BrushHandle>(handle)->tool);
}

} // namespace ddisim::win32
