// A selection dragged over a picture. Each of its forty positions is drawn with R2_NOT and then
// drawn again, which erases it without a trace; only the last stays.

#include "every_device.hpp"

namespace {

using namespace ddisim;

void drawBand(DeviceContext& dc, WorldPoint mouse) {
    constexpr WorldPoint kAnchor{50, 45};
    dc.rectangle({kAnchor.x, kAnchor.y, mouse.x, mouse.y});
    dc.polyline({kAnchor, mouse});
}

void drag(DeviceContext& dc) {
    dc.page(400, 300);
    dc.createPen(PenStyle::Null, 0, kBlack);
    dc.selectBrush(Color::hex(0xFF5555));
    dc.ellipse({20, 90, 190, 260});
    dc.selectBrush(Color::hex(0x0000AA));
    dc.roundRect({210, 20, 380, 150}, 50, 50);
    dc.selectBrush(Color::hex(0x00AA00));
    dc.polygon({{200, 285}, {290, 165}, {380, 285}});

    dc.extCreatePen({.style = PenStyle::UserStyle, .lengths = {2, 1}});
    dc.selectBrush(Brush::null());
    dc.setRop2(Rop2::Not);
    WorldPoint mouse{60, 60};
    drawBand(dc, mouse);
    for (int move = 0; move < 40; ++move) {
        drawBand(dc, mouse);
        mouse = {mouse.x + 6.5, mouse.y + 4.5};
        drawBand(dc, mouse);
    }
}

} // namespace

int main(int argc, char** argv) {
    return drawOnEveryDevice(argc, argv, "rubber-band", drag);
}
