#include "players/wmf/player.hpp"

#include "players/wmf/object_table.hpp"

#include <algorithm>

namespace ddisim::wmf {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kPlaceableKey = "\xD7\xCD\xC6\x9A";
constexpr std::size_t kPlaceableSize = 22;
constexpr std::size_t kHeaderSize = 18;
constexpr std::size_t kRecordStart = 6;

bool startsWithHeader(std::string_view bytes) {
    return bytes.starts_with("\x01\x00\x09\x00"sv) || bytes.starts_with("\x02\x00\x09\x00"sv);
}

std::string nameOf(std::uint32_t function) {
    std::string name;
#define DDISIM_NAME(type, number) name = (function & 0xFF) == (number) ? "META_" #type : name;
    DDISIM_WMF_RECORDS(DDISIM_NAME)
#undef DDISIM_NAME
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
    return name.empty() ? fmt::format("function {:#x}", function) : name;
}

std::size_t sizeOfRecordAt(std::string_view rest) {
    if (rest.size() < kRecordStart) {
        throw Error("the file is truncated: it ends here, before its EOF record");
    }
    const std::size_t size = 2 * std::size_t{ByteReader(rest).u32()};
    // Some programs end with a record of no size.
    if (size < kRecordStart && rest[4] != 0) {
        throw Error(fmt::format("its size is {} bytes, but must be at least 6", size));
    }
    return std::max(size, kRecordStart);
}

/// The size of the first window that the records set, if they do.
std::optional<WorldPoint> firstWindowIn(std::string_view records) {
    try {
        for (Record record(records); record.type != RecordType::Eof; record = Record(records)) {
            records.remove_prefix(record.size());
            const WorldPoint size =
                record.type == RecordType::SetWindowExt ? record.yx() : WorldPoint{};
            if (size.x != 0 && size.y != 0) {
                return size;
            }
        }
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): playing says where the damage is.
    }
    return std::nullopt;
}

/// Makes the window fill a frame of its own shape, which is as large as fits, and centred.
void fitWindow(const BltRect& window, DeviceContext& dc) {
    const auto [width, height] = dc.size();
    const double across = std::abs(window.size.x) / dc.pixelShape().width;
    const double down = std::abs(window.size.y) / dc.pixelShape().height;
    const double scale = std::min(width / across, height / down);
    const WorldPoint frame{std::max(std::round(across * scale), 1.0),
                           std::max(std::round(down * scale), 1.0)};
    dc.setMapMode(DeviceContext::MapMode::Anisotropic);
    dc.setViewportOrg({std::floor((width - frame.x) / 2), std::floor((height - frame.y) / 2)});
    dc.setViewportExt(frame);
    dc.setWindowOrg(window.corner);
    dc.setWindowExt(window.size);
}

/// Returns how long the file says that it is.
std::size_t playHeaders(std::string_view bytes, Playback& playback) {
    const std::size_t start = bytes.starts_with(kPlaceableKey) ? kPlaceableSize : 0;
    if (bytes.size() < start + kHeaderSize) {
        throw Error("the file is truncated: it ends within its header");
    }
    if (!startsWithHeader(bytes.substr(start))) {
        throw Error("it has a placeable header, but no WMF follows that");
    }
    BltRect window;
    if (start != 0) {
        ByteReader box(bytes.substr(6));
        window.corner = box.point16();
        const WorldPoint end = box.point16();
        window.size = {end.x - window.corner.x, end.y - window.corner.y};
    }
    if (window.size.x == 0 || window.size.y == 0) {
        const std::optional<WorldPoint> first = firstWindowIn(bytes.substr(start + kHeaderSize));
        const Size shape = playback.dc.pixelShape();
        const Size surface = playback.dc.size();
        window = {{},
                  first.value_or(
                      WorldPoint{1.0 * surface.width,
                                 std::round(1.0 * surface.height * shape.height / shape.width)})};
        if (!first) {
            playback.guess("it has no box and no window, so a unit is taken to be a pixel's width");
        }
    }
    fitWindow(window, playback.dc);
    playback.passOver(start + kHeaderSize);
    return start + 2 * std::size_t{ByteReader(bytes.substr(start + 6)).u32()};
}

} // namespace

Record::Record(std::string_view rest) : ByteReader(recordOf(rest, sizeOfRecordAt(rest))) {
    u32();
    function = u16();
    type = static_cast<RecordType>(function & 0xFF);
}

bool isWmf(std::string_view bytes) {
    return bytes.starts_with(kPlaceableKey) || startsWithHeader(bytes);
}

PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener) {
    Playback playback(name, dc, listener, nameOf);
    ObjectTable objects(playback);
    return playback.run([&] {
        const std::size_t statedSize = playHeaders(bytes, playback);
        while (!playback.endsWithoutEof(bytes, statedSize)) {
            Record record(bytes.substr(playback.offset()));
            if (record.type == RecordType::Eof) {
                break;
            }
            playback.play(record.function, record.size(), [&] {
                if (!leniently([&] {
                        return playFigure(record, dc) || objects.play(record) ||
                               playState(record, dc) || playText(record, playback) ||
                               playBitmap(record, playback);
                    })) {
                    playback.skip(Playback::Skipped::Other);
                }
            });
        }
    });
}

} // namespace ddisim::wmf
