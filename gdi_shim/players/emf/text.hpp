#pragma once

#include "players/emf/omissions.hpp"

namespace ddisim::emf {

/// Paints the opaque rectangles of a text record, which programs use as a quick fill, and counts
/// its characters as skipped. Returns false for any other record.
bool playText(RecordType type, ByteReader& record, DeviceContext& dc, Omissions& omissions);

} // namespace ddisim::emf
