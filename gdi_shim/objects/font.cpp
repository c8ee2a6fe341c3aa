// A font's checks, and its character set.
#include "objects/font.hpp"

#include "support/checks.hpp"
#include "support/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace ddisim {
namespace {

constexpr std::uint8_t kSymbolCharSet = 2;

/// Adobe's Symbol encoding, from 20h and from A0h. The parts of a large bracket are at the end.
constexpr std::u32string_view kLowSymbols =
    U" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
    U"‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼ ";
constexpr std::u32string_view kHighSymbols =
    U"€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
    U"◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭ ";
static_assert(kLowSymbols.size() == 96 && kHighSymbols.size() == 96);

/// Wingdings is mostly met as bullets, ticks and arrows. The rest of it becomes a bullet.
char32_t dingbatOf(char32_t code) {
    constexpr std::u32string_view kCodes =
        U" lmnoquv\xA7\xA8\xD8\xDF\xE0\xE1\xE2\xE8\xFB\xFC\xFD\xFE";
    constexpr std::u32string_view kShapes = U" ●○■□❑◆❖▪◻➢←→↑↓➔✗✓☒☑";
    static_assert(kCodes.size() == kShapes.size());
    const std::size_t at = kCodes.find(code);
    return at != std::u32string_view::npos ? kShapes[at] : U'•';
}

bool isDingbats(const Font& font) {
    return equalIgnoringCase(font.face.substr(0, 9), "Wingdings");
}

/// By the *_CHARSET constants. Any other is Western.
const char* codePageOf(std::uint8_t charSet) {
    constexpr auto kPages = std::to_array<std::pair<int, const char*>>({{77, "MACINTOSH"},
                                                                        {128, "CP932"},
                                                                        {129, "CP949"},
                                                                        {130, "JOHAB"},
                                                                        {134, "CP936"},
                                                                        {136, "CP950"},
                                                                        {161, "CP1253"},
                                                                        {162, "CP1254"},
                                                                        {163, "CP1258"},
                                                                        {177, "CP1255"},
                                                                        {178, "CP1256"},
                                                                        {186, "CP1257"},
                                                                        {204, "CP1251"},
                                                                        {222, "CP874"},
                                                                        {238, "CP1250"},
                                                                        {255, "CP437"}});
    const auto* page = std::ranges::find(kPages, charSet, &std::pair<int, const char*>::first);
    return page != kPages.end() ? page->second : "CP1252";
}

class Converter {
public:
    explicit Converter(const char* from) : handle_(iconv_open("WCHAR_T", from)) {}
    ~Converter() {
        if (isOpen()) {
            iconv_close(handle_);
        }
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;

    /// Nothing unless the bytes are one whole character.
    std::optional<char32_t> one(std::string bytes) {
        std::array<char32_t, 2> result{};
        char* in = bytes.data();
        auto* out = reinterpret_cast<char*>(result.data());
        std::size_t inLeft = bytes.size();
        std::size_t outLeft = sizeof result;
        if (isOpen()) {
            iconv(handle_, &in, &inLeft, &out, &outLeft);
            iconv(handle_, nullptr, nullptr, &out,
                  &outLeft); // Some hold a letter back for its accent.
        }
        return inLeft == 0 && outLeft < sizeof result ? std::optional(result[0]) : std::nullopt;
    }

private:
    [[nodiscard]] bool isOpen() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    iconv_t handle_;
};

} // namespace

const Font& checkedFont(const Font& font) {
    finiteValue(font.height, "the font's height");
    finiteValue(font.width, "the font's width");
    return font;
}

std::vector<WorldPoint> Characters::merged(std::span<const WorldPoint> advances) const {
    std::vector<WorldPoint> all;
    for (std::size_t i = 0; i < units.size() && advances.size() >= units[i]; ++i) {
        WorldPoint& sum = all.emplace_back();
        for (const WorldPoint part : advances.first(units[i])) {
            sum = {sum.x + part.x, sum.y + part.y};
        }
        advances = advances.subspan(units[i]);
    }
    return all;
}

Characters decodeBytes(std::string_view bytes, const Font& font) {
    const bool symbols = isSymbolFont(font);
    Characters characters;
    std::optional<Converter> converter;
    for (std::size_t at = 0; at < bytes.size(); at += characters.units.back()) {
        std::optional<char32_t> code = static_cast<unsigned char>(bytes[at]);
        std::uint8_t length = 1;
        if (*code >= 0x80 && !symbols) {
            if (!converter) {
                converter.emplace(codePageOf(font.charSet));
            }
            code = converter->one(std::string(bytes.substr(at, 1)));
            if (!code && font.charSet >= 128 && font.charSet <= 136 && at + 1 < bytes.size()) {
                length = 2;
                code = converter->one(std::string(bytes.substr(at, length)));
            }
        }
        characters.text += code.value_or(kReplacementCharacter);
        characters.units.push_back(length);
    }
    return characters;
}

Characters decodeUtf16(std::u16string_view units) {
    Characters characters;
    for (std::size_t at = 0; at < units.size(); at += characters.units.back()) {
        const std::optional<char32_t> pair =
            at + 1 < units.size() ? fromSurrogates(units[at], units[at + 1]) : std::nullopt;
        characters.text += pair.value_or(units[at]);
        characters.units.push_back(pair ? 2 : 1);
    }
    return characters;
}

bool isSymbolFont(const Font& font) {
    return font.charSet == kSymbolCharSet || equalIgnoringCase(font.face, "Symbol") ||
           isDingbats(font);
}

char32_t symbolOf(char32_t code, const Font& font) {
    code -= code >> 8 == 0xF0 ? 0xF000 : 0; // Windows keeps symbols there too.
    if (code < 0x20 || code > 0xFF) {
        return code;
    }
    if (isDingbats(font)) {
        return dingbatOf(code);
    }
    return code < 0x80 ? kLowSymbols[code - 0x20]
                       : (code < 0xA0 ? U' ' : kHighSymbols[code - 0xA0]);
}

} // namespace ddisim
