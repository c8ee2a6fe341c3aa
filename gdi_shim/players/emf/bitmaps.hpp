#pragma once

#include "players/emf/record_type.hpp"
#include "players/metafile/playback.hpp"

namespace ddisim::emf {

/// Returns false if the record is not about bitmaps or gradients.
bool playBitmap(RecordType type, ByteReader& record, Playback& playback);

} // namespace ddisim::emf
