#pragma once

#include "device/screen.hpp"
#include "kit/judge/expectation.hpp"
#include "kit/judge/failure.hpp"

namespace ddisim::kit {

/// Holds a screen against what one trial should have left on it.
class PixelJudge {
public:
    PixelJudge(const Trial& trial, const DriverProfile& profile, const Screen& screen);

    [[nodiscard]] std::optional<Failure> check(const Expectation& expected) const;

    [[nodiscard]] Color background() const { return colors_[0][0][0]; }
    /// The colour that the rules give a pixel. Where they allow several, `actual` if it is one.
    [[nodiscard]] Color rightColor(const Expectation::Due& due, Color actual) const;

private:
    [[nodiscard]] Color colorAfter(std::span<const Color> inks) const;
    [[nodiscard]] Color colorAt(reference::Pixel pixel) const;
    [[nodiscard]] Failure failureAt(const Expectation::Due& due, Color actual) const;

    const Trial& trial_;
    const DriverProfile& profile_;
    const Screen& screen_;
    /// By whether the fill lies under, whether the pattern has its paper there, and the writes. A
    /// third write of one colour leaves what the first did.
    std::array<std::array<std::array<Color, 3>, 2>, 2> colors_{};
};

} // namespace ddisim::kit
