#pragma once

#include "windows/step.hpp"

namespace ddisim::windows {

/// Cuts figures into dashes, measuring each step in whole logical units.
class DashCutter final : public FigureSink {
public:
    /// A dash within one step cannot be seen from outside `view`.
    DashCutter(const WidePen& pen, const Box& view, FigureSink& dashes)
        : pen_(pen), view_(view), dashes_(dashes), phase_(pen.phase) {}

    void addFigure(std::span<const Step> steps, bool closed) override;

private:
    [[nodiscard]] bool inDash() const { return (entry_ % 2 == 0) != pen_.startGap; }
    void startAt(double phase);
    void nextEntry();
    void cut(const Step& step);
    void endDash();
    [[nodiscard]] std::pair<double, double> visibleShare(const Step& step) const;

    const WidePen& pen_;
    Box view_;
    FigureSink& dashes_;
    double phase_; ///< Only the first figure has one.
    std::size_t entry_ = 0;
    double entryLeft_ = 0;
    std::vector<Step> dash_;
    std::vector<Step> firstDash_; ///< A closed figure's is held back, since the last may join it.
    bool holdsFirst_ = false;
};

} // namespace ddisim::windows
