#include "win32/user/window_dc.hpp"

namespace ddisim::win32 {

WindowDc::WindowDc(DeviceContext& surface, const WindowDc*& user)
    : Dc(borrowed(surface)), surface_(surface), user_(user),
      waiting_(Context::of(surface).defaults()) {}

void WindowDc::confine(const PixelRegion& region) {
    stepAside();
    waiting_.drawing.clip.confine(region);
    for (DcState::Saved& saved : waiting_.saved) {
        saved.drawing.clip.confine(region);
    }
}

void WindowDc::stepAside() const {
    if (user_ == this) {
        Context::of(surface_).exchange(waiting_);
        user_ = nullptr;
    }
}

void WindowDc::takeTurn() const {
    if (user_ != this) {
        if (user_ != nullptr) {
            user_->stepAside();
        }
        Context::of(surface_).exchange(waiting_);
        user_ = this;
    }
}

} // namespace ddisim::win32
