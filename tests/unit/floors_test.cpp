// That the build keeps each floor from the headers that it may not use.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>

namespace ddisim::testing {

namespace {

/// Preprocesses to the folder of each header that can be included.
std::string probeFor(const std::vector<std::string>& headers) {
    std::string probe;
    for (const std::string& header : headers) {
        probe += fmt::format("#if __has_include(\"{}\")\n{}\n#endif\n", header,
                             header.substr(0, header.find_first_of("/.")));
    }
    return probe;
}

std::string seenFrom(std::string_view floor) {
    return fmt::format(
        R"(xargs -d '\n' c++ -E -P probe.cpp <'{}/floors/ddisim_{}.flags' | grep . | tr '\n' ' ')",
        DDISIM_BUILD, floor);
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(floors_suite, Shell)

BOOST_AUTO_TEST_CASE(each_floor_sees_itself_and_what_it_uses_and_nothing_else) {
    const std::vector<std::string> headers{"ddisim/ddisim.hpp",     "winddi.h",
                                           "raster/path.hpp",       "support/text.hpp",
                                           "engine/engine.hpp",     "display/ladder.hpp",
                                           "context/context.hpp",   "players/emf/player.hpp",
                                           "reference/diamond.hpp", "report/table.hpp",
                                           "kit/kit.hpp",           "cli/log.hpp"};

    for (const auto& [floor, expected] : std::initializer_list<std::pair<const char*, const char*>>{
             {"support", "ddisim winddi raster support "},
             {"engine", "ddisim winddi raster support engine "},
             {"display", "ddisim winddi raster support engine display "},
             {"context", "ddisim winddi raster support engine display context "},
             {"objects", "ddisim winddi raster support "},
             {"players", "ddisim winddi raster support engine display context players "},
             {"win32", "ddisim winddi raster support engine display context "},
             {"reference", "reference "},
             {"report", "ddisim winddi support report "},
             {"kit",
              "ddisim winddi raster support engine display context players reference report kit "},
             {"cli", "ddisim winddi support reference report kit cli "}}) {
        write("probe.cpp", probeFor(headers));
        const Ran ran = run(seenFrom(floor));
        BOOST_TEST_INFO(floor);
        BOOST_CHECK_EQUAL(ran.out, expected);
    }
}

BOOST_AUTO_TEST_CASE(the_two_geometries_see_what_they_share_and_not_each_other) {
    write("probe.cpp", probeFor({"raster/path.hpp", "wide/wide_pen.hpp", "ideal/spine.hpp",
                                 "windows/cubic.hpp", "geometry/choice.hpp"}));
    BOOST_CHECK_EQUAL(run(seenFrom("raster")).out, "raster ");
    BOOST_CHECK_EQUAL(run(seenFrom("wide")).out, "raster wide ");
    BOOST_CHECK_EQUAL(run(seenFrom("ideal")).out, "raster wide ideal ");
    BOOST_CHECK_EQUAL(run(seenFrom("windows")).out, "raster wide windows ");
}

BOOST_AUTO_TEST_CASE(no_include_climbs_out_of_its_floor) {
    const Ran ran = run(
        R"(cd "$SOURCE" && grep -rE '^#include ["<](/|.*\.\./)' ddi devices driver gdi_shim tools)");
    BOOST_CHECK_EQUAL(ran.out, "");
    BOOST_CHECK_EQUAL(ran.status, 1); // Nothing found, as against a folder not read.
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
