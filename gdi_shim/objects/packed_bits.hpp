// The bits of a DIB that is compressed.
#pragma once

#include "objects/dib.hpp"

namespace ddisim {

/// BI_RLE4 and BI_RLE8. A pixel that is passed over stays 0.
void unpackRuns(ByteReader runs, const Bitmap& bitmap);

/// BI_JPEG and BI_PNG, as 32 bits with alpha.
Bitmap decodeImage(std::string_view file, bool bottomUp);

/// Throws past the limit on a bitmap that is decoded.
void checkDecodedSize(Size size);

} // namespace ddisim
