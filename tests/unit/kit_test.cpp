// How `ddisim conform` runs and reports.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

namespace ddisim::testing {
BOOST_AUTO_TEST_SUITE(kit_suite)

BOOST_FIXTURE_TEST_CASE(every_case_runs_on_a_driver_and_on_gdi, Shell) {
    for (const std::string& driver : {std::string("giq"), testDriver("sound-punting")}) {
        const Ran ran = run("ddisim conform --size 64x48 --driver " + driver);
        BOOST_CHECK_EQUAL(ran.status, 0);
        BOOST_CHECK(mentions(ran.out, " 0 failed"));
    }
}

BOOST_FIXTURE_TEST_CASE(a_failure_is_shrunk_and_comes_with_its_files, Shell) {
    run("cp '" + testDriver("ties-go-down") + "' \"it's]]>.so\"");
    const Ran ran = run(
        R"(ddisim conform --driver "it's]]>.so" --size 64x64 --filter giq/ties --seed 7 -o out)");
    BOOST_CHECK_EQUAL(ran.status, 1);
    BOOST_CHECK(mentions(ran.out, "takes the upper or left one"));
    BOOST_CHECK(mentions(files(), "out/dib-giq-ties-actual.png out/dib-giq-ties-difference.png "
                                  "out/dib-giq-ties-expected.png out/dib-giq-ties.gdi"));
    BOOST_CHECK_EQUAL(litBy(read("out/dib-giq-ties.gdi")).size(), 2); // No tie has fewer pixels.
    BOOST_CHECK(mentions(read("out/junit.xml"), "<failure"));
    BOOST_CHECK_EQUAL(run("xmllint --noout out/junit.xml").status, 0);
    const std::size_t repeat = ran.out.find("ddisim conform");
    BOOST_CHECK(mentions(run(ran.out.substr(repeat, ran.out.find('\n', repeat) - repeat)).out,
                         "0 passed, 1 failed"));
}

BOOST_FIXTURE_TEST_CASE(the_rest_still_run_after_a_crash_or_a_hang, Shell) {
    BOOST_CHECK(mentions(run("ddisim conform --size 64x64 --filter 'ends/*' --driver " +
                             testDriver("crash-on-long-path"))
                             .out,
                         "3 passed, 1 failed"));
    BOOST_CHECK(
        mentions(run("ddisim conform --size 64x64 --filter 'style/*' --timeout 0.3 --driver " +
                     testDriver("hang-on-zero-entry"))
                     .out,
                 "4 passed, 1 failed"));
}

BOOST_FIXTURE_TEST_CASE(the_summary_says_who_drew, Shell) {
    const std::string command = "ddisim conform --size 64x64 --filter '*/c[al][pi]*s' --driver ";
    const std::string starter = run(command + testDriver("sound-starter")).out;
    BOOST_CHECK(mentions(starter, "state          1/1  driver\n") &&
                mentions(starter, "wide           2/2  GDI\n"));
    BOOST_CHECK(
        mentions(run(command + testDriver("sound-punting")).out, "GDI, passed on by the driver"));
    BOOST_CHECK_EQUAL(run("ddisim conform --filter nothing").status, 2);
    BOOST_CHECK_EQUAL(run("ddisim conform --driver " + testDriver("zero-step")).status, 2);
}

BOOST_FIXTURE_TEST_CASE(a_driver_that_draws_nothing_is_told_so_and_its_output_is_kept, Shell) {
    const std::string command = "ddisim conform --size 64x64 --filter ends/last --driver ";
    const Ran idle = run(command + testDriver("chatty-idler"));
    BOOST_CHECK(mentions(idle.out, "drew none of this") && !mentions(idle.out, "hello"));
    BOOST_CHECK(mentions(idle.err, "hello\n"));
    BOOST_CHECK(!mentions(run(command + testDriver("sound-starter")).out, "drew none"));
}

BOOST_FIXTURE_TEST_CASE(a_failures_trace_command_reaches_the_driver, Shell) {
    for (const char* driver : {"low-word-dropped", "steps-swapped"}) {
        run("rm -rf out; ddisim conform --size 64x64 --filter 'st*/st*' -o out --driver " +
            testDriver(driver));
        const Ran traced = run("sed -n 's|^// Trace: ||p' out/*.gdi | head -1 >trace; . ./trace");
        BOOST_TEST_INFO(driver);
        BOOST_CHECK(mentions(traced.err, "DrvStrokePath path"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
