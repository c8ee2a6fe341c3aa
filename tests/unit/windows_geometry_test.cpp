// Figures recorded from real Windows by the emf-converter and pillow-wmf projects.
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <nlohmann/json.hpp>

#include <cstring>
#include <fstream>

namespace ddisim::testing {
namespace {

using Vertices = std::vector<std::pair<int, int>>;

/// Without repeated points, and from whichever point makes the least list.
Vertices asRing(Vertices ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    Vertices least = ring;
    for (std::size_t turn = 0; turn < ring.size(); ++turn) {
        std::ranges::rotate(ring, ring.begin() + 1);
        least = std::min(least, ring);
    }
    return least;
}

Vertices verticesOf(const std::vector<int>& numbers) {
    Vertices vertices;
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
        vertices.emplace_back(numbers[i], numbers[i + 1]);
    }
    return vertices;
}

/// The figures that a recorded scene would stroke, or their outline.
std::vector<Vertices> figuresOf(std::string scene, bool widened) {
    const std::size_t stroke = scene.rfind("StrokePath");
    scene =
        stroke != std::string::npos ? scene.substr(0, stroke) : "BeginPath\n" + scene + "EndPath\n";
    DeviceContext dc({.size = Size{400, 400}, .geometry = Geometry::Windows});
    play(dc, scene + (widened ? "WidenPath" : ""));
    std::vector<Vertices> figures;
    for (const PathPoint& point : dc.getPath()) {
        if (point.type == kMoveTo) {
            figures.emplace_back();
        }
        figures.back().emplace_back(point.device.x, point.device.y);
    }
    return figures;
}

std::multiset<Vertices> ringsOf(const std::vector<Vertices>& figures) {
    std::multiset<Vertices> rings;
    std::ranges::transform(figures, std::inserter(rings, rings.end()), asRing);
    return rings;
}

bool hasWindowsVertices(const nlohmann::json& recorded) {
    if (recorded.contains("path")) {
        return figuresOf(recorded["scene"], false) ==
               std::vector<Vertices>{verticesOf(recorded["path"])};
    }
    std::vector<Vertices> outline;
    for (const std::vector<int> figure : recorded.value("outline", nlohmann::json())) {
        outline.push_back(verticesOf(figure));
    }
    return !recorded.contains("outline") ||
           ringsOf(figuresOf(recorded["scene"], true)) == ringsOf(outline);
}

bool hasWindowsPixels(const nlohmann::json& recorded, Route route) {
    DeviceContext dc({.size = Size{400, 400}, .route = route, .geometry = Geometry::Windows});
    play(dc, recorded["scene"]);
    Picture windows({400, 400});
    const std::vector<int> spans = recorded["spans"];
    for (std::size_t i = 0; i < spans.size(); i += 3) {
        std::ranges::fill(windows.row(spans[i])
                              .first(static_cast<std::size_t>(spans[i + 2]))
                              .subspan(static_cast<std::size_t>(spans[i + 1])),
                          kBlack);
    }
    const std::vector<int> rows = recorded.value("rows", std::vector{0, 400});
    Picture ours = dc.picture();
    for (int y = rows[0]; y < rows[1]; ++y) {
        if (std::memcmp(ours.row(y).data(), windows.row(y).data(), ours.row(y).size_bytes()) != 0) {
            return false;
        }
    }
    return true;
}

} // namespace

BOOST_AUTO_TEST_SUITE(windows_geometry_suite)

BOOST_AUTO_TEST_CASE(every_recorded_figure_is_exact_by_every_route) {
    const std::filesystem::path data = outsideData("DDISIM_GEOMETRY_CASES");
    if (data.empty()) {
        return;
    }
    std::ifstream file(data / "cases.jsonl");
    int number = 0;
    for (std::string line; std::getline(file, line);) {
        const nlohmann::json recorded = nlohmann::json::parse(line);
        ++number;
        BOOST_CHECK_MESSAGE(hasWindowsVertices(recorded),
                            "vertices of " << recorded["kind"] << " on line " << number);
        BOOST_CHECK_MESSAGE(hasWindowsPixels(recorded, Route::Driver) &&
                                hasWindowsPixels(recorded, Route::Fill) &&
                                hasWindowsPixels(recorded, Route::Paint),
                            "pixels of " << recorded["kind"] << " on line " << number);
    }
    BOOST_TEST(number > 0);
    BOOST_TEST_MESSAGE(number << " figures");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
