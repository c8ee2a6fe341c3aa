#pragma once

#include "players/emf/record_type.hpp"
#include "support/byte_reader.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::emf {

/// Plays a line, curve or shape. Returns false if the record is none of those.
bool playFigure(RecordType type, ByteReader& record, DeviceContext& dc);

} // namespace ddisim::emf
