#pragma once

#include "players/metafile/playback.hpp"
#include "players/wmf/record_type.hpp"

namespace ddisim::wmf {

/// A record's parameters. They are 16 bits each, and most come in the reverse of Win32's order.
struct Record : ByteReader {
    /// Reads the size and the function of the record at the start of `rest`.
    explicit Record(std::string_view rest);

    WorldPoint yx() {
        const double y = i16();
        return {1.0 * i16(), y};
    }
    WorldRect box() {
        const WorldPoint end = yx();
        const WorldPoint start = yx();
        return {start.x, start.y, end.x, end.y};
    }
    /// A size and then a corner.
    BltRect block() {
        const WorldPoint extent = yx();
        return {yx(), extent};
    }

    std::uint16_t function = 0;
    RecordType type = RecordType::Eof;
};

/// Each returns false if the record is not of its kind.
bool playFigure(Record& record, DeviceContext& dc);
bool playState(Record& record, DeviceContext& dc);
bool playText(Record& record, Playback& playback);
bool playBitmap(Record& record, Playback& playback);

/// A Bitmap16 object, whose bits come after `gap` more bytes.
Bitmap readPlainBitmap(ByteReader& record, std::size_t gap);

} // namespace ddisim::wmf
