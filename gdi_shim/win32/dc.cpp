#include "win32/dc.hpp"

#include "win32/bitmap_driver.hpp"
#include "win32/colors.hpp"

#include <utility>

namespace ddisim::win32 {
namespace {

/// A driver gives millimetres, or micrometres negated. One that gives nothing is taken as 96 dpi.
double millimetresOf(ULONG given, ULONG pixels) {
    const auto size = static_cast<LONG>(given);
    return std::max(size > 0 ? size : (size < 0 ? size / -1000.0 : pixels * 25.4 / 96), 1.0);
}

/// With its sizes filled in, and in millimetres.
GDIINFO infoOf(const DeviceContext& device) {
    GDIINFO info = device.gdiInfo();
    info.ulHorzRes = static_cast<ULONG>(device.size().width);
    info.ulVertRes = static_cast<ULONG>(device.size().height);
    info.ulHorzSize = static_cast<ULONG>(wholeOf(millimetresOf(info.ulHorzSize, info.ulHorzRes)));
    info.ulVertSize = static_cast<ULONG>(wholeOf(millimetresOf(info.ulVertSize, info.ulVertRes)));
    return info;
}

} // namespace

DcState::DcState(const GDIINFO& info)
    : mapping({1.0 * info.ulHorzRes, 1.0 * info.ulVertRes},
              {1.0 * info.ulHorzSize, 1.0 * info.ulVertSize}),
      pen(objectOf<LogicalPen>(GetStockObject(BLACK_PEN))),
      brush(objectOf<LogicalBrush>(GetStockObject(WHITE_BRUSH))) {}

Dc::Dc(std::shared_ptr<DeviceContext> device)
    : info(infoOf(*device)), state(info), paper(device->getPixel({0, 0})), gdi_(std::move(device)) {
    applyAll();
}

Dc::Dc(const GDIINFO& compatible)
    : info(compatible), state(info), scratch_(std::make_unique<Bitmap>(Bitmap::stock()->packing)),
      gdi_(std::make_shared<DeviceContext>(BitmapDriver(*scratch_, info).options())) {
    state.bitmap = Bitmap::stock();
    applyAll();
}

Dc::~Dc() {
    if (state.bitmap) {
        state.bitmap->holder = nullptr;
    }
}

void Dc::applyModes() {
    const Transform transform = toPixels();
    gdi_->setWorldTransform(transform);
    gdi_->setRop2(static_cast<Rop2>(state.rop));
    gdi_->setBkMode(static_cast<BackgroundMode>(state.backgroundMode));
    gdi_->setPolyFillMode(static_cast<FillMode>(state.fillMode));
    gdi_->setGraphicsMode(static_cast<GraphicsMode>(state.graphicsMode));
    gdi_->setBkColor(inkOf(state.backgroundColor, target()));
    gdi_->setTextColor(inkOf(state.textColor, target()));
    gdi_->setMiterLimit(state.miterLimit);
    gdi_->setBrushOrg({state.brushOrigin.x, state.brushOrigin.y});
    gdi_->setArcDirection(static_cast<ArcDirection>(state.arcDirection));
    // In this mode Win32's direction is as seen on the device, but the API's is in world space.
    if (state.graphicsMode == GM_COMPATIBLE && determinantOf(transform) < 0) {
        gdi_->setArcDirection(state.arcDirection == AD_CLOCKWISE ? ArcDirection::Counterclockwise
                                                                 : ArcDirection::Clockwise);
    }
}

void Dc::applyPen() {
    if (state.pen->handle == GetStockObject(DC_PEN)) {
        gdi_->createPen(PenStyle::Solid, 0, inkOf(state.dcPenColor, target()));
    } else {
        state.pen->selectInto(*gdi_, target());
    }
}

Brush Dc::brushOf(const LogicalBrush& brush) const {
    return brush.handle == GetStockObject(DC_BRUSH) ? inkOf(state.dcBrushColor, target())
                                                    : brush.fill.brushFor(target());
}

void Dc::applyBrush() {
    gdi_->selectBrush(brushOf(*state.brush));
}

void Dc::applyClip() {
    PixelRegion region = surface();
    for (const std::optional<PixelRegion>& limit : {state.clip, state.meta}) {
        if (limit) {
            region.combine(RegionOp::And, *limit);
        }
    }
    if (state.clip || state.meta) {
        gdi_->selectClipRgn(RegionOp::Copy, region);
    } else {
        gdi_->resetClip();
    }
    visible_ = region;
}

void Dc::applyAll() {
    applyModes();
    applyPen();
    applyBrush();
    applyClip();
}

PixelRegion Dc::surface() const {
    return PixelRegion({0, 0, gdi_->size().width, gdi_->size().height});
}

std::optional<Pixel> Dc::visiblePixel(int x, int y) const {
    const WorldPoint point = worldOf(x, y);
    const PixelRect near = pixelsOf(toPixels(), {point.x, point.y, point.x, point.y});
    return visible_.meets({near.left, near.top, near.left + 1, near.top + 1})
               ? std::optional(Pixel{near.left, near.top})
               : std::nullopt;
}

void Dc::drawOn(const std::shared_ptr<Bitmap>& bitmap) {
    if (bitmap == state.bitmap) {
        return;
    }
    const Object* none = nullptr;
    require(bitmap->isStock || bitmap->holder.compare_exchange_strong(none, this),
            "the bitmap is selected into another DC", kNoCode);
    try {
        gdi_->resetDC(BitmapDriver(bitmap->isStock ? *scratch_ : *bitmap, info).options());
    } catch (const std::exception&) {
        bitmap->holder = nullptr;
        throw;
    }
    std::exchange(state.bitmap, bitmap)->holder = nullptr;
}

void Dc::selectBitmap(const std::shared_ptr<Bitmap>& bitmap) {
    require(state.bitmap != nullptr, "only a memory DC takes a bitmap", kNoCode);
    require(bitmap->section || bitmap->packing.depth == 1 || bitmap->packing.depth == 32,
            "a bitmap that is not a DIB section must have 1 or 32 bits a pixel", kNoCode);
    drawOn(bitmap);
    applyAll();
}

int Dc::save() {
    gdi_->saveDC();
    saved_.push_back(state);
    return static_cast<int>(saved_.size());
}

void Dc::restore(int level) {
    const std::ptrdiff_t count = std::ssize(saved_);
    const std::ptrdiff_t index = level < 0 ? count + level : level - 1;
    require(index >= 0 && index < count, "there is no such saved state");
    const auto chosen = saved_.begin() + index;
    drawOn(chosen->bitmap);
    gdi_->restoreDC(static_cast<int>(index - count));
    state = std::move(*chosen);
    saved_.erase(chosen, saved_.end());
    applyAll();
}

} // namespace ddisim::win32
