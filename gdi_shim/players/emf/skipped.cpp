#include "players/emf/skipped.hpp"

#include "support/text.hpp"

namespace ddisim::emf {
namespace {

/// EMF+ travels in comments, as records of its own.
void countEmfPlus(RecordReader& comment, PlayReport& report) {
    constexpr std::uint16_t kHeader = 0x4001;
    constexpr std::uint16_t kDual = 1;
    constexpr std::uint32_t kTypeAndSize = 8;
    const std::uint32_t size = comment.u32();
    comment.expect(size, 1, "bytes of comment");
    RecordReader data(comment.take(size));
    if (data.left() < 4 || data.take(4) != "EMF+") {
        return;
    }
    while (data.left() >= kTypeAndSize) {
        const std::uint16_t type = data.u16();
        const std::uint16_t flags = data.u16();
        if (type == kHeader && (flags & kDual) == 0) {
            throw Error("this file is EMF+ only, with no EMF records to play; save it as EMF or as "
                        "dual EMF+");
        }
        ++report.skipped["emf_plus"];
        data.take(
            std::min<std::size_t>(std::max(data.u32(), kTypeAndSize) - kTypeAndSize, data.left()));
    }
}

} // namespace

void countSkipped(RecordType type, RecordReader& record, PlayReport& report) {
    const auto isOneOf = [type](std::initializer_list<RecordType> types) {
        return std::ranges::count(types, type) != 0;
    };
    if (type == RecordType::Comment) {
        countEmfPlus(record, report);
    } else if (isOneOf({RecordType::ExtTextOutA, RecordType::ExtTextOutW, RecordType::PolyTextOutA,
                        RecordType::PolyTextOutW, RecordType::SmallTextOut})) {
        ++report.skipped["text"];
    } else if (isOneOf({RecordType::BitBlt, RecordType::StretchBlt, RecordType::MaskBlt,
                        RecordType::PlgBlt, RecordType::SetDiBitsToDevice,
                        RecordType::StretchDiBits, RecordType::AlphaBlend,
                        RecordType::TransparentBlt})) {
        ++report.skipped["bitmap"];
    } else if (type < RecordType::Header || type > RecordType::Last ||
               isOneOf({RecordType::SetPaletteEntries, RecordType::ExtFloodFill,
                        RecordType::FrameRgn, RecordType::GradientFill, RecordType::GlsRecord,
                        RecordType::GlsBoundedRecord})) {
        ++report.skipped["other"];
    }
}

void warnOfSkipped(const std::string& name, PlayReport& report) {
    std::vector<std::string> counts;
    for (const auto& [key, kind] : {std::pair{"text", "text"},
                                    {"bitmap", "bitmap"},
                                    {"emf_plus", "EMF+"},
                                    {"other", "other"}}) {
        if (report.skipped.contains(key)) {
            counts.push_back(fmt::format("{} {}", report.skipped[key], kind));
        }
    }
    if (!counts.empty()) {
        report.warnings.push_back(fmt::format(
            "{}: skipped {} record(s), which are outside a line simulator", name,
            listOf(std::vector<std::string_view>(counts.begin(), counts.end()), "and")));
    }
}

} // namespace ddisim::emf
