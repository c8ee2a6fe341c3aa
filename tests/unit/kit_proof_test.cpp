// That the conformance kit passes sound drivers, and catches each faulty one.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "kit/cases.hpp"
#include "kit/isolation.hpp"
#include "reference/burst.hpp"

#include <fstream>

namespace ddisim::testing {
namespace {

struct Finding {
    std::string name;
    std::string detail;
};

/// The cases that fail, up to so many.
std::vector<Finding> findingsFor(const DisplayOptions& display, std::size_t most = 99) {
    const kit::DriverProfile profile = kit::runIsolated({display}, {}).profile;
    std::vector<Finding> findings;
    for (const kit::Case& tested : kit::allCases()) {
        kit::TrialSetup setup{display, kit::Seconds(1), tested.endsLifeCycle()};
        setup.display.route = tested.route(Route::Driver);
        if (findings.size() == most || !tested.appliesTo(profile)) {
            continue;
        }
        if (const auto failure = kit::runIsolated(setup, tested.trialsFor(profile, 1)).failure) {
            findings.push_back({std::string(tested.name), failure->detail});
        }
    }
    return findings;
}

std::string failuresOf(const std::string& driver) {
    std::string names;
    for (const Finding& finding : findingsFor({.size = Size{96, 64}, .driver = driver})) {
        names += finding.name + " ";
    }
    return names;
}

} // namespace

BOOST_AUTO_TEST_SUITE(kit_proof_suite)

BOOST_AUTO_TEST_CASE(sound_drivers_pass) {
    for (const char* driver : {"sound-starter", "sound-punting"}) {
        BOOST_CHECK_EQUAL(failuresOf(testDriver(driver)), "");
    }
}

BOOST_AUTO_TEST_CASE(each_fault_is_caught_first_by_its_own_rule) {
    std::ifstream list(DDISIM_BUILD "/tests/drivers/faults.txt");
    int count = 0;
    for (std::string driver, rule, words; std::getline(list >> driver >> rule, words); ++count) {
        const std::vector<Finding> findings =
            findingsFor({.size = Size{96, 64}, .driver = testDriver(driver)}, 1);
        BOOST_TEST_CONTEXT(driver) {
            BOOST_CHECK_EQUAL(findings.empty() ? "passes" : findings[0].name, rule);
            BOOST_CHECK(mentions(findings.empty() ? "" : findings[0].detail, words.substr(1)));
        }
    }
    BOOST_CHECK_GE(count, 25);
}

BOOST_AUTO_TEST_CASE(bresenham_fails_only_on_ties_and_fractions) {
    BOOST_CHECK_EQUAL(failuresOf("bresenham"),
                      "giq/ties giq/subpixel giq/diamond-border giq/diagonal-border giq/curves "
                      "state/subpixel far/subpixel ");
}

BOOST_AUTO_TEST_CASE(corner_fails_on_exactly_the_lines_where_its_closed_form_is_not_giq) {
    kit::TrialJudge judge({.size = Size{32, 32}, .driver = "corner"});
    int differing = 0;
    for (int end = 0; end < 15 * 15; ++end) {
        const reference::Pixel to{9 + end % 15, 9 + end / 15};
        const kit::Trial trial{.path = {{{256, 256}, {{{to.x * 16, to.y * 16}}}}}};
        Pixels giq;
        for (const auto& [pixel, writes] : kit::Expectation(trial, judge.profile()).pixels) {
            giq.insert(pixel);
        }
        const std::vector<reference::Pixel> corner = reference::cornerPixels({16, 16}, to);
        const bool differs = Pixels(corner.begin(), corner.end()) != giq;
        differing += differs ? 1 : 0;
        BOOST_CHECK_EQUAL(judge.check(trial).has_value(), differs);
    }
    BOOST_CHECK(differing > 0 && differing < 15 * 15);
    const std::string failures = failuresOf("corner");
    BOOST_CHECK(mentions(failures, "ends/zero-length") && mentions(failures, "giq/slopes"));
    for (const char* unaffected : {"ends/last-pixel", "style/steps", "style/alternate", "mix/rop2",
                                   "wide/", "fill/", "fallback/", "life-cycle/"}) {
        BOOST_CHECK_MESSAGE(failures.find(unaffected) == std::string::npos, unaffected);
    }
}

BOOST_FIXTURE_TEST_CASE(giq_passes_on_every_device, Shell) {
    const Ran ran = run("ddisim conform --device all");
    BOOST_CHECK_EQUAL(ran.status, 0);
    BOOST_CHECK(mentions(ran.out, std::to_string(4 * kit::allCases().size()) +
                                      " passed, 0 failed, 0 skipped"));
    BOOST_CHECK(mentions(read("ddisim-conform/junit.xml"), R"(classname="coco.giq" name="ties")"));
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
