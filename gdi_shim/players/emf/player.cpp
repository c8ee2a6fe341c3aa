#include "players/emf/player.hpp"

#include "players/emf/areas.hpp"
#include "players/emf/bitmaps.hpp"
#include "players/emf/figures.hpp"
#include "players/emf/header.hpp"
#include "players/emf/state.hpp"
#include "players/emf/text.hpp"

#include <algorithm>

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kRecordStart = 8;

/// EMF+ travels in comments, as records of its own. GDI never reads a comment, so none is refused.
void skipEmfPlus(ByteReader& comment, Playback& playback) {
    const std::size_t size = comment.left() != 0 ? comment.u32() : 0;
    ByteReader data(comment.take(std::min(size, comment.left())));
    if (data.left() < 4 || data.take(4) != "EMF+") {
        return;
    }
    while (data.left() >= kRecordStart) {
        data.u32();
        playback.skip(Playback::Skipped::EmfPlus);
        const std::size_t rest = std::max(data.u32(), kRecordStart) - kRecordStart;
        data.take(std::min(rest, data.left()));
    }
}

/// Counts a record that was not played, if it would have drawn.
void skipRecord(RecordType type, ByteReader& record, Playback& playback) {
    using enum RecordType;
    constexpr std::uint32_t kColorManagementOn = 2;
    constexpr std::array kUndrawn{ExtFloodFill, GlsRecord,   GlsBoundedRecord,    DrawEscape,
                                  ExtEscape,    NamedEscape, ColorCorrectPalette, Unused69,
                                  Unused107,    Unused117};
    if (type == Comment) {
        skipEmfPlus(record, playback);
    } else if (type < Header || type > Last || std::ranges::count(kUndrawn, type) != 0 ||
               (type == SetIcmMode && record.left() != 0 && record.u32() == kColorManagementOn)) {
        playback.skip(Playback::Skipped::Other);
    }
}

void playRecord(RecordType type, ByteReader& record, Playback& playback, ObjectTable& objects) {
    DeviceContext& dc = playback.dc;
    if (!playFigure(type, record, dc) && !objects.play(type, record) &&
        !playState(type, record, dc) && !playArea(type, record, dc, objects) && !leniently([&] {
            return playText(type, record, playback) || playBitmap(type, record, playback);
        })) {
        skipRecord(type, record, playback);
    }
}

/// The record at the start of `rest`, with its type and size read.
std::pair<RecordType, ByteReader> recordAt(std::string_view rest) {
    if (rest.size() < kRecordStart) {
        throw Error("the file is truncated: it ends here, before its EOF record");
    }
    ByteReader start(rest);
    const auto type = static_cast<RecordType>(start.u32());
    const std::uint32_t size = start.u32();
    if (size < kRecordStart || size % 4 != 0) {
        throw Error(
            fmt::format("its size is {}, but must be a multiple of 4 and at least 8", size));
    }
    ByteReader record = recordOf(rest, size);
    record.take(kRecordStart);
    return {type, record};
}

void playRecords(std::string_view bytes, Playback& playback) {
    const Header header(recordAt(bytes).second);
    for (const std::string& words : header.guesses) {
        playback.guess(words);
    }
    playback.context().playOn(header.deviceOn(playback.dc));
    playback.dc.setGraphicsMode(GraphicsMode::Advanced); // A record's box includes all its edges.
    ObjectTable objects(header.handles + 1, playback);
    while (!playback.endsWithoutEof(bytes, header.fileSize)) {
        auto [type, record] = recordAt(bytes.substr(playback.offset()));
        if (type == RecordType::Eof) {
            break;
        }
        playback.play(
            static_cast<std::uint32_t>(type), record.size(),
            [&, kind = type, &fields = record] { playRecord(kind, fields, playback, objects); });
    }
}

} // namespace

PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener) {
    Playback playback(name, dc, listener, nameOf);
    const Stats before = dc.stats();
    PlayReport report = playback.run([&] { playRecords(bytes, playback); });
    const Stats after = dc.stats();
    if (playback.hasSkipped(Playback::Skipped::EmfPlus) &&
        !playback.hasSkipped(Playback::Skipped::Text) && after.ddiCalls == before.ddiCalls &&
        after.engineCalls == before.engineCalls) {
        throw Error(name + ": this file is EMF+ only: its EMF records draw nothing; save it as "
                           "plain EMF");
    }
    return report;
}

} // namespace ddisim::emf
