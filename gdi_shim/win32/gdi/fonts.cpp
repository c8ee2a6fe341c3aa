// Making fonts, and measuring them.
#include "context/text/text.hpp"
#include "support/text.hpp"
#include "win32/gdi/dc.hpp"
#include "win32/gdi/strings.hpp"

#include <algorithm>
#include <cstring>

namespace ddisim::win32 {
namespace {

constexpr std::size_t kBeforeFace = offsetof(LOGFONTW, lfFaceName);

/// As much as fits, and a NUL. A character that the unit cannot hold becomes a question mark.
template <class Unit>
std::size_t copyName(std::string_view utf8, std::span<Unit> buffer) {
    const std::u32string name = decodeUtf8(utf8).substr(0, buffer.size() - 1);
    *std::ranges::transform(name, buffer.begin(), [](char32_t code) {
         return static_cast<Unit>(code >> (8 * sizeof(Unit)) == 0 ? code : U'?');
     }).out = 0;
    return name.size() + 1;
}

template <class LogFont>
HFONT newFont(const LogFont* given, const char* call = __builtin_FUNCTION()) {
    const auto make = [&] {
        const LogFont& log = at(given);
        const Font font{1.0 * log.lfHeight,
                        encodeUtf8(charactersOf(terminated(log.lfFaceName, LF_FACESIZE), {}).text),
                        log.lfWeight,
                        log.lfItalic != 0,
                        log.lfEscapement,
                        1.0 * log.lfWidth,
                        log.lfUnderline != 0,
                        log.lfStrikeOut != 0,
                        log.lfCharSet,
                        log.lfPitchAndFamily};
        auto handle = std::make_shared<FontHandle>(font);
        std::memcpy(&handle->log, &log, kBeforeFace);
        return handle;
    };
    return created<HFONT>(make, call);
}

template <class LogFont, class Unit>
HFONT newFont(const std::array<LONG, 5>& sizes, const std::array<DWORD, 8>& flags, const Unit* face,
              const char* call = __builtin_FUNCTION()) {
    LogFont log{};
    std::memcpy(&log, sizes.data(), sizeof sizes);
    std::ranges::transform(flags, reinterpret_cast<BYTE*>(&log) + sizeof sizes,
                           [](DWORD flag) { return static_cast<BYTE>(flag); });
    std::ranges::copy(terminated(face, LF_FACESIZE - 1), log.lfFaceName);
    return newFont(&log, call);
}

template <class Metrics>
BOOL getMetrics(HDC hdc, Metrics* result, const char* call = __builtin_FUNCTION()) {
    const auto measure = [&](Dc& dc) {
        const SizedFont sized = selectedFont(dc.context());
        const Typeface::Metrics& face = sized.face->metrics();
        const Font& font = dc.state().font;
        const auto high = [&](double pixels) { return wholeOf(pixels / sized.unit.y); };
        const auto wide = [&](double ems) { return wholeOf(ems * sized.em.x / sized.unit.x); };
        const LONG height = high(sized.ascent + sized.descent);
        const GDIINFO& info = dc.context().likeness().info;
        // TMPF_FIXED_PITCH is set for a font that is not.
        const int kind =
            TMPF_VECTOR | TMPF_TRUETYPE |
            (face.fixedPitch ? FF_MODERN : TMPF_FIXED_PITCH | (font.pitchAndFamily & 0xF0));
        at(result) = {height,
                      high(sized.ascent),
                      height - high(sized.ascent),
                      height - high(sized.em.y),
                      high(face.lineGap * sized.em.y),
                      wide(face.averageWidth),
                      wide(face.greatestWidth),
                      font.isBold() ? FW_BOLD : FW_NORMAL,
                      0,
                      static_cast<LONG>(info.ulLogPixelsX),
                      static_cast<LONG>(info.ulLogPixelsY),
                      ' ',
                      std::numeric_limits<decltype(result->tmLastChar)>::max(),
                      '?',
                      ' ',
                      font.italic,
                      font.underline,
                      font.strikeOut,
                      static_cast<BYTE>(kind),
                      font.charSet == DEFAULT_CHARSET ? BYTE{ANSI_CHARSET} : font.charSet};
    };
    return withDc(hdc, FALSE, measure, call);
}

/// The name that the font was given, if it has one.
template <class Unit>
int getFace(HDC hdc, int room, Unit* buffer, const char* call = __builtin_FUNCTION()) {
    const auto copy = [&](Dc& dc) {
        const std::string& given = dc.state().font.face;
        const std::string name = given.empty() ? selectedFont(dc.context()).face->family() : given;
        require(buffer == nullptr || room > 0, "the buffer has no room");
        return buffer == nullptr
                   ? decodeUtf8(name).size() + 1
                   : copyName(name, arrayAt(buffer, room)) - (sizeof(Unit) == 1 ? 1 : 0);
    };
    return withDc(hdc, 0, copy, call);
}

template <class Unit>
BOOL getExtents(HDC hdc, const Unit* text, int length, int room, LPINT fitting, LPINT extents,
                LPSIZE size, const char* call = __builtin_FUNCTION()) {
    const auto measure = [&](Dc& dc) {
        const Characters characters = charactersOf(arrayAt(text, length), dc.state().font);
        const std::vector<double> ends = textExtents(dc.context(), characters.text);
        const SizedFont font = selectedFont(dc.context());
        at(size) = {ends.empty() ? 0 : wholeOf(ends.back()),
                    wholeOf((font.ascent + font.descent) / font.unit.y)};
        int units = 0;
        for (std::size_t i = 0; i < ends.size(); ++i) {
            if (fitting != nullptr && room >= 0 && wholeOf(ends[i]) > room) {
                break;
            }
            if (extents != nullptr) {
                std::fill_n(extents + units, characters.units[i], wholeOf(ends[i]));
            }
            units += characters.units[i];
        }
        offer(fitting, units);
    };
    return withDc(hdc, FALSE, measure, call);
}

} // namespace

FontHandle::FontHandle(const Font& font) : ToolHandle(font) {
    log.lfHeight = wholeOf(font.height);
    log.lfWeight = font.weight;
    log.lfCharSet = font.charSet;
    log.lfPitchAndFamily = font.pitchAndFamily;
    copyName<WCHAR>(font.face, log.lfFaceName);
}

std::size_t FontHandle::describe(std::size_t room, void* buffer) const {
    return describeAs(log, room, buffer);
}

std::size_t FontHandle::describeNarrowly(std::size_t room, void* buffer) const {
    LOGFONTA narrow{};
    std::memcpy(&narrow, &log, kBeforeFace);
    copyName<CHAR>(std::get<Font>(tool).face, narrow.lfFaceName);
    return describeAs(narrow, room, buffer);
}

} // namespace ddisim::win32

using namespace ddisim::win32;

HFONT CreateFontA(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                  DWORD underline, DWORD strikeOut, DWORD charSet, DWORD outPrecision,
                  DWORD clipPrecision, DWORD quality, DWORD pitchAndFamily, LPCSTR face) {
    return newFont<LOGFONTA>({height, width, escapement, orientation, weight},
                             {italic, underline, strikeOut, charSet, outPrecision, clipPrecision,
                              quality, pitchAndFamily},
                             face);
}
HFONT CreateFontW(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                  DWORD underline, DWORD strikeOut, DWORD charSet, DWORD outPrecision,
                  DWORD clipPrecision, DWORD quality, DWORD pitchAndFamily, LPCWSTR face) {
    return newFont<LOGFONTW>({height, width, escapement, orientation, weight},
                             {italic, underline, strikeOut, charSet, outPrecision, clipPrecision,
                              quality, pitchAndFamily},
                             face);
}

HFONT CreateFontIndirectA(const LOGFONTA* font) {
    return newFont(font);
}
HFONT CreateFontIndirectW(const LOGFONTW* font) {
    return newFont(font);
}

BOOL GetTextMetricsA(HDC hdc, LPTEXTMETRICA metrics) {
    return getMetrics(hdc, metrics);
}
BOOL GetTextMetricsW(HDC hdc, LPTEXTMETRICW metrics) {
    return getMetrics(hdc, metrics);
}

int GetTextFaceA(HDC hdc, int room, LPSTR face) {
    return getFace(hdc, room, face);
}
int GetTextFaceW(HDC hdc, int room, LPWSTR face) {
    return getFace(hdc, room, face);
}

BOOL GetTextExtentPointA(HDC hdc, LPCSTR text, int length, LPSIZE size) {
    return getExtents(hdc, text, length, 0, nullptr, nullptr, size);
}
BOOL GetTextExtentPointW(HDC hdc, LPCWSTR text, int length, LPSIZE size) {
    return getExtents(hdc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetTextExtentPoint32A(HDC hdc, LPCSTR text, int length, LPSIZE size) {
    return getExtents(hdc, text, length, 0, nullptr, nullptr, size);
}
BOOL GetTextExtentPoint32W(HDC hdc, LPCWSTR text, int length, LPSIZE size) {
    return getExtents(hdc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetTextExtentExPointA(HDC hdc, LPCSTR text, int length, int room, LPINT fitting, LPINT extents,
                           LPSIZE size) {
    return getExtents(hdc, text, length, room, fitting, extents, size);
}
BOOL GetTextExtentExPointW(HDC hdc, LPCWSTR text, int length, int room, LPINT fitting,
                           LPINT extents, LPSIZE size) {
    return getExtents(hdc, text, length, room, fitting, extents, size);
}
