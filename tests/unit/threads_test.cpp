#include <boost/test/unit_test.hpp>
#include <ddisim/ddisim.hpp>

#include <future>

namespace ddisim::testing {
BOOST_AUTO_TEST_SUITE(threads_suite)

BOOST_AUTO_TEST_CASE(two_contexts_on_two_threads) {
    const Drawing drawing = Drawing::load(DDISIM_SOURCE "/samples/scenes/sailboat.gdi");
    const auto everyWay = [&] {
        std::vector<std::vector<std::uint8_t>> pictures;
        for (const DisplayOptions& display :
             {DisplayOptions{.device = "ega", .route = Route::Paint},
              {.device = "dotmatrix"},
              {.device = "coco", .driver = "corner"},
              {.route = Route::Fill},
              {.driver = DDISIM_MODULE}}) {
            DeviceContext dc(display);
            drawing.playOn(dc);
            pictures.push_back(display.device == "coco" ? dc.picture().png() : dc.memory());
        }
        return pictures;
    };
    auto first = std::async(std::launch::async, everyWay);
    auto second = std::async(std::launch::async, everyWay);
    const auto together = std::pair{first.get(), second.get()};
    const auto alone = everyWay();
    BOOST_CHECK(together.first == alone && together.second == alone);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
