// Metafiles of our own making. Each frame holds pixels 0 to 63, so on smallDib() it is not scaled.
#pragma once

#include "helpers/pixels.hpp"
#include "programs/emf_writer.hpp"

namespace ddisim::testing {

using Fields = EmfWriter::Fields;
constexpr auto real = EmfWriter::real;
constexpr auto pair = EmfWriter::pair;

/// The record numbers of [MS-EMF], apart from the product's.
enum EmfRecord {
    POLYBEZIER = 2,
    POLYGON,
    POLYLINE,
    POLYBEZIERTO,
    POLYLINETO,
    POLYPOLYLINE,
    POLYPOLYGON,
    WINDOWEXT,
    WINDOWORG,
    VIEWPORTEXT,
    VIEWPORTORG,
    SETPIXELV = 15,
    MAPMODE = 17,
    BKMODE,
    TEXTCOLOR = 24,
    BKCOLOR,
    OFFSETCLIP = 26,
    MOVETO,
    METARGN,
    EXCLUDECLIP,
    INTERSECTCLIP,
    SCALEVIEWPORT,
    SAVEDC = 33,
    RESTOREDC,
    WORLD,
    MODIFYWORLD,
    SELECT,
    PEN,
    BRUSH,
    ANGLEARC = 41,
    ELLIPSE,
    RECTANGLE,
    ROUNDRECT,
    ARC,
    CHORD,
    PIE,
    SELECTPALETTE,
    PALETTE,
    PALETTEENTRIES,
    LINETO = 54,
    ARCTO,
    POLYDRAW,
    BEGINPATH = 59,
    ENDPATH,
    FILLPATH = 62,
    WIDENPATH = 66,
    SELECTCLIPPATH,
    COMMENT = 70,
    FILLRGN,
    FRAMERGN,
    PAINTRGN = 74,
    SELECTCLIPRGN,
    BITBLT,
    STRETCHDIBITS = 81,
    TEXTOUT = 84,
    POLYLINE16 = 87,
    POLYPOLYGON16 = 91,
    MONOBRUSH = 93,
    DIBBRUSH,
    EXTPEN,
    POLYTEXTOUT = 97,
    SMALLTEXTOUT = 108,
    LAYOUT = 115,
};
constexpr std::int64_t kStockBlackBrush = 0x8000'0004;
constexpr std::int64_t kStockNullPen = 0x8000'0008;

inline EmfWriter emf() {
    return {63, 63};
}

/// With a black brush and no pen.
inline EmfWriter filling() {
    return emf().add(SELECT, {kStockBlackBrush}).add(SELECT, {kStockNullPen});
}

inline Pixels litByEmf(const EmfWriter& file) {
    return litBy(file.bytes());
}

inline Fields withRegion(Fields fields, const Fields& rect) {
    fields.insert(fields.end(), {32, 1, 1, 16, 0, 0, 0, 0});
    fields.insert(fields.end(), rect.begin(), rect.end());
    return fields;
}

} // namespace ddisim::testing
