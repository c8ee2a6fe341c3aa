#pragma once

#include "players/emf/record_reader.hpp"
#include "players/emf/record_type.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::emf {

/// Plays a line, curve or shape. Returns false if the record is none of those.
bool playFigure(RecordType type, RecordReader& record, DeviceContext& dc);

} // namespace ddisim::emf
