// A DC's modes and colours.

#include "win32/colors.hpp"
#include "win32/dc.hpp"

#include <utility>

namespace ddisim::win32 {
namespace {

/// A mode's calls fail with 0, and a colour's with CLR_INVALID.
template <class Value>
constexpr Value kRefused = std::is_same_v<Value, COLORREF> ? static_cast<Value>(CLR_INVALID) : 0;

template <class Value>
Value setMember(HDC hdc, Value DcState::*member, Value value,
                const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, kRefused<Value>, [&](Dc& dc) { return dc.change(member, value); }, call);
}

template <class Value>
Value getMember(HDC hdc, Value DcState::*member, const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, kRefused<Value>, [&](Dc& dc) { return dc.state.*member; }, call);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim::win32;

int SetROP2(HDC hdc, int mode) {
    return setMember(hdc, &DcState::rop, mode);
}

int GetROP2(HDC hdc) {
    return getMember(hdc, &DcState::rop);
}

int SetBkMode(HDC hdc, int mode) {
    return setMember(hdc, &DcState::backgroundMode, mode);
}

int GetBkMode(HDC hdc) {
    return getMember(hdc, &DcState::backgroundMode);
}

int SetPolyFillMode(HDC hdc, int mode) {
    return setMember(hdc, &DcState::fillMode, mode);
}

int GetPolyFillMode(HDC hdc) {
    return getMember(hdc, &DcState::fillMode);
}

int SetArcDirection(HDC hdc, int mode) {
    return setMember(hdc, &DcState::arcDirection, mode);
}

int GetArcDirection(HDC hdc) {
    return getMember(hdc, &DcState::arcDirection);
}

int SetGraphicsMode(HDC hdc, int mode) {
    return setMember(hdc, &DcState::graphicsMode, mode);
}

int GetGraphicsMode(HDC hdc) {
    return getMember(hdc, &DcState::graphicsMode);
}

COLORREF SetBkColor(HDC hdc, COLORREF color) {
    return setMember(hdc, &DcState::backgroundColor, color);
}

COLORREF GetBkColor(HDC hdc) {
    return getMember(hdc, &DcState::backgroundColor);
}

COLORREF SetTextColor(HDC hdc, COLORREF color) {
    return setMember(hdc, &DcState::textColor, color);
}

COLORREF GetTextColor(HDC hdc) {
    return getMember(hdc, &DcState::textColor);
}

COLORREF SetDCPenColor(HDC hdc, COLORREF color) {
    return withDc(hdc, CLR_INVALID, [&](Dc& dc) {
        const COLORREF old = std::exchange(dc.state.dcPenColor, color);
        dc.applyPen();
        return old;
    });
}

COLORREF GetDCPenColor(HDC hdc) {
    return getMember(hdc, &DcState::dcPenColor);
}

COLORREF SetDCBrushColor(HDC hdc, COLORREF color) {
    return withDc(hdc, CLR_INVALID, [&](Dc& dc) {
        const COLORREF old = std::exchange(dc.state.dcBrushColor, color);
        dc.applyBrush();
        return old;
    });
}

COLORREF GetDCBrushColor(HDC hdc) {
    return getMember(hdc, &DcState::dcBrushColor);
}

BOOL SetMiterLimit(HDC hdc, FLOAT limit, PFLOAT old) {
    return withDc(hdc, FALSE, [&](Dc& dc) { offer(old, dc.change(&DcState::miterLimit, limit)); });
}

BOOL GetMiterLimit(HDC hdc, PFLOAT limit) {
    return withDc(hdc, FALSE, [&](Dc& dc) { at(limit) = dc.state.miterLimit; });
}

BOOL SetBrushOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        offer(old, dc.change(&DcState::brushOrigin, POINT{x, y}));
    });
}

BOOL GetBrushOrgEx(HDC hdc, LPPOINT origin) {
    return withDc(hdc, FALSE, [&](Dc& dc) { at(origin) = dc.state.brushOrigin; });
}

COLORREF GetNearestColor(HDC hdc, COLORREF color) {
    return withDc(hdc, CLR_INVALID, [&](Dc& dc) {
        return colorOfInk(dc.gdi().getNearestColor(inkOf(color, dc.target())), dc.target());
    });
}
