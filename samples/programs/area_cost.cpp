// What burst mode saves on areas: bus accesses for each pixel, as a Markdown table.

#include <ddisim/ddisim.hpp>

#include <iomanip>
#include <iostream>

namespace {

using namespace ddisim;

constexpr Color kBlue = Color::hex(0x0000AA);

void fillPolygon(DeviceContext& dc, const Brush& brush) {
    dc.createPen(PenStyle::Null, 0, kBlack);
    dc.selectBrush(brush);
    dc.polygon({{5, 10}, {95, 5}, {90, 95}, {10, 85}});
}

template <class Draw>
double accessesPerPixel(const char* device, Draw&& draw) {
    DeviceContext dc({.device = device});
    dc.page(100, 100);
    draw(dc);
    const Stats stats = dc.stats();
    return static_cast<double>(stats.bus.reads + stats.bus.writes + stats.bus.portWrites) /
           static_cast<double>(stats.pixels);
}

} // namespace

int main() {
    const auto solid = [](DeviceContext& dc) { fillPolygon(dc, kBlue); };
    const auto hatched = [](DeviceContext& dc) {
        fillPolygon(dc, Brush::hatched(Hatch::DiagonalCross, kBlue));
    };
    const auto wide = [](DeviceContext& dc) {
        dc.createPen(PenStyle::Solid, 10, kBlue);
        dc.polyline({{10, 20}, {90, 70}});
    };
    std::cout << "| Device | Solid | Hatched | Wide line |\n|---|--:|--:|--:|\n"
              << std::fixed << std::setprecision(2);
    for (const char* device : {"ega", "vga", "dotmatrix", "coco", "custom"}) {
        std::cout << "| " << device << " | " << accessesPerPixel(device, solid) << " | "
                  << accessesPerPixel(device, hatched) << " | " << accessesPerPixel(device, wide)
                  << " |\n";
    }
}
