#pragma once

#include "kit/judge/trial_judge.hpp"
#include "report/html.hpp"

namespace ddisim::kit {

inline constexpr std::array kPictureSuffixes{"-expected.png", "-actual.png", "-difference.png"};

/// Saves NAME-expected.png and, once the trial has been drawn, NAME-actual.png and
/// NAME-difference.png. They show the part of the surface that matters, enlarged, with a grid.
void savePictures(const TrialJudge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn);

/// Those of them that there are, for a page.
std::vector<html::Panel> panelsOf(const std::filesystem::path& name);

} // namespace ddisim::kit
