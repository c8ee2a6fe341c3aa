#include "script.hpp"

#include "recipes.hpp"

#include <algorithm>
#include <sstream>

namespace releases {
namespace {

/// Each name is one more than the last, until a value is given.
constexpr const char* kConstants =
    "0 PS_SOLID PS_DASH PS_DOT PS_DASHDOT PS_DASHDOTDOT PS_NULL PS_INSIDEFRAME PS_USERSTYLE "
    "PS_ALTERNATE 0 PS_COSMETIC 0x10000 PS_GEOMETRIC 0 PS_ENDCAP_ROUND 0x100 PS_ENDCAP_SQUARE "
    "0x200 PS_ENDCAP_FLAT 0 PS_JOIN_ROUND 0x1000 PS_JOIN_BEVEL 0x2000 PS_JOIN_MITER "
    "0 HS_HORIZONTAL HS_VERTICAL HS_FDIAGONAL HS_BDIAGONAL HS_CROSS HS_DIAGCROSS "
    "1 R2_BLACK R2_NOTMERGEPEN R2_MASKNOTPEN R2_NOTCOPYPEN R2_MASKPENNOT R2_NOT R2_XORPEN "
    "R2_NOTMASKPEN R2_MASKPEN R2_NOTXORPEN R2_NOP R2_MERGENOTPEN R2_COPYPEN R2_MERGEPENNOT "
    "R2_MERGEPEN R2_WHITE 1 TRANSPARENT OPAQUE 1 ALTERNATE WINDING "
    "1 AD_COUNTERCLOCKWISE AD_CLOCKWISE 1 GM_COMPATIBLE GM_ADVANCED "
    "1 RGN_AND RGN_OR RGN_XOR RGN_DIFF RGN_COPY "
    "1 MM_TEXT MM_LOMETRIC MM_HIMETRIC MM_LOENGLISH MM_HIENGLISH MM_TWIPS MM_ISOTROPIC "
    "MM_ANISOTROPIC 1 PT_CLOSEFIGURE PT_LINETO 4 PT_BEZIERTO 6 PT_MOVETO "
    "0x42 BLACKNESS 0x550009 DSTINVERT 0x5A0049 PATINVERT 0xF00021 PATCOPY 0xFF0062 WHITENESS "
    "-1 BRUSH";

std::map<std::string, int> namedConstants() {
    std::map<std::string, int> values;
    int next = 0;
    for (const std::string& word : wordsOf(kConstants)) {
        if (word[0] < 'A') {
            next = std::stoi(word, nullptr, 0);
        } else {
            values[word] = next++;
        }
    }
    return values;
}

double valueOf(const std::string& word) {
    static const std::map<std::string, int> constants = namedConstants();
    if (word[0] == '#') {
        return std::stoi(word.substr(5, 2) + word.substr(3, 2) + word.substr(1, 2), nullptr, 16);
    }
    if (word[0] < 'A') {
        return std::stod(word);
    }
    const std::size_t bar = word.find('|');
    const std::string name = word.substr(0, bar);
    if (!constants.contains(name)) {
        throw std::logic_error("no constant is named " + name);
    }
    return constants.at(name) + (bar == std::string::npos ? 0 : valueOf(word.substr(bar + 1)));
}

template <class Enum>
Enum placeAmong(const std::string& names, const std::string& name) {
    const std::vector<std::string> words = wordsOf(names);
    const auto found = std::ranges::find(words, name);
    if (found == words.end()) {
        throw std::logic_error(name + " is not one of " + names);
    }
    return static_cast<Enum>(found - words.begin());
}

} // namespace

Script::Script(const std::string& text) {
    std::istringstream in(text);
    for (std::string line; std::getline(in, line);) {
        const std::vector<std::string> words = wordsOf(line);
        if (line.starts_with('@')) {
            settings[words[0].substr(1)].assign(words.begin() + 1, words.end());
            continue;
        }
        scene += line + '\n';
        steps.push_back({words[0], {}});
        std::transform(words.begin() + 1, words.end(), std::back_inserter(steps.back().numbers),
                       valueOf);
    }
}

std::string Script::setting(const std::string& name, const std::string& otherwise,
                            std::size_t word) const {
    return settings.contains(name) ? settings.at(name).at(word) : otherwise;
}

ddisim::DisplayOptions Script::display() const {
    const auto sizeNamed = [this](const std::string& name) {
        return ddisim::Size{std::stoi(setting(name, "", 0)), std::stoi(setting(name, "", 1))};
    };
    ddisim::DisplayOptions options;
    options.device = setting("device", "dib");
    options.driver = setting("driver", "giq");
    options.route = placeAmong<ddisim::Route>("driver fill paint", setting("route", "driver"));
    options.geometry =
        placeAmong<ddisim::Geometry>("windows ideal", setting("geometry", "windows"));
    if (options.device == "dib" || options.device == "custom") {
        options.size = settings.contains("size") ? sizeNamed("size") : kUsualSize;
    }
    if (settings.contains("depth")) {
        options.depth = std::stoi(setting("depth", ""));
    }
    if (settings.contains("aspect")) {
        options.aspect = sizeNamed("aspect");
    }
    if (settings.contains("packing")) {
        options.packing = placeAmong<ddisim::Packing>("rows rows-lsb columns columns-lsb",
                                                      setting("packing", ""));
    }
    return options;
}

void perform(const Actions& actions, const Step& step) {
    if (!actions.contains(step.name)) {
        throw std::logic_error("this way in has no " + step.name);
    }
    actions.at(step.name)(step);
}

NoiseDib::NoiseDib(int width, int height, int depth, int seed) {
    for (const int field : {40, width, height, depth << 16 | 1, 0, 0, 0, 0, 0, 0}) {
        words.push_back(static_cast<std::uint32_t>(field));
    }
    Random random(static_cast<std::uint64_t>(seed));
    const auto noise = [&](int most) {
        return static_cast<std::uint32_t>(random.between(0, most));
    };
    for (int entry = 0; depth <= 8 && entry < 1 << depth; ++entry) {
        words.push_back(noise(0xFFFFFF));
    }
    bitsAt = words.size();
    for (int word = 0; word < (width * depth + 31) / 32 * std::abs(height); ++word) {
        const std::uint32_t low = noise(0xFFFF);
        words.push_back(noise(0xFFFF) << 16 | low);
    }
}

} // namespace releases
