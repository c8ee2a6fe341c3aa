// The product against the reference renderer, on random scenes. Each was written from the rules
// without sight of the other.
#include "helpers/random_scenes.hpp"
#include "helpers/reference_scene.hpp"

#include <boost/test/unit_test.hpp>
#include <ddisim/drawing.hpp>
#include <fmt/ranges.h>

#include <sstream>

namespace reference::testing {
namespace {

using windows::Dc;

constexpr int kSide = RandomScene::kSide;

std::string pixelDifference(const ddisim::Picture& product, const Bitmap& expected) {
    for (int y = 0; y < kSide; ++y) {
        for (int x = 0; x < kSide; ++x) {
            const auto [r, g, b] = product.at({x, y});
            const auto found = static_cast<std::uint32_t>(r << 16 | g << 8 | b);
            if (const std::uint32_t wanted = expected.at({x, y}) & 0xffffff; found != wanted) {
                return fmt::format("pixel {},{} is {:06x}, not {:06x}\n", x, y, found, wanted);
            }
        }
    }
    return "";
}

std::string pathDifference(const ddisim::DeviceContext& product, const Dc& model, bool isOutline) {
    ListedPath found;
    for (const ddisim::PathPoint& point :
         product.hasPath() ? product.getPath() : std::vector<ddisim::PathPoint>{}) {
        found.add({point.device.x, point.device.y}, point.type);
    }
    const ListedPath wanted(model.path());
    if (isOutline ? found.rings() == wanted.rings()
                  : found.numbers == wanted.numbers && found.types == wanted.types) {
        return "";
    }
    return fmt::format("the path is {} {},\n        not {} {}\n", found.numbers, found.types,
                       wanted.numbers, wanted.types);
}

/// Gives the names of the calls that failed, whether they were refused or only warned of.
std::vector<std::string> playOnProduct(ddisim::DeviceContext& dc, const std::string& scene) {
    std::vector<std::string> failed;
    std::istringstream lines(scene);
    for (std::string line; std::getline(lines, line);) {
        const std::string name = line.substr(0, line.find(' '));
        try {
            if (ddisim::Drawing(line, "scene").playOn(dc).failedCalls > 0) {
                failed.push_back(name);
            }
        } catch (const ddisim::Error&) {
            failed.push_back(name);
        }
    }
    return failed;
}

/// Empty if the two agree.
std::string differences(const std::string& scene, ddisim::Route route) {
    Dc model(Bitmap::white(kSide, kSide));
    const std::vector<std::string> failed = playOnReference(model, scene);
    ddisim::DeviceContext product({.size = ddisim::Size{kSide, kSide}, .route = route});
    const std::vector<std::string> productFailed = playOnProduct(product, scene);

    const bool isOutline =
        scene.ends_with("WidenPath\n") && (failed.empty() || failed.back() != "WidenPath");
    std::string found = pixelDifference(product.picture(), model.bitmap()) +
                        pathDifference(product, model, isOutline);
    const auto [x, y] = product.currentPosition();
    if (std::round(x) != model.position().x || std::round(y) != model.position().y) {
        found += fmt::format("the position is {},{}, not {},{}\n", x, y, model.position().x,
                             model.position().y);
    }
    if (productFailed != failed) {
        found += fmt::format("the calls that failed are {}, not {}\n", productFailed, failed);
    }
    return found;
}

void compare(std::string (RandomScene::*kind)()) {
    constexpr std::array kRoutes{ddisim::Route::Driver, ddisim::Route::Fill, ddisim::Route::Paint};
    for (unsigned seed = 0; seed < seedsToTry(); ++seed) {
        const std::string scene = (RandomScene(seed).*kind)();
        const std::string found = differences(scene, kRoutes.at(seed % kRoutes.size()));
        BOOST_CHECK_MESSAGE(found.empty(), "seed " << seed << "\n" << scene << "=> " << found);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(reference_scenes_suite)

BOOST_AUTO_TEST_CASE(lines_and_polygons) {
    compare(&RandomScene::lines);
}

BOOST_AUTO_TEST_CASE(points_near_half_a_pixel) {
    compare(&RandomScene::halfPixels);
}

BOOST_AUTO_TEST_CASE(shapes_in_boxes) {
    compare(&RandomScene::shapes);
}

BOOST_AUTO_TEST_CASE(inside_frames) {
    compare(&RandomScene::insideFrames);
}

BOOST_AUTO_TEST_CASE(null_pens) {
    compare(&RandomScene::nullPens);
}

BOOST_AUTO_TEST_CASE(the_current_position) {
    compare(&RandomScene::positions);
}

BOOST_AUTO_TEST_CASE(path_brackets) {
    compare(&RandomScene::paths);
}

BOOST_AUTO_TEST_CASE(widened_paths) {
    compare(&RandomScene::widenedPaths);
}

BOOST_AUTO_TEST_CASE(flat_nibs) {
    compare(&RandomScene::flatNibs);
}

BOOST_AUTO_TEST_CASE(long_cubics) {
    compare(&RandomScene::longCubics);
}

BOOST_AUTO_TEST_CASE(clip_rectangles) {
    compare(&RandomScene::clips);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace reference::testing
