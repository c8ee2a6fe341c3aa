#include "win32/user/window_surface.hpp"

#include <algorithm>

namespace ddisim::win32 {

WindowSurface::~WindowSurface() {
    while (!loans_.empty()) {
        end(loans_.begin());
    }
}

HDC WindowSurface::open(Use use, const std::optional<PixelRegion>& part) {
    auto loan = use == Use::OwnDc ? std::ranges::find(loans_, use, &Loan::use) : loans_.end();
    if (loan == loans_.end()) {
        require(loans_.size() < 10'000, "10,000 DCs have not been released",
                ERROR_NOT_ENOUGH_MEMORY);
        loan = loans_.insert(loans_.begin(), {std::make_shared<WindowDc>(device_, user_), use});
        publish(loan->dc);
    }
    if (part) {
        loan->part = part;
    }
    confine(*loan);
    return static_cast<HDC>(loan->dc->handle);
}

bool WindowSurface::release(HDC hdc) {
    const auto loan = find(hdc);
    if (loan == loans_.end()) {
        return false;
    }
    if (loan->use != Use::OwnDc) {
        end(loan);
    }
    return true;
}

void WindowSurface::endPaint(HDC hdc) {
    if (const auto loan = find(hdc); loan != loans_.end()) {
        loan->part.reset();
        confine(*loan);
        release(hdc);
    }
}

void WindowSurface::dropOwnDc() {
    if (const auto loan = std::ranges::find(loans_, Use::OwnDc, &Loan::use); loan != loans_.end()) {
        end(loan);
    }
}

void WindowSurface::showWindow(bool shown) {
    shown_ = shown;
    for (const Loan& loan : loans_) {
        confine(loan);
    }
}

void WindowSurface::freeze() {
    frozen_ = true;
    showWindow(shown_);
}

WindowSurface::Loans::iterator WindowSurface::find(HDC hdc) {
    return std::ranges::find(loans_, hdc, [](const Loan& loan) { return loan.dc->handle; });
}

void WindowSurface::confine(const Loan& loan) const {
    const bool draws = loan.use == Use::Screen ? !frozen_ : showsWindow();
    loan.dc->confine(draws ? loan.part.value_or(whole()) : PixelRegion());
}

void WindowSurface::end(Loans::iterator loan) {
    loan->dc->stepAside();
    withdraw(*loan->dc);
    loans_.erase(loan);
}

} // namespace ddisim::win32
