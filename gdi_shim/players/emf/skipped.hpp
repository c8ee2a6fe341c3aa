#pragma once

#include "players/emf/record_reader.hpp"
#include "players/emf/record_type.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim::emf {

/// Counts a record that draws something other than lines and fills. Throws if it shows that the
/// file is EMF+ alone.
void countSkipped(RecordType type, RecordReader& record, PlayReport& report);

/// One warning for them all, if there were any.
void warnOfSkipped(const std::string& name, PlayReport& report);

} // namespace ddisim::emf
