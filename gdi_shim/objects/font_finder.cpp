// Typeface: which installed file stands for a font, by Fontconfig.
#include "objects/free_type_face.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <utility>

namespace ddisim {
namespace {

constexpr std::string_view kSans = "Liberation Sans";
constexpr std::string_view kSerif = "Liberation Serif";
constexpr std::string_view kMono = "Liberation Mono";

/// Liberation has the widths of these. A name may go on with a script's, as "Arial Cyr" does.
std::optional<std::string_view> standInFor(std::string_view face) {
    constexpr auto kNames = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"Arial", kSans},
         {"Helvetica", kSans},
         {"Helv", kSans},
         {"MS Sans Serif", kSans},
         {"MS Shell Dlg", kSans},
         {"System", kSans},
         {"Times", kSerif},
         {"Times New Roman", kSerif},
         {"Tms Rmn", kSerif},
         {"MS Serif", kSerif},
         {"Symbol", kSerif},
         {"Courier", kMono},
         {"Courier New", kMono},
         {"Arial Narrow", "Liberation Sans Narrow"}});
    for (const auto& [name, standIn] : kNames) {
        for (const std::string_view script : {"", " CE", " Cyr", " Greek", " Tur", " Baltic"}) {
            if (equalIgnoringCase(face, fmt::format("{}{}", name, script))) {
                return standIn;
            }
        }
    }
    return std::nullopt;
}

/// By lfPitchAndFamily.
std::string_view familyLike(const Font& font) {
    constexpr int kFixedPitch = 1;
    constexpr int kRoman = 0x10;
    constexpr int kModern = 0x30;
    const int family = font.pitchAndFamily & 0xF0;
    const int pitch = font.pitchAndFamily & 3;
    if (pitch == kFixedPitch || (family == kModern && pitch == 0)) {
        return kMono;
    }
    return family == kRoman ? kSerif : kSans;
}

struct FaceStyle {
    bool bold;
    bool italic;
    auto operator<=>(const FaceStyle&) const = default;
};

class FontFinder {
public:
    static FontFinder& onThisThread() {
        thread_local FontFinder finder;
        return finder;
    }

    Typeface* match(const Font& font) {
        const FaceStyle style{font.isBold(), font.italic};
        const auto [entry, isNew] = matches_.try_emplace({font.face, familyLike(font), style});
        Match& match = entry->second;
        if (isNew) {
            const std::string wanted(font.face.empty() ? familyLike(font)
                                                       : standInFor(font.face).value_or(font.face));
            match.face = find(wanted, style);
            match.isReplacement =
                match.face != nullptr && !equalIgnoringCase(match.face->family(), wanted);
            match.face =
                match.isReplacement ? find(std::string(familyLike(font)), style) : match.face;
        }
        if (match.isReplacement && !font.face.empty()) {
            replaced.try_emplace(font.face, match.face->family());
        }
        return match.face;
    }

    std::map<std::string, std::string> replaced;

private:
    using Query = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
    struct Match {
        Typeface* face = nullptr;
        bool isReplacement = false;
    };

    /// The nearest, which must have the character if one is given.
    Typeface* find(const std::string& family, FaceStyle style, std::optional<char32_t> code = {}) {
        const Query query(FcPatternCreate(), FcPatternDestroy);
        FcPatternAddString(query.get(), FC_FAMILY,
                           reinterpret_cast<const FcChar8*>(family.c_str()));
        FcPatternAddInteger(query.get(), FC_WEIGHT,
                            style.bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
        FcPatternAddInteger(query.get(), FC_SLANT, style.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
        FcPatternAddBool(query.get(), FC_OUTLINE, FcTrue);
        if (code) {
            const std::unique_ptr<FcCharSet, decltype(&FcCharSetDestroy)> set(FcCharSetCreate(),
                                                                              FcCharSetDestroy);
            FcCharSetAddChar(set.get(), *code);
            FcPatternAddCharSet(query.get(), FC_CHARSET, set.get());
        }
        FcConfigSubstitute(nullptr, query.get(), FcMatchPattern);
        FcDefaultSubstitute(query.get());
        FcResult result{};
        const Query found(FcFontMatch(nullptr, query.get(), &result), FcPatternDestroy);
        FcChar8* file = nullptr;
        FcCharSet* has = nullptr;
        int index = 0;
        if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &file) != FcResultMatch ||
            (code && (FcPatternGetCharSet(found.get(), FC_CHARSET, 0, &has) != FcResultMatch ||
                      FcCharSetHasChar(has, *code) == FcFalse))) {
            return nullptr;
        }
        FcPatternGetInteger(found.get(), FC_INDEX, 0, &index);
        return open(reinterpret_cast<const char*>(file), index, style);
    }

    Typeface* open(const std::string& file, int index, FaceStyle style) {
        const auto [entry, isNew] = faces_.try_emplace({file, index});
        if (FT_Face face = nullptr;
            isNew && library_ && FT_New_Face(library_.get(), file.c_str(), index, &face) == 0) {
            if (FT_IS_SCALABLE(face) == 0) {
                FT_Done_Face(face);
                return nullptr;
            }
            entry->second = std::make_unique<FreeTypeFace>(face, [this, style](char32_t code) {
                return find(std::string(kSans), style, code);
            });
        }
        return entry->second.get();
    }

    static FT_Library newLibrary() {
        FT_Library library = nullptr;
        return FT_Init_FreeType(&library) == 0 ? library : nullptr;
    }

    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{newLibrary(),
                                                                          FT_Done_FreeType};
    std::map<std::pair<std::string, int>, std::unique_ptr<FreeTypeFace>> faces_;
    std::map<std::tuple<std::string, std::string_view, FaceStyle>, Match> matches_;
};

} // namespace

Typeface* Typeface::match(const Font& font) {
    return FontFinder::onThisThread().match(font);
}

std::vector<std::string> Typeface::takeReplacements() {
    std::vector<std::string> sentences;
    for (const auto& [face, family] : std::exchange(FontFinder::onThisThread().replaced, {})) {
        sentences.push_back(
            fmt::format("the font {} is not installed, so {} stands in", quote(face), family));
    }
    return sentences;
}

} // namespace ddisim
