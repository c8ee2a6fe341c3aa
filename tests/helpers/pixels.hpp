#pragma once

#include "reference/geometry.hpp"

#include <boost/test/unit_test.hpp>
#include <ddisim/ddisim.hpp>

#include <set>

namespace reference {
std::ostream& operator<<(std::ostream& out, Pixel pixel);
}

namespace ddisim::testing {

struct Pixels : std::set<reference::Pixel> {
    using set::set;

    /// Without the right and bottom edges.
    static Pixels box(int left, int top, int right, int bottom);
    friend Pixels operator+(Pixels a, const Pixels& b);
    friend Pixels operator-(Pixels a, const Pixels& b);
    friend std::ostream& operator<<(std::ostream& out, const Pixels& pixels);
};

/// A 64x64 dib with a transparent background.
DeviceContext smallDib(DisplayOptions options = {});

void play(DeviceContext& dc, const std::string& scene);

Pixels pixelsOf(const DeviceContext& dc, Color color);
/// Those that differ from the background.
Pixels lit(const DeviceContext& dc, Color background = kWhite);
/// On smallDib().
Pixels litBy(const std::string& scene, Geometry geometry = Geometry::Windows);

/// The first pixels of a row or a column, with # for those that are lit.
std::string rowOf(const Pixels& pixels, int y, int count);
std::string columnOf(const Pixels& pixels, int x, int count);

/// The message of the Error that an action throws, or "no error".
std::string errorOf(const std::function<void()>& action);
boost::test_tools::predicate_result mentions(const std::string& text, std::string_view words);

} // namespace ddisim::testing

#define CHECK_REFUSED(statement, words)                                                            \
    BOOST_CHECK(::ddisim::testing::mentions(::ddisim::testing::errorOf([&] { statement; }), words))
