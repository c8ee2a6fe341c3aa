// Scenes whose first line is the SHA-1 of the picture that real Windows draws.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

namespace ddisim::testing {
BOOST_FIXTURE_TEST_SUITE(windows_suite, Shell)

BOOST_AUTO_TEST_CASE(every_scene_has_windows_hash_by_every_route) {
    const std::filesystem::path scenes = outsideData("DDISIM_WINDOWS_SCENES");
    if (scenes.empty()) {
        return;
    }
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(scenes)) {
        if (entry.path().extension() != ".gdi") {
            continue;
        }
        ++count;
        for (const Route route : {Route::Driver, Route::Fill, Route::Paint}) {
            DeviceContext dc({.route = route});
            Drawing::load(entry.path()).playOn(dc);
            const Picture picture = dc.picture();
            write("rgb", {reinterpret_cast<const char*>(picture.pixels().data()),
                          picture.pixels().size_bytes()});
            BOOST_TEST_INFO(entry.path() << " by route " << static_cast<int>(route));
            BOOST_CHECK_EQUAL("// sha1 " + run("sha1sum rgb").out.substr(0, 40),
                              read(entry.path()).substr(0, 48));
        }
    }
    BOOST_CHECK_GE(count, 11);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
