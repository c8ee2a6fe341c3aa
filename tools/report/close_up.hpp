#pragma once

#include "report/html.hpp"

#include <array>
#include <filesystem>

namespace ddisim {

/// The part of a surface that is lit in either of two pictures, with a border. It starts at the
/// surface's top left when that is near, so that pixels can be counted from there. If it is
/// large, it is only what lies round the first pixel that differs.
class CloseUp {
public:
    CloseUp(const Picture& a, const Picture& b, Color background);

    /// That part of a picture, enlarged, with a grid. If it is of differences, each gets a sign as
    /// well as its colour.
    [[nodiscard]] Picture of(const Picture& picture, bool differences = false) const;

private:
    Pixel corner_;
    Size size_;
};

inline constexpr std::array kPictureSuffixes{"-expected.png", "-actual.png", "-difference.png"};

/// Saves NAME-expected.png and, if there is an actual picture, the other two.
void saveCloseUps(const Picture& expected, const Picture* actual, Color background,
                  const std::filesystem::path& name);

/// Those of them that there are, for a page.
std::vector<html::Panel> panelsOf(const std::filesystem::path& name);

} // namespace ddisim
