#pragma once

#include "players/emf/record_type.hpp"
#include "support/byte_reader.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::emf {

/// Plays a record about modes, coordinates, saved states or the path. Returns false for any other.
bool playState(RecordType type, ByteReader& record, DeviceContext& dc);

} // namespace ddisim::emf
