// The reference renderer against what the emf-converter and pillow-wmf projects recorded from real
// Windows. The product has no part in this.
#include "helpers/reference_scene.hpp"
#include "helpers/shell.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>

namespace reference::testing {
namespace {

using Json = nlohmann::json;
using windows::Dc;

Dc blankFor(const Json& recorded) {
    const std::vector<int> size = recorded.value("size", std::vector{400, 400});
    return Dc(Bitmap::white(size[0], size[1]));
}

/// A scene with no bracket of its own is put in one, and one that strokes its path stops short.
ListedPath pathOf(const Json& recorded) {
    std::string scene = recorded["scene"];
    scene = scene.find("BeginPath") == std::string::npos
                ? "BeginPath\n" + scene + "EndPath\n"
                : scene.substr(0, scene.find("StrokePath"));
    if (recorded.contains("outline") && scene.find("WidenPath") == std::string::npos) {
        scene += "WidenPath\n";
    }
    Dc dc(Bitmap::white(1, 1));
    playOnReference(dc, scene);
    return ListedPath(dc.path());
}

ListedPath outlineOf(const Json& figures) {
    ListedPath outline;
    for (const std::vector<int> figure : figures) {
        for (std::size_t i = 0; i < figure.size(); i += 2) {
            outline.add({figure[i], figure[i + 1]}, i == 0 ? windows::kMove : windows::kLine);
        }
    }
    return outline;
}

bool hasSpans(const Bitmap& bitmap, const Json& recorded) {
    Bitmap wanted = Bitmap::white(bitmap.width, bitmap.height);
    const std::vector<int> spans = recorded["spans"];
    for (std::size_t i = 0; i < spans.size(); i += 3) {
        const auto row = wanted.values.begin() + std::ptrdiff_t{spans[i]} * bitmap.width;
        std::fill(row + spans[i + 1], row + spans[i + 2], 0);
    }
    const auto rows = recorded.value("rows", std::vector<std::ptrdiff_t>{0, bitmap.height});
    return std::equal(bitmap.values.begin() + rows[0] * bitmap.width,
                      bitmap.values.begin() + rows[1] * bitmap.width,
                      wanted.values.begin() + rows[0] * bitmap.width);
}

/// The keys of a recording that the reference does not match.
std::string keysMissed(const Json& recorded) {
    Dc dc = blankFor(recorded);
    const Json failed = playOnReference(dc, recorded["scene"]);
    const ListedPath path = pathOf(recorded);
    std::vector<int> head = path.numbers;
    head.resize(recorded.value("head", Json::array()).size());

    std::string missed = failed == recorded.value("fails", Json::array()) ? "" : " fails";
    const Json ours{{"path", path.numbers},
                    {"head", head},
                    {"types", path.types},
                    {"count", path.types.size()},
                    {"position", {dc.position().x, dc.position().y}}};
    for (const auto& [key, value] : ours.items()) {
        if (recorded.value(key, value) != value) {
            missed += " " + key + " " + value.dump();
        }
    }
    if (recorded.contains("outline") && path.rings() != outlineOf(recorded["outline"]).rings()) {
        missed += " outline";
    }
    if (recorded.contains("spans") && !hasSpans(dc.bitmap(), recorded)) {
        missed += " spans";
    }
    return missed;
}

void checkRecordings(const char* name) {
    const std::filesystem::path data = ddisim::testing::outsideData("DDISIM_GEOMETRY_CASES");
    if (data.empty()) {
        return;
    }
    std::ifstream file(data / name);
    int number = 0;
    for (std::string line; std::getline(file, line);) {
        const Json recorded = Json::parse(line);
        ++number;
        const std::string missed = keysMissed(recorded);
        BOOST_CHECK_MESSAGE(missed.empty(),
                            recorded["kind"] << " on line " << number << " differs in" << missed);
    }
    BOOST_TEST(number > 0);
    BOOST_TEST_MESSAGE(number << " recordings");
}

} // namespace

BOOST_AUTO_TEST_SUITE(reference_recordings_suite)

BOOST_AUTO_TEST_CASE(curves_shapes_and_wide_lines_are_exact) {
    checkRecordings("cases.jsonl");
}

BOOST_AUTO_TEST_CASE(map_modes_frames_arcs_and_positions_are_exact) {
    checkRecordings("more-cases.jsonl");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace reference::testing
