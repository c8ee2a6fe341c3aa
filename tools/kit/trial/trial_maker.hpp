#pragma once

#include "kit/trial/driver_profile.hpp"
#include "kit/trial/trial.hpp"

#include <random>

namespace ddisim::kit {

/// Makes the random parts of a trial. A seed gives the same ones with any standard library.
///
/// It works in a small window, which may lie anywhere on the surface and a little over its edge.
class TrialMaker {
public:
    enum class Points {
        Plain,    ///< See isPlain().
        Centres,  ///< Pixel centres.
        Subpixel, ///< Any 28.4 point.
    };

    static constexpr Size kWindow{44, 28};

    TrialMaker(const DriverProfile& profile, std::uint32_t seed);

    /// Both inclusive.
    int between(int low, int high);
    bool chance(int inEvery) { return between(1, inEvery) == 1; }
    std::size_t indexBelow(std::size_t count) { return random_() % count; }
    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return std::data(values)[indexBelow(values.size())];
    }

    /// With colours that show on the device.
    [[nodiscard]] Trial blank(Trial::Kind kind) const;
    /// Moves the window onto the surface's edge, or clear of it where there is room.
    void placeWindow(bool overEdge);

    reference::Fix point(Points points);
    reference::Figure polyline(Points points, int segments, bool closed = false);
    reference::Figure curves(int count, bool closed = false);
    /// Through the window, from up to 120 million pixels away.
    reference::Figure farLine(Points points);

    reference::Box rect();
    /// Many, so that a line meets more than fit in any small buffer.
    std::vector<reference::Box> stripes();
    std::vector<reference::Box> someRects();

    /// `most` entries at most, each from `shortest` to 4.
    std::vector<int> lengths(int most, int shortest = 1);
    std::uint32_t styleState();
    reference::WidePen widePen();
    std::vector<double> wideLengths();
    reference::Matrix matrix();

    /// Any ROP2, with colours that tell them apart.
    void chooseMix(Trial& trial);
    /// A random brush, in the colours that the trial has.
    void choosePattern(Trial& trial);

    [[nodiscard]] const DriverProfile& profile() const { return profile_; }
    [[nodiscard]] reference::Box surface() const {
        return {0, 0, profile_.size.width, profile_.size.height};
    }
    [[nodiscard]] const reference::Box& window() const { return window_; }

private:
    Color color();

    DriverProfile profile_;
    std::mt19937 random_;
    reference::Box window_{};
};

} // namespace ddisim::kit
