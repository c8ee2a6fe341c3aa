
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

namespace ddisim::testing {
BOOST_AUTO_TEST_SUITE(loading_suite)

BOOST_AUTO_TEST_CASE(a_module_that_will_not_do_is_told_why) {
    for (const auto& [name, words] : std::initializer_list<std::pair<const char*, const char*>>{
             {"absent", "will not load"},
             {"no-entry", "does not export DrvEnableDriver"},
             {"unknown-service", "EngNoSuchService"},
             {"no-surface-function", "lacks the required function DrvEnableSurface"},
             {"zero-step", "yStyleStep is 0"},
             {"future-version", "iDriverVersion is 0x60000"}}) {
        CHECK_REFUSED(DeviceContext({.driver = testDriver(name)}), words);
    }
    CHECK_REFUSED(DeviceContext({.driver = "gqi"}), "give giq, bresenham");
    CHECK_REFUSED(DeviceContext({.settings = {{"max-curve", "1"}}}), "unknown setting 'max-curve'");
}

BOOST_AUTO_TEST_CASE(the_built_in_driver_works_as_a_module_with_one_export) {
    const std::string module = DDISIM_BUILD "/lib/giq.so";
    BOOST_CHECK_EQUAL(
        Shell().run("nm -D --defined-only --format=just-symbols '" + module + "'").out,
        "DrvEnableDriver\n");
    for (const DeviceInfo& device : devices()) {
        const auto drawn = [&](const std::string& driver) {
            DeviceContext dc({.device = device.name, .driver = driver});
            Drawing::load(DDISIM_SOURCE "/samples/scenes/sailboat.gdi").playOn(dc);
            return dc.memory();
        };
        BOOST_CHECK(drawn(module) == drawn("giq"));
    }
}

BOOST_AUTO_TEST_CASE(a_driver_may_make_its_own_surface_in_any_format) {
    using Settings = std::map<std::string, std::string>;
    // The first byte of a row whose first pixel is black, and the nearest colour to #336699.
    for (const auto& [bits, firstByte, nearest] : {std::tuple{"1", 0x7F, 0x000000U},
                                                   {"4", 0x0F, 0x666666U},
                                                   {"8", 0x00, 0x666666U},
                                                   {"16", 0x00, 0x31659CU},
                                                   {"24", 0x00, 0x336699U},
                                                   {"32", 0x00, 0x336699U}}) {
        for (Settings settings : {Settings{}, Settings{{"rows", "up"}}, Settings{{"memory", "own"}},
                                  Settings{{"rows", "up"}, {"memory", "own"}}}) {
            settings["bits"] = bits;
            DeviceContext dc =
                smallDib({.driver = testDriver("sound-punting"), .settings = settings});
            play(dc, "LineTo 1 0; CreatePen PS_DOT 0 #000000; Polyline 3 60 16 60; CreatePen "
                     "PS_SOLID 0 #000000; Polyline 9 1 9 50");
            BOOST_CHECK_EQUAL(lit(dc), (Pixels{{0, 0}}) + Pixels::box(3, 60, 7, 61) +
                                           Pixels::box(11, 60, 15, 61) + Pixels::box(9, 1, 10, 50));
            BOOST_CHECK_EQUAL(dc.memory()[0], firstByte);
            BOOST_CHECK_EQUAL(dc.stats().ddiCalls["DrvLineTo"], 2);
            dc.clear(Color::hex(0x336699));
            BOOST_CHECK_EQUAL(dc.getPixel({63, 63}), Color::hex(nearest));
        }
    }
}

BOOST_AUTO_TEST_CASE(gdi_draws_what_a_driver_does_not_hook) {
    const std::string scene =
        "CreateHatchBrush HS_CROSS #ff0000; CreatePen PS_SOLID 5 #0000ff; Ellipse 5 5 60 50";
    DeviceContext dc = smallDib({.driver = DDISIM_BUILD "/lib/starter.so"});
    play(dc, scene);
    BOOST_CHECK_EQUAL(lit(dc), litBy(scene));
    BOOST_CHECK(dc.stats().ddiCalls.empty());
    BOOST_CHECK_EQUAL(dc.stats().engineCalls.size(), 2);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
