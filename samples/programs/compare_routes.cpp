// One wide, dashed curve down each rung of the fallback ladder: the same memory at different costs.

#include <ddisim/ddisim.hpp>

#include <iomanip>
#include <iostream>

namespace {

using namespace ddisim;

DeviceContext drawnOn(const std::string& device, Route route) {
    DeviceContext dc({.device = device, .route = route});
    dc.page(400, 300);
    dc.extCreatePen({.type = PenType::Geometric,
                     .style = PenStyle::DashDot,
                     .width = 18,
                     .brush = Color::hex(0xAA00AA)});
    dc.polyBezier({{30, 260}, {560, -60}, {-160, -60}, {370, 260}});
    return dc;
}

} // namespace

int main() {
    bool allSame = true;
    std::cout << "device     drawn by         runs  writes  memory\n";
    for (const DeviceInfo& device : devices()) {
        const std::vector<std::uint8_t> first = drawnOn(device.name, Route::Driver).memory();
        for (const Route route : {Route::Driver, Route::Fill, Route::Paint}) {
            const DeviceContext dc = drawnOn(device.name, route);
            const Stats stats = dc.stats();
            const bool same = dc.memory() == first;
            allSame = allSame && same;
            std::cout << std::left << std::setw(11) << device.name << std::setw(14)
                      << stats.ddiCalls.begin()->first << std::right << std::setw(7) << stats.runs
                      << std::setw(8) << stats.bus.writes << (same ? "  same\n" : "  DIFFERENT\n");
        }
    }
    return allSame ? 0 : 1;
}
