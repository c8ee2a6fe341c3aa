#pragma once

#include "players/emf/reader.hpp"
#include "players/emf/record_type.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::emf {

/// Plays a line, curve or shape. Returns false if the record is none of those.
bool playFigure(Type type, Reader& record, DeviceContext& dc);

} // namespace ddisim::emf
