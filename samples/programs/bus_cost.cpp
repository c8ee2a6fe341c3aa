// What burst mode saves: bus accesses for each pixel, by device, driver and slope, as a Markdown
// table.

#include <ddisim/ddisim.hpp>

#include <algorithm>
#include <array>
#include <iomanip>
#include <iostream>

namespace {

using namespace ddisim;

struct Slope {
    const char* name;
    int across;
    int down;
};

constexpr std::array<Slope, 9> kSlopes{{{"0", 1, 0},
                                        {"1/16", 16, 1},
                                        {"1/4", 4, 1},
                                        {"1/2", 2, 1},
                                        {"1", 1, 1},
                                        {"2", 1, 2},
                                        {"4", 1, 4},
                                        {"16", 1, 16},
                                        {"upright", 0, 1}}};

/// Reads, writes and port writes, over sixteen lines whose starts cover every alignment in a byte.
double accessesPerPixel(const std::string& device, const std::string& driver, Slope slope) {
    DeviceContext dc({.device = device, .driver = driver});
    dc.createPen(PenStyle::Solid, 0, Color::hex(0xAA00AA));
    const int length =
        (std::min(dc.size().width, dc.size().height) - 8) / std::max(slope.across, slope.down);
    for (int line = 0; line < 16; ++line) {
        const WorldPoint start{static_cast<double>(line % 8),
                               static_cast<double>((line + line / 8) % 8)};
        dc.polyline({start, {start.x + slope.across * length, start.y + slope.down * length}});
    }
    const Stats stats = dc.stats();
    return static_cast<double>(stats.bus.reads + stats.bus.writes + stats.bus.portWrites) /
           static_cast<double>(stats.pixels);
}

} // namespace

int main() {
    std::cout << "| Device | Driver |";
    for (const Slope slope : kSlopes) {
        std::cout << ' ' << slope.name << " |";
    }
    std::cout << "\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n"
              << std::fixed << std::setprecision(2);
    for (const DeviceInfo& device : devices()) {
        for (const DriverInfo& driver : drivers()) {
            std::cout << "| " << device.name << " | " << driver.name << " |";
            for (const Slope slope : kSlopes) {
                std::cout << ' ' << accessesPerPixel(device.name, driver.name, slope) << " |";
            }
            std::cout << '\n';
        }
    }
}
