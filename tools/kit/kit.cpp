#include "kit/kit.hpp"

#include "kit/summary.hpp"
#include "support/files.hpp"

#include <boost/test/unit_test.hpp>
#include <fnmatch.h>

#include <sstream>

namespace ddisim::kit {
namespace {

namespace test = boost::unit_test;

/// Boost.Test copies messages into CDATA as they are, so they must hold nothing that ends it or
/// that XML forbids.
std::string safeInXml(std::string_view text) {
    std::string safe;
    for (const char c : text) {
        const bool plain =
            c == '\n' || (c >= ' ' && c <= '~' && !(c == '>' && safe.ends_with("]]")));
        safe += plain ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
    return safe;
}

/// One run of the kit, as a tree of units: device, group and case.
class KitRun {
public:
    explicit KitRun(const Options& options) : options_(options) {
        const std::string pattern = options.filter.find_first_of("*?") == std::string::npos
                                        ? fmt::format("*{}*", options.filter)
                                        : options.filter;
        std::ranges::copy_if(allCases(), std::back_inserter(cases_), [&](const Case& tested) {
            return fnmatch(pattern.c_str(), std::string(tested.name).c_str(), 0) == 0;
        });
        if (cases_.empty()) {
            throw Error(
                fmt::format("no case matches the filter '{}'; --list names them", options.filter));
        }
        for (const DisplayOptions& display : options.displays) {
            runners_.emplace_back(display, options);
        }
        makeFolder(options.folder);
    }

    Report run() {
        current = this;
        std::array<std::string, 3> words{"conform", "--report_level=no",
                                         "--catch_system_errors=no"};
        std::array arguments{words[0].data(), words[1].data(), words[2].data()};
        test::unit_test_main([] { return current->addUnits(); }, arguments.size(),
                             arguments.data());
        current = nullptr;
        options_.progress({});
        if (accident_) {
            std::rethrow_exception(accident_);
        }
        writeWhole(options_.folder / "junit.xml", junit_.str());
        // The units ran group by group, but the failure to show first is the most basic rule's.
        for (CaseRunner& runner : runners_) {
            std::ranges::sort(runner.results, {}, [&](const CaseResult& result) {
                return std::ranges::find(cases_, result.tested.name, &Case::name);
            });
        }
        return summarise(runners_, options_);
    }

private:
    bool addUnits() {
        test::unit_test_log.set_format(test::OF_JUNIT);
        test::unit_test_log.set_threshold_level(test::OF_JUNIT, test::log_messages);
        test::unit_test_log.set_stream(test::OF_JUNIT, junit_);
        test::framework::master_test_suite().p_name.value = "conform";
        for (CaseRunner& runner : runners_) {
            std::map<std::string_view, test::test_suite*> groups;
            test::test_suite* device =
                addSuite(test::framework::master_test_suite(), runner.display().device);
            for (const Case& tested : cases_) {
                test::test_suite*& group = groups[tested.group()];
                group = group != nullptr ? group : addSuite(*device, tested.group());
                group->add(unitFor(runner, tested));
            }
        }
        return true;
    }

    static test::test_suite* addSuite(test::test_suite& parent, std::string_view name) {
        test::test_suite* suite = BOOST_TEST_SUITE(std::string(name));
        parent.add(suite);
        return suite;
    }

    test::test_case* unitFor(CaseRunner& runner, const Case& tested) {
        test::test_case* unit =
            test::make_test_case([&] { check(runner, tested); },
                                 std::string(tested.name.substr(tested.group().size() + 1)), "", 0);
        unit->add_precondition([&](test::test_unit_id /*unit*/) {
            if (!runner.applies(tested)) {
                runner.skip(tested);
            }
            return runner.applies(tested);
        });
        return unit;
    }

    void check(CaseRunner& runner, const Case& tested) {
        options_.progress(fmt::format("[{}/{}] {} {}", runner.results.size() + 1, cases_.size(),
                                      runner.display().device, tested.name));
        try {
            const CaseResult& result = runner.run(tested);
            BOOST_TEST_MESSAGE("drawn by: " << result.tally.drawnBy());
            BOOST_CHECK_MESSAGE(!result.failure,
                                safeInXml(fmt::format("{}\n{}", tested.name, result.account())));
        } catch (const std::exception&) {
            accident_ =
                std::current_exception(); // A full disk, say, which is not the driver's fault.
        }
    }

    /// Boost.Test's initialisation function takes no argument.
    static inline KitRun* current = nullptr;

    const Options& options_;
    std::vector<Case> cases_;
    std::vector<CaseRunner> runners_;
    std::ostringstream junit_;
    std::exception_ptr accident_;
};

} // namespace

Report run(const Options& options) {
    return KitRun(options).run();
}

std::vector<std::pair<std::string_view, std::string_view>> listCases() {
    std::vector<std::pair<std::string_view, std::string_view>> list;
    for (const Case& tested : allCases()) {
        list.emplace_back(tested.name, tested.rule);
    }
    return list;
}

} // namespace ddisim::kit
