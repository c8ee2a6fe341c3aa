#pragma once

#include "probe/record.hpp"

namespace ddisim::probe {

/// What a screen may rightly do otherwise than a 32-bit bitmap: have fewer colours, and have style
/// steps of its own.
class ScreenAllowance {
public:
    explicit ScreenAllowance(const Record& record);

    /// A device that should draw as the screen does.
    [[nodiscard]] DisplayOptions displayFor(Size size) const;
    /// With each colour cut to the bits that can be compared.
    [[nodiscard]] Picture comparable(Picture picture) const;
    /// Empty if it can be judged.
    [[nodiscard]] std::string whyNotJudged(const ProbeDrawing& drawing) const;
    /// A sentence on what is allowed for, or nothing for a bitmap.
    [[nodiscard]] std::string account() const;

private:
    bool isOfScreen_;
    std::int64_t depth_ = 32;
    std::optional<StyleSteps> steps_;
    bool knowsSteps_ = true;
};

} // namespace ddisim::probe
