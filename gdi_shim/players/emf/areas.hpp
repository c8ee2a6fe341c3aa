#pragma once

#include "players/emf/object_table.hpp"

namespace ddisim::emf {

/// Plays a record that clips, or that paints a region or a pixel.
/// Returns false for any other.
bool playArea(RecordType type, ByteReader& record, DeviceContext& dc, ObjectTable& objects);

} // namespace ddisim::emf
