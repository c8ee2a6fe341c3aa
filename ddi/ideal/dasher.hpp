#pragma once

#include "ideal/spine.hpp"

namespace ddisim {

/// Cuts the gaps out of each figure and hands on its dashes. Whole periods of the style that cannot
/// reach `view` are skipped by arithmetic.
class Dasher final : public LinkSink {
public:
    Dasher(const WidePen& pen, const Box& view, LinkSink& next);

    void add(const Link& link) override;
    void finish(bool closed) override;

private:
    /// World distances from a link's start.
    struct Stretch {
        double begin;
        double end;
    };

    void startAt(double position);
    void endDash();
    [[nodiscard]] double entryBegin() const { return entry_ == 0 ? 0 : pen_.styleEnds[entry_ - 1]; }
    [[nodiscard]] Stretch visibleStretch(const Link& link) const;
    void chargeFor(const Link& link, Stretch visible);

    const WidePen& pen_;
    Box view_;
    LinkSink& next_;
    double period_;
    double position_ = 0; ///< In the period, at the start of the next link.
    std::size_t entry_ = 0;
    bool inDash_ = false;
    double points_ = 0;
};

} // namespace ddisim
