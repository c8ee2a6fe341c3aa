#pragma once

#include "kit/judge/expectation.hpp"

namespace ddisim::mutants {

/// Decides whether a mutant is really wrong, by many random drawings that favour extremes and
/// coincidences. It has the kit's judge of one drawing, but none of its cases or its ways of making
/// drawings.
class Search {
public:
    enum class Verdict : char { Right = 'r', Wrong = 'w', Slow = 's' };

    /// Keeps so many drawings, nearly all of which the sound driver takes.
    Search(const DisplayOptions& sound, std::size_t count);

    /// If it is wrong, `witness` gets the drawing that shows it.
    Verdict judge(const std::string& driver, std::string& witness) const;

private:
    DisplayOptions display_;
    std::vector<std::pair<kit::Trial, kit::Expectation>> drawings_;
};

} // namespace ddisim::mutants
