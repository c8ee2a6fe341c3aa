// Drawing text.
#include "context/text/paragraph.hpp"
#include "win32/gdi/dc.hpp"
#include "win32/gdi/strings.hpp"

namespace ddisim::win32 {
namespace {

std::vector<WorldPoint> advancesOf(const INT* given, std::size_t count, bool pairs) {
    std::vector<WorldPoint> advances;
    for (; given != nullptr && advances.size() < count; given += pairs ? 2 : 1) {
        advances.push_back(worldOf(given[0], pairs ? given[1] : 0));
    }
    return advances;
}

template <class Unit, class Count>
BOOL textOut(HDC hdc, WorldPoint point, UINT options, const RECT* rect, const Unit* text,
             Count length, const INT* advances, const char* call = __builtin_FUNCTION()) {
    const auto draw = [&](Dc& dc) {
        const std::span<const Unit> units = arrayAt(text, length);
        TextCall request{point, {}, advancesOf(advances, units.size(), (options & ETO_PDY) != 0)};
        if (rect != nullptr) {
            request.setRect(options, worldOf(*rect));
        }
        if ((options & ETO_GLYPH_INDEX) != 0) { // These have 16 bits in both forms.
            request.setGlyphs(unitsOf({reinterpret_cast<const WCHAR*>(text), units.size()}));
        } else {
            const Characters characters = charactersOf(units, dc.state().font);
            request.text = characters.text;
            request.advances = characters.merged(request.advances);
        }
        drawText(dc.context(), request);
    };
    return withDc(hdc, FALSE, draw, call);
}

template <class Unit>
int drawInRect(HDC hdc, const Unit* text, int length, LPRECT rect, UINT format,
               const char* call = __builtin_FUNCTION()) {
    const auto draw = [&](Dc& dc) {
        const Characters characters =
            charactersOf(length < 0 ? terminated(text) : arrayAt(text, length), dc.state().font);
        const WorldRect box = worldOf(at(rect));
        const WorldPoint size = drawParagraph(dc.context(), characters.text, box, format);
        if ((format & (DT_CALCRECT | DT_TABSTOP)) == DT_CALCRECT) {
            rect->right = wholeOf(box.left + size.x);
            rect->bottom = wholeOf(box.top + size.y);
        }
        return wholeOf(size.y);
    };
    return withDc(hdc, 0, draw, call);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

BOOL ddisim_TextOutA(HDC hdc, int x, int y, LPCSTR text, int length) {
    return textOut(hdc, worldOf(x, y), 0, nullptr, text, length, nullptr);
}
BOOL ddisim_TextOutW(HDC hdc, int x, int y, LPCWSTR text, int length) {
    return textOut(hdc, worldOf(x, y), 0, nullptr, text, length, nullptr);
}

BOOL ddisim_ExtTextOutA(HDC hdc, int x, int y, UINT options, const RECT* rect, LPCSTR text,
                        UINT length, const INT* advances) {
    return textOut(hdc, worldOf(x, y), options, rect, text, length, advances);
}
BOOL ddisim_ExtTextOutW(HDC hdc, int x, int y, UINT options, const RECT* rect, LPCWSTR text,
                        UINT length, const INT* advances) {
    return textOut(hdc, worldOf(x, y), options, rect, text, length, advances);
}

int ddisim_DrawTextA(HDC hdc, LPCSTR text, int length, LPRECT rect, UINT format) {
    return drawInRect(hdc, text, length, rect, format);
}
int ddisim_DrawTextW(HDC hdc, LPCWSTR text, int length, LPRECT rect, UINT format) {
    return drawInRect(hdc, text, length, rect, format);
}

UINT ddisim_SetTextAlign(HDC hdc, UINT align) {
    return withDc(hdc, GDI_ERROR, [&](Dc& dc) {
        const DeviceContext::TextAlign old = dc.state().modes.textAlign;
        dc.gdi().setTextAlign(static_cast<DeviceContext::TextAlign>(align));
        return old;
    });
}
UINT GetTextAlign(HDC hdc) {
    return withDc(hdc, GDI_ERROR, [](Dc& dc) { return dc.state().modes.textAlign; });
}

int SetTextCharacterExtra(HDC hdc, int extra) {
    return withDc(hdc, INT_MIN, [&](Dc& dc) {
        const LONG old = wholeOf(dc.state().modes.characterExtra);
        dc.gdi().setTextCharacterExtra(extra);
        return old;
    });
}
int GetTextCharacterExtra(HDC hdc) {
    return withDc(hdc, INT_MIN, [](Dc& dc) { return wholeOf(dc.state().modes.characterExtra); });
}

BOOL SetTextJustification(HDC hdc, int extra, int breaks) {
    return withGdi(hdc, [&](DeviceContext& gdi) { gdi.setTextJustification(extra, breaks); });
}
