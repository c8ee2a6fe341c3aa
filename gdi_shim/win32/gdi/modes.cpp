// A DC's modes and colours.
#include "win32/gdi/dc.hpp"

#include <utility>

namespace ddisim::win32 {
namespace {

using Modes = DeviceContext::Modes;

template <class Mode>
int getMode(HDC hdc, Mode Modes::*member, const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, 0, [&](Dc& dc) { return dc.state().modes.*member; }, call);
}

/// Gives the old value.
template <class Mode>
int setMode(HDC hdc, Mode Modes::*member, void (DeviceContext::*set)(Mode), int mode,
            const char* call = __builtin_FUNCTION()) {
    const auto exchange = [&](Dc& dc) {
        const Mode old = dc.state().modes.*member;
        (dc.gdi().*set)(static_cast<Mode>(mode));
        return old;
    };
    return withDc(hdc, 0, exchange, call);
}

COLORREF getColor(HDC hdc, ColorRef DrawingState::*member,
                  const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, CLR_INVALID, [&](Dc& dc) { return (dc.state().*member).bits; }, call);
}

COLORREF setColor(HDC hdc, ColorRef DrawingState::*member, COLORREF color,
                  const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, CLR_INVALID,
        [&](Dc& dc) { return std::exchange(dc.context().change().*member, ColorRef(color)).bits; },
        call);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int SetROP2(HDC hdc, int mode) {
    return setMode(hdc, &Modes::rop, &DeviceContext::setRop2, mode);
}
int GetROP2(HDC hdc) {
    return getMode(hdc, &Modes::rop);
}

int SetBkMode(HDC hdc, int mode) {
    return setMode(hdc, &Modes::backgroundMode, &DeviceContext::setBkMode, mode);
}
int GetBkMode(HDC hdc) {
    return getMode(hdc, &Modes::backgroundMode);
}

int SetPolyFillMode(HDC hdc, int mode) {
    return setMode(hdc, &Modes::fillMode, &DeviceContext::setPolyFillMode, mode);
}
int GetPolyFillMode(HDC hdc) {
    return getMode(hdc, &Modes::fillMode);
}

int SetArcDirection(HDC hdc, int mode) {
    return setMode(hdc, &Modes::arcDirection, &DeviceContext::setArcDirection, mode);
}
int GetArcDirection(HDC hdc) {
    return getMode(hdc, &Modes::arcDirection);
}

int SetGraphicsMode(HDC hdc, int mode) {
    return setMode(hdc, &Modes::graphicsMode, &DeviceContext::setGraphicsMode, mode);
}
int GetGraphicsMode(HDC hdc) {
    return getMode(hdc, &Modes::graphicsMode);
}

COLORREF SetBkColor(HDC hdc, COLORREF color) {
    return setColor(hdc, &DrawingState::backgroundColor, color);
}
COLORREF GetBkColor(HDC hdc) {
    return getColor(hdc, &DrawingState::backgroundColor);
}

COLORREF SetTextColor(HDC hdc, COLORREF color) {
    return setColor(hdc, &DrawingState::textColor, color);
}
COLORREF GetTextColor(HDC hdc) {
    return getColor(hdc, &DrawingState::textColor);
}

COLORREF SetDCPenColor(HDC hdc, COLORREF color) {
    return setColor(hdc, &DrawingState::dcPenColor, color);
}
COLORREF GetDCPenColor(HDC hdc) {
    return getColor(hdc, &DrawingState::dcPenColor);
}

COLORREF SetDCBrushColor(HDC hdc, COLORREF color) {
    return setColor(hdc, &DrawingState::dcBrushColor, color);
}
COLORREF GetDCBrushColor(HDC hdc) {
    return getColor(hdc, &DrawingState::dcBrushColor);
}

BOOL SetMiterLimit(HDC hdc, FLOAT limit, PFLOAT old) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        const auto before = static_cast<FLOAT>(gdi.modes().miterLimit);
        gdi.setMiterLimit(limit);
        offer(old, before);
    });
}
BOOL GetMiterLimit(HDC hdc, PFLOAT limit) {
    return withGdi(
        hdc, [&](DeviceContext& gdi) { at(limit) = static_cast<FLOAT>(gdi.modes().miterLimit); });
}

BOOL SetBrushOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        const Pixel before = gdi.modes().brushOrigin;
        gdi.setBrushOrg({x, y});
        offer(old, {before.x, before.y});
    });
}
BOOL GetBrushOrgEx(HDC hdc, LPPOINT origin) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        at(origin) = {gdi.modes().brushOrigin.x, gdi.modes().brushOrigin.y};
    });
}

COLORREF GetNearestColor(HDC hdc, COLORREF color) {
    return withDc(hdc, CLR_INVALID,
                  [&](Dc& dc) { return refOf(dc.context().nearestColor(ColorRef(color))); });
}
