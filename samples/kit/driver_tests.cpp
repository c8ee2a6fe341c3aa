// A driver's own Boost.Test suite: each case of the conformance kit as a test, and one more beside.
//
//   ./driver-tests -- ./mine.so ega
#include <boost/test/unit_test.hpp>
#include <ddisim/kit.hpp>

#include <algorithm>

namespace {

using namespace ddisim;
namespace test = boost::unit_test;

DisplayOptions display;

void passes(const kit::CaseInfo& tested) {
    const kit::Judgement judgement = kit::runCase(tested.name, display, {.folder = "kit-failures"});
    if (judgement.status != kit::Status::NotApplicable) {
        BOOST_TEST(judgement.status == kit::Status::Passed, tested.rule << "\n" << judgement);
    }
}

void drawsWhatTheBuiltInDriverDoes() {
    DeviceContext mine(display);
    DeviceContext builtIn({.device = display.device});
    for (DeviceContext* dc : {&mine, &builtIn}) {
        dc->createPen(PenStyle::Dash, 0, Color::hex(0xAA0000));
        dc->polyline({{1, 1}, {60, 9}, {30, 30}});
    }
    BOOST_TEST(mine.picture() == builtIn.picture());
}

bool addTests() {
    test::master_test_suite_t& suite = test::framework::master_test_suite();
    display.driver = suite.argc > 1 ? suite.argv[1] : display.driver;
    display.device = suite.argc > 2 ? suite.argv[2] : display.device;
    for (const kit::CaseInfo& tested : kit::cases()) {
        std::string name = tested.name;
        std::ranges::replace(name, '/', '.'); // To Boost.Test, a slash ends a suite's name.
        suite.add(BOOST_TEST_CASE_NAME([tested] { passes(tested); }, name));
    }
    suite.add(BOOST_TEST_CASE(&drawsWhatTheBuiltInDriverDoes));
    return true;
}

} // namespace

int main(int argc, char** argv) {
    return test::unit_test_main(addTests, argc, argv);
}
