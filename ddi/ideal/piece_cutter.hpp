#pragma once

#include "ideal/nib.hpp"
#include "ideal/spine.hpp"

#include <span>

namespace ddisim {

/// Receives a stroke as convex polygons, clockwise on the screen. The stroke is their union.
class PieceSink {
public:
    virtual ~PieceSink() = default;
    virtual void addPiece(std::span<const FixPoint> corners) = 0;

    /// The polygon `disc`, moved to `centre`.
    virtual void addDisc(FixPoint centre, std::span<const FixPoint> disc) = 0;
};

/// Cuts a stroke into convex pieces: one for each link, join and cap that can reach the view.
class PieceCutter final : public LinkSink {
public:
    /// Memory that one stroke can leave to the next.
    struct Buffers {
        Corners corners;
        Corners scratch;
        std::vector<FixPoint> piece;
        std::vector<FixPoint> disc;
        Matrix discNib{0, 0, 0, 0}; ///< The nib that `disc` was made for.
    };

    PieceCutter(const WidePen& pen, const Rect& view, Buffers& buffers, PieceSink& sink);

    void add(const Link& link) override;
    void finish(bool closed) override;

private:
    struct End {
        WideFix at;
        Vector tangent;
    };

    void makeDisc();
    void addBody(const End& from, const End& to);
    void addTwistedBody(WideFix from, WideFix fromSide, WideFix to, WideFix toSide);
    void addJoin(const End& in, Vector out, bool atCorner);
    void addCap(WideFix at, Vector outward);
    void addDisc(WideFix at);
    void emitHull();
    void emit();
    void charge(std::size_t points);
    [[nodiscard]] bool isHidden(WideFix low, WideFix high) const;
    [[nodiscard]] bool isHidden(WideFix centre) const;

    const WidePen& pen_;
    Nib nib_;
    WideFix viewLow_;
    WideFix viewHigh_;
    WideFix reach_;
    Buffers& buffers_;
    PieceSink& sink_;
    bool usesDisc_;
    bool started_ = false;
    End first_{};
    End last_{};
    std::size_t points_ = 0;
};

} // namespace ddisim
