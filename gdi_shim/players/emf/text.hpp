#pragma once

#include "players/emf/record_type.hpp"
#include "players/metafile/playback.hpp"

namespace ddisim::emf {

/// Returns false if the record is not about text.
bool playText(RecordType type, ByteReader& record, Playback& playback);

Font readFont(ByteReader& record);

} // namespace ddisim::emf
