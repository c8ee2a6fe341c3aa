#pragma once

#include "kit/judge/trial_judge.hpp"

namespace ddisim::kit {

/// Whether GDI ever offers a driver's own functions a drawing of that family.
bool isOffered(Family family, const DriverProfile& profile);

/// Learns which kinds of drawing a driver takes. The result does not depend on the kit's seed. If
/// the driver dies, `taken` has the recipe that it died of, and what was learnt by then. It calls
/// `beforeEach` before each drawing.
void survey(TrialJudge& judge, Family family, Repertoire& taken,
            const std::function<void()>& beforeEach);

} // namespace ddisim::kit
