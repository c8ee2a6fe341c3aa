// Pens and brushes, as a program describes them. They take their colours when they are selected.
#pragma once

#include "support/packed_pixels.hpp"
#include "win32/handles.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::win32 {

/// A LOGBRUSH, checked, with a copy of its bitmap.
class Fill {
public:
    explicit Fill(const LOGBRUSH& given);

    /// For a bitmap, or for a device if that is null.
    [[nodiscard]] Brush brushFor(const PixelPacking* target) const;

    LOGBRUSH log;

private:
    Brush tiled_ = Brush::null();
};

class LogicalBrush final : public Object {
public:
    explicit LogicalBrush(const LOGBRUSH& log) : fill(log) {}

    /// Takes a COLOR_* number plus one too, as FillRect does.
    static std::shared_ptr<LogicalBrush> orSystemColor(HBRUSH handle);

    [[nodiscard]] DWORD type() const override { return OBJ_BRUSH; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

    const Fill fill;
};

class LogicalPen final : public Object {
public:
    /// As CreatePen.
    LogicalPen(int style, int width, COLORREF color);
    /// As ExtCreatePen.
    LogicalPen(DWORD style, DWORD width, const LOGBRUSH& brush, std::span<const DWORD> lengths);

    [[nodiscard]] DWORD type() const override { return isExtended_ ? OBJ_EXTPEN : OBJ_PEN; }
    [[nodiscard]] std::size_t describe(std::size_t room, void* buffer) const override;

    void selectInto(DeviceContext& gdi, const PixelPacking* target) const;

private:
    void checkExtended() const;

    bool isExtended_;
    DWORD style_;
    DWORD width_;
    Fill fill_;
    std::vector<DWORD> lengths_;
};

} // namespace ddisim::win32
