#pragma once

#include "players/mapping.hpp"
#include "win32/bitmap.hpp"
#include "win32/points.hpp"
#include "win32/tools.hpp"

#include <winddi.h>

namespace ddisim::win32 {

/// What Win32's Get* calls give back, in the program's own terms. SaveDC saves it.
struct DcState {
    explicit DcState(const GDIINFO& info);

    Mapping mapping;
    std::shared_ptr<LogicalPen> pen;
    std::shared_ptr<LogicalBrush> brush;
    std::shared_ptr<Bitmap> bitmap; ///< Null unless it is a memory DC.
    /// In pixels. Unlike a DeviceContext's, these may reach off the surface.
    std::optional<PixelRegion> clip;
    std::optional<PixelRegion> meta;
    int rop = R2_COPYPEN;
    int backgroundMode = OPAQUE;
    int fillMode = ALTERNATE;
    int arcDirection = AD_COUNTERCLOCKWISE;
    int graphicsMode = GM_COMPATIBLE;
    COLORREF backgroundColor = RGB(255, 255, 255);
    COLORREF textColor = RGB(0, 0, 0);
    COLORREF dcPenColor = RGB(0, 0, 0);
    COLORREF dcBrushColor = RGB(255, 255, 255);
    FLOAT miterLimit = 10;
    POINT brushOrigin{};
};

/// From StartDoc to EndDoc.
struct Document {
    std::filesystem::path path;
    std::string type;
    std::vector<std::vector<std::uint8_t>> pages = {};
    bool inPage = false;
};

/// What an HDC stands for: a DeviceContext, and the state that is kept in step with it.
class Dc final : public Object {
public:
    /// On a device.
    explicit Dc(std::shared_ptr<DeviceContext> device);
    /// A memory DC, with the stock bitmap.
    explicit Dc(const GDIINFO& compatible);
    ~Dc() override;

    [[nodiscard]] DWORD type() const override { return state.bitmap ? OBJ_MEMDC : OBJ_DC; }
    [[nodiscard]] DeviceContext& gdi() const { return *gdi_; }

    // Each hands a part of the state to the DeviceContext.
    void applyModes();
    void applyPen();
    void applyBrush();
    void applyClip();
    void applyAll();

    /// Sets a member that applyModes() hands on, and returns its old value. A refusal changes
    /// nothing.
    template <class Value>
    Value change(Value DcState::*member, Value value) {
        std::swap(state.*member, value);
        try {
            applyModes();
        } catch (const Error&) {
            state.*member = value;
            applyModes();
            throw;
        }
        return value;
    }

    void selectBitmap(const std::shared_ptr<Bitmap>& bitmap);
    int save();
    void restore(int level);

    /// How the selected bitmap stores colours. Null on a device.
    [[nodiscard]] const PixelPacking* target() const {
        return state.bitmap ? &state.bitmap->packing : nullptr;
    }
    [[nodiscard]] Brush brushOf(const LogicalBrush& brush) const;
    [[nodiscard]] Transform toPixels() const { return state.mapping.worldToPixels(); }
    [[nodiscard]] PixelRegion surface() const;
    /// The pixels that drawing can reach.
    [[nodiscard]] const PixelRegion& visible() const { return visible_; }
    /// The pixel at a logical point, if drawing can reach it.
    [[nodiscard]] std::optional<Pixel> visiblePixel(int x, int y) const;

    const GDIINFO info;
    DcState state;
    std::string port; ///< From CreateDC.
    Color paper;      ///< What the device showed at first.
    std::optional<Document> document;

private:
    void drawOn(const std::shared_ptr<Bitmap>& bitmap);

    std::vector<DcState> saved_;
    PixelRegion visible_;
    /// Stands in for the stock bitmap, which threads share.
    std::unique_ptr<Bitmap> scratch_;
    std::shared_ptr<DeviceContext> gdi_;
};

/// The body of a function that takes an HDC, as for guarded().
template <class Result, class Body>
Result withDc(HDC hdc, Result failure, Body&& body,
              const char* call = __builtin_FUNCTION()) noexcept {
    return guarded(
        failure, [&] { return body(*objectOf<Dc>(hdc)); }, call);
}

/// The same, for one that needs only the DeviceContext and gives TRUE or FALSE.
template <class Body>
BOOL withGdi(HDC hdc, Body&& body, const char* call = __builtin_FUNCTION()) noexcept {
    return withDc(
        hdc, FALSE, [&](Dc& dc) { body(dc.gdi()); }, call);
}

inline void requirePath(const DeviceContext& gdi) {
    require(gdi.hasPath(), "there is no finished path; make one between BeginPath and EndPath",
            ERROR_CAN_NOT_COMPLETE);
}

} // namespace ddisim::win32
