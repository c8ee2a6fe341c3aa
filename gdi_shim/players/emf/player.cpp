#include "players/emf/player.hpp"

#include "players/emf/areas.hpp"
#include "players/emf/figures.hpp"
#include "players/emf/header.hpp"
#include "players/emf/state.hpp"
#include "players/emf/text.hpp"

namespace ddisim::emf {
namespace {

void playRecord(RecordType type, ByteReader& record, DeviceContext& dc, ObjectTable& objects,
                Omissions& omissions) {
    if (!playFigure(type, record, dc) && !objects.play(type, record, Context::of(dc)) &&
        !playState(type, record, dc) && !playArea(type, record, dc, objects) &&
        !playText(type, record, dc, omissions)) {
        omissions.skip(type, record);
    }
    if (const std::string cause = dc.takeQuietFailure(); !cause.empty()) {
        throw CallError(cause);
    }
}

constexpr std::uint32_t kRecordStart = 8;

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
    if (size > rest.size()) {
        throw Error(
            fmt::format("the file is truncated: the record is {} bytes long, but only {} are left",
                        size, rest.size()));
    }
    ByteReader record(rest.substr(0, size));
    record.take(kRecordStart);
    return {type, record};
}

/// Some programs write no EOF record. Such a file is whole if it is as long as its header says.
bool endsWithoutEof(std::string_view bytes, std::size_t offset, const Header& header) {
    const std::string_view rest = bytes.substr(offset);
    return offset >= header.fileSize && rest.find_first_not_of('\0') == std::string_view::npos;
}

bool hasDrawnSince(const Stats& before, const DeviceContext& dc) {
    const Stats now = dc.stats();
    return now.ddiCalls != before.ddiCalls || now.engineCalls != before.engineCalls;
}

} // namespace

PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener) {
    const FreshState fresh(dc);
    const Stats before = dc.stats();
    Omissions omissions;
    std::vector<std::string> guesses;
    std::size_t number = 0;
    std::size_t offset = 0;
    const auto place = [&] { return fmt::format("record {} at offset {}", number, offset); };
    try {
        const Header header(recordAt(bytes).second);
        guesses = header.guesses;
        Context::of(dc).playOn(header.deviceOn(dc));
        dc.setGraphicsMode(GraphicsMode::Advanced); // A record's box includes all its edges.
        ObjectTable objects(header.handles + 1, omissions);
        for (;; ++number) {
            if (endsWithoutEof(bytes, offset, header)) {
                guesses.emplace_back("it has no EOF record, but is as long as its header says");
                break;
            }
            auto [type, record] = recordAt(bytes.substr(offset));
            if (type == RecordType::Eof) {
                break;
            }
            const std::size_t size = kRecordStart + record.left();
            if (listener) {
                listener(fmt::format("{}: record {}", name, number), nameOf(type));
            }
            try {
                playRecord(type, record, dc, objects, omissions);
            } catch (const CallError& error) {
                omissions.fail(type, place(), error.what());
            }
            offset += size;
        }
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}: {}", name, place(), error.what()));
    }
    if (omissions.isEmfPlusOnly() && !hasDrawnSince(before, dc)) {
        throw Error(name + ": this file is EMF+ only, with no EMF records to play; save it as EMF "
                           "or as dual EMF+");
    }
    PlayReport report = omissions.report(name);
    for (const std::string& guess : guesses) {
        report.warnings.push_back(fmt::format("{}: {}", name, guess));
    }
    return report;
}

} // namespace ddisim::emf
