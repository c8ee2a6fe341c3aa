#include "players/emf/omissions.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace ddisim::emf {

void Omissions::skip(RecordType type, ByteReader& record) {
    using enum RecordType;
    constexpr std::uint32_t kColorManagementOn = 2;
    const auto isOneOf = [type](std::initializer_list<RecordType> types) {
        return std::ranges::count(types, type) != 0;
    };
    if (type == Comment) {
        skipEmfPlus(record);
    } else if (isOneOf({BitBlt, StretchBlt, MaskBlt, PlgBlt, SetDiBitsToDevice, StretchDiBits,
                        AlphaBlend, TransparentBlt})) {
        skipBitmap();
    } else if (type < Header || type > Last ||
               isOneOf({ExtFloodFill, GradientFill, GlsRecord, GlsBoundedRecord, DrawEscape,
                        ExtEscape, NamedEscape, ColorCorrectPalette, Unused69, Unused107,
                        Unused117}) ||
               (type == SetIcmMode && record.left() != 0 && record.u32() == kColorManagementOn)) {
        ++skipped_["other"];
    }
}

/// EMF+ travels in comments, as records of its own. GDI never reads a comment, so none is refused.
void Omissions::skipEmfPlus(ByteReader& comment) {
    constexpr std::uint16_t kHeader = 0x4001;
    constexpr std::uint16_t kGetDc = 0x4004;
    constexpr std::uint16_t kDual = 1;
    constexpr std::uint32_t kTypeAndSize = 8;
    const std::size_t size = comment.left() != 0 ? comment.u32() : 0;
    ByteReader data(comment.take(std::min(size, comment.left())));
    if (data.left() < 4 || data.take(4) != "EMF+") {
        return;
    }
    while (data.left() >= kTypeAndSize) {
        const std::uint16_t type = data.u16();
        const std::uint16_t flags = data.u16();
        emfPlusOnly_ = type == kHeader ? (flags & kDual) == 0 : emfPlusOnly_ && type != kGetDc;
        ++skipped_["emf_plus"];
        const std::size_t rest = std::max(data.u32(), kTypeAndSize) - kTypeAndSize;
        data.take(std::min(rest, data.left()));
    }
}

void Omissions::fail(RecordType type, const std::string& place, std::string_view cause) {
    if (const auto like = std::ranges::find(failures_, type, &Failures::type);
        like != failures_.end()) {
        ++like->count;
    } else {
        failures_.push_back({type, fmt::format("{}, {}: {}", nameOf(type), place, cause), 1});
    }
}

PlayReport Omissions::report(const std::string& name) const {
    PlayReport report{skipped_, {}};
    std::vector<std::string> counts;
    for (const auto& [key, kind] : {std::pair{"text", "text"},
                                    {"bitmap", "bitmap"},
                                    {"emf_plus", "EMF+"},
                                    {"other", "other"}}) {
        if (skipped_.contains(key)) {
            counts.push_back(fmt::format("{} {}", skipped_.at(key), kind));
        }
    }
    if (!counts.empty()) {
        report.warnings.push_back(fmt::format(
            "{}: skipped {} record(s), which are outside a line simulator", name,
            listOf(std::vector<std::string_view>(counts.begin(), counts.end()), "and")));
    }
    std::string causes;
    for (const Failures& failures : failures_) {
        report.failedCalls += failures.count;
        causes += fmt::format(" [{}{}]", failures.first,
                              failures.count > 1
                                  ? fmt::format("; and {} more of that type", failures.count - 1)
                                  : "");
    }
    if (!failures_.empty()) {
        report.warnings.push_back(
            fmt::format("{}: {} call(s) failed, as on Windows, and playback went on:{}", name,
                        report.failedCalls, causes));
    }
    return report;
}

} // namespace ddisim::emf
