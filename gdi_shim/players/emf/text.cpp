#include "players/emf/text.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kNoRect = 0x100;
constexpr std::uint32_t kSmallCharacters = 0x200;

std::u16string readUnits(ByteReader bytes, std::uint32_t count, std::size_t unitSize) {
    const auto units = bytes.list(count, unitSize, "characters", [&] {
        return static_cast<char16_t>(bytes.unsignedOf(unitSize));
    });
    return {units.begin(), units.end()};
}

GraphicsMode readMode(ByteReader& record) {
    const bool advanced = record.i32() == static_cast<int>(GraphicsMode::Advanced);
    record.take(8); // Two scales, which the map mode gives too.
    return advanced ? GraphicsMode::Advanced : GraphicsMode::Compatible;
}

void readRect(ByteReader& record, std::uint32_t options, TextCall& call) {
    if ((options & kNoRect) == 0) {
        call.setRect(options, record.rect());
    }
}

/// Some programs give none, or too few. The font then decides.
std::vector<WorldPoint> readAdvances(ByteReader& record, std::uint32_t count, bool pairs) {
    const std::uint32_t offset = record.left() >= 4 ? record.u32() : 0;
    const std::uint64_t size = std::uint64_t{count} * (pairs ? 8 : 4);
    if (offset == 0 || offset + size > record.size()) {
        return {};
    }
    ByteReader list = record.part(offset, size);
    return list.list(count, 4, "advances", [&] {
        return pairs ? list.point() : WorldPoint{1.0 * list.i32(), 0};
    });
}

/// Plays one EmrText object.
void playString(ByteReader& record, GraphicsMode mode, bool wide, Playback& playback) {
    TextCall call{.at = record.point(), .mode = mode};
    const std::uint32_t count = record.u32();
    const std::uint32_t offset = record.u32();
    const std::uint32_t options = record.u32();
    readRect(record, options, call);
    call.advances = readAdvances(record, count, (options & TextCall::kPairs) != 0);
    const bool glyphs = (options & TextCall::kGlyphIndex) != 0;
    ByteReader string =
        record.part(count == 0 ? 0 : offset, std::uint64_t{count} * (wide || glyphs ? 2 : 1));
    bool whole = true;
    if (glyphs) {
        whole = call.setGlyphs(readUnits(string, count, 2));
    } else {
        const Characters characters = wide ? decodeUtf16(readUnits(string, count, 2))
                                           : decodeBytes(string.take(count), playback.dc.font());
        call.text = characters.text;
        call.advances = characters.merged(call.advances);
    }
    drawText(playback.context(), call);
    if (!whole) {
        playback.skip(Playback::Skipped::Text);
    }
}

void playSmallText(ByteReader& record, Playback& playback) {
    TextCall call{.at = record.point()};
    const std::uint32_t count = record.u32();
    const std::uint32_t options = record.u32();
    call.mode = readMode(record);
    readRect(record, options, call);
    const std::u16string units =
        readUnits(record, count, (options & kSmallCharacters) != 0 ? 1 : 2);
    if ((options & TextCall::kGlyphIndex) == 0) {
        call.text = decodeUtf16(units).text;
    } else if (!call.setGlyphs(units)) {
        playback.skip(Playback::Skipped::Text);
    }
    drawText(playback.context(), call);
}

} // namespace

bool playText(RecordType type, ByteReader& record, Playback& playback) {
    using enum RecordType;
    const bool many = type == PolyTextOutA || type == PolyTextOutW;
    if (type == ExtTextOutA || type == ExtTextOutW || many) {
        record.rect();
        const GraphicsMode mode = readMode(record);
        for (std::uint32_t left = many ? record.u32() : 1; left != 0; --left) {
            playString(record, mode, type == ExtTextOutW || type == PolyTextOutW, playback);
        }
    } else if (type == SmallTextOut) {
        playSmallText(record, playback);
    } else if (type == SetTextAlign) {
        playback.dc.setTextAlign(static_cast<DeviceContext::TextAlign>(record.u32()));
    } else if (type == SetTextJustification) {
        const int extra = record.i32();
        playback.dc.setTextJustification(extra, record.i32());
    } else {
        return false;
    }
    return true;
}

Font readFont(ByteReader& record) {
    constexpr std::size_t kFaceLength = 32;
    Font font;
    font.height = record.i32();
    font.width = record.i32();
    font.escapement = record.i32();
    record.i32(); // The orientation, which is taken to follow the escapement.
    font.weight = record.i32();
    readFontFlags(record, font);
    const std::u16string face =
        readUnits(record, static_cast<std::uint32_t>(std::min(record.left() / 2, kFaceLength)), 2);
    font.face = encodeUtf8(decodeUtf16(face.substr(0, face.find(u'\0'))).text);
    return font;
}

} // namespace ddisim::emf
