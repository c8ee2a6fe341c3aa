#pragma once

#include "kit/trial_judge.hpp"

namespace ddisim::kit {

/// Saves NAME-expected.png and, once the trial has been drawn, NAME-actual.png and
/// NAME-difference.png. They show the part of the surface that matters, enlarged, with a grid.
void savePictures(const TrialJudge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn);

} // namespace ddisim::kit
