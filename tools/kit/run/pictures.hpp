#pragma once

#include "kit/judge/trial_judge.hpp"
#include "report/close_up.hpp"

namespace ddisim::kit {

/// The close-ups of what a trial should draw and, once it has been drawn, of what it did.
void savePictures(const TrialJudge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn);

} // namespace ddisim::kit
