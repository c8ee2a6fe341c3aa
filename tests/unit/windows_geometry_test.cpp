// Figures recorded from real Windows by the emf-converter and pillow-wmf projects.
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "players/scene/scene.hpp"
#include "releases/hashes/script.hpp"
#include "win32/gdi/dc.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>
#include <utility>

namespace ddisim::testing {
namespace {

using Vertices = std::vector<std::pair<int, int>>;
using Recording = nlohmann::json;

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

bool hasOutline(const std::vector<PathPoint>& path, const Recording& outline) {
    std::vector<Vertices> figures;
    for (const PathPoint& point : path) {
        if (point.type == kMoveTo) {
            figures.emplace_back();
        }
        figures.back().emplace_back(point.device.x, point.device.y);
    }
    std::multiset<Vertices> ours;
    std::multiset<Vertices> windows;
    std::ranges::transform(figures, std::inserter(ours, ours.end()), asRing);
    for (const std::vector<int> figure : outline) {
        windows.insert(asRing(verticesOf(figure)));
    }
    return ours == windows;
}

/// The path and the position, as far as they were recorded.
bool hasWindowsPath(const DeviceContext& dc, const Recording& recorded) {
    const std::vector<PathPoint> path = dc.hasPath() ? dc.getPath() : std::vector<PathPoint>();
    std::vector<int> numbers;
    std::vector<int> types;
    for (const PathPoint& point : path) {
        numbers.insert(numbers.end(), {point.device.x, point.device.y});
        types.push_back(point.type);
    }
    const std::vector<int> head = recorded.value("head", std::vector<int>());
    const std::vector position{dc.currentPosition().x, dc.currentPosition().y};
    return recorded.value("path", numbers) == numbers && recorded.value("types", types) == types &&
           head.size() <= numbers.size() && std::equal(head.begin(), head.end(), numbers.begin()) &&
           recorded.value("count", path.size()) == path.size() &&
           recorded.value("position", position) == position &&
           (!recorded.contains("outline") || hasOutline(path, recorded["outline"]));
}

bool hasWindowsPixels(const DeviceContext& dc, const Recording& recorded) {
    if (!recorded.contains("spans")) {
        return true;
    }
    Picture windows(dc.size());
    const std::vector<int> spans = recorded["spans"];
    for (std::size_t i = 0; i < spans.size(); i += 3) {
        std::ranges::fill(windows.row(spans[i])
                              .first(static_cast<std::size_t>(spans[i + 2]))
                              .subspan(static_cast<std::size_t>(spans[i + 1])),
                          kBlack);
    }
    const std::vector<int> rows = recorded.value("rows", std::vector{0, dc.size().height});
    Picture ours = dc.picture();
    for (int y = rows[0]; y < rows[1]; ++y) {
        if (std::memcmp(ours.row(y).data(), windows.row(y).data(), ours.row(y).size_bytes()) != 0) {
            return false;
        }
    }
    return true;
}

Size sizeOf(const Recording& recorded) {
    const std::vector<int> size = recorded.value("size", std::vector{400, 400});
    return {size[0], size[1]};
}

DeviceContext played(const std::string& scene, const Recording& recorded, Route route) {
    DeviceContext dc({.size = sizeOf(recorded), .route = route});
    play(dc, scene);
    return dc;
}

/// A scene stops at a call that is refused, but a program goes on.
bool isExactThroughWin32(const Recording& recorded) {
    const auto [width, height] = sizeOf(recorded);
    const releases::Script script(
        fmt::format("@size {} {}\n{}", width, height, recorded["scene"].get<std::string>()));
    std::vector<std::string> failed;
    bool exact = false;
    win32::Failures::onThisThread() = {};
    releases::drawWithWin32(script, [&](void* hdc, const releases::Step& step) {
        if (std::exchange(win32::Failures::onThisThread(), {}).count != 0) {
            failed.push_back(step.name);
        }
        if (&step == &script.steps.back()) {
            const DeviceContext& dc = win32::objectOf<win32::Dc>(hdc)->gdi();
            exact = hasWindowsPath(dc, recorded) && hasWindowsPixels(dc, recorded);
        }
    });
    return exact && failed == recorded.value("fails", std::vector<std::string>());
}

void checkEach(const char* name, const std::function<bool(const Recording&)>& isExact) {
    const std::filesystem::path data = outsideData("DDISIM_GEOMETRY_CASES");
    if (data.empty()) {
        return;
    }
    std::ifstream file(data / name);
    int number = 0;
    for (std::string line; std::getline(file, line);) {
        const Recording recorded = Recording::parse(line);
        ++number;
        BOOST_CHECK_MESSAGE(isExact(recorded), recorded["kind"] << " on line " << number);
    }
    BOOST_TEST(number > 0);
    BOOST_TEST_MESSAGE(number << " figures");
}

constexpr std::array kRoutes{Route::Driver, Route::Fill, Route::Paint, Route::Blt, Route::Copy};

} // namespace

BOOST_AUTO_TEST_SUITE(windows_geometry_suite)

// These scenes draw, so their vertices need a path round them.
BOOST_AUTO_TEST_CASE(every_curve_and_wide_line_is_exact_by_every_route) {
    checkEach("cases.jsonl", [](const Recording& recorded) {
        const std::string scene = recorded["scene"];
        const std::size_t stroke = scene.rfind("StrokePath");
        const std::string asPath =
            (stroke != std::string::npos ? scene.substr(0, stroke)
                                         : "BeginPath\n" + scene + "EndPath\n") +
            (recorded.contains("outline") ? "WidenPath" : "");
        return hasWindowsPath(played(asPath, recorded, Route::Driver), recorded) &&
               std::ranges::all_of(kRoutes, [&](Route route) {
                   return hasWindowsPixels(played(scene, recorded, route), recorded);
               });
    });
}

BOOST_AUTO_TEST_CASE(every_box_arc_position_and_clip_is_exact_by_every_route_and_through_win32) {
    checkEach("more-cases.jsonl", [](const Recording& recorded) {
        return isExactThroughWin32(recorded) &&
               (recorded.contains("fails") || std::ranges::all_of(kRoutes, [&](Route route) {
                    const DeviceContext dc = played(recorded["scene"], recorded, route);
                    return hasWindowsPath(dc, recorded) && hasWindowsPixels(dc, recorded);
                }));
    });
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
