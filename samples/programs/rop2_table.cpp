// The sixteen ROP2s in reading order, from R2_BLACK to R2_WHITE. In each cell a black, a white and
// a coloured line cross a black, a white and a coloured stripe.

#include "every_device.hpp"

#include <array>

namespace {

using namespace ddisim;

void drawCell(DeviceContext& dc, Rop2 rop) {
    dc.createPen(PenStyle::Null, 0, kBlack);
    for (double x = 5; const Color stripe : {kBlack, kWhite, Color::hex(0x00AAAA)}) {
        dc.selectBrush(stripe);
        dc.polygon({{x, 6}, {x + 30, 6}, {x + 30, 69}, {x, 69}});
        x += 30;
    }
    dc.setRop2(rop);
    for (double y = 18; const Color ink : {kBlack, kWhite, Color::hex(0xFF5555)}) {
        dc.extCreatePen({.type = PenType::Geometric, .width = 9, .brush = ink});
        dc.polyline({{14, y}, {86, y}});
        y += 19;
    }
}

void drawTable(DeviceContext& dc) {
    dc.page(400, 300);
    dc.clear(dc.size().height < 100 ? kBlack : Color::hex(0xAAAAAA));
    for (int cell = 0; cell < 16; ++cell) {
        const int column = cell % 4;
        const int row = cell / 4;
        dc.saveDC();
        dc.setWorldTransform({.dx = column * 100.0, .dy = row * 75.0});
        drawCell(dc, static_cast<Rop2>(cell + 1));
        dc.restoreDC();
    }
}

} // namespace

int main(int argc, char** argv) {
    return drawOnEveryDevice(argc, argv, "rop2-table", drawTable);
}
