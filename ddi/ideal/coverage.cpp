#include "ideal/coverage.hpp"

#include "raster/edge.hpp"

#include <bit>
#include <utility>

namespace ddisim {
namespace {

constexpr int kWordBits = 64;
constexpr std::uint64_t kAllBits = ~std::uint64_t{0};

/// Calls visit(row, x, onRight) for each row of [top, bottom) that each edge crosses, and returns
/// the rows that the polygon has there. Clockwise, the edges that go down are on the right.
template <class Visit>
std::pair<int, int> walkSides(std::span<const FixPoint> corners, int top, int bottom,
                              Visit&& visit) {
    std::pair rows{bottom, top};
    FixPoint from = corners.back();
    for (const FixPoint to : corners) {
        const bool down = from.y < to.y;
        const FixPoint upper = down ? from : to;
        const FixPoint lower = down ? to : from;
        const int first = std::max(ceilToPixel(upper.y), top);
        const int end = std::min(ceilToPixel(lower.y), bottom);
        if (first < end) {
            rows = {std::min(rows.first, first), std::max(rows.second, end)};
            EdgeWalk edge(upper, lower, first);
            for (int row = first; row < end; ++row) {
                visit(row, edge.x(), down);
                edge.nextRow();
            }
        }
        from = to;
    }
    return rows;
}

} // namespace

void Coverage::reset(const Rect& area) {
    if (!drained_) {
        std::ranges::fill(words_, 0); // The last stroke was refused part of the way through.
    }
    area_ = area;
    drained_ = false;
    discIsCurrent_ = false;
    const auto rows = static_cast<std::size_t>(area.height());
    wordsPerRow_ = static_cast<std::size_t>(area.width() / kWordBits) + 1;
    words_.resize(std::max(words_.size(), rows * wordsPerRow_));
    covered_.assign(rows, {area.width(), 0});
    lefts_.resize(std::max(lefts_.size(), rows));
    rights_.resize(lefts_.size());
}

/// Coordinates are relative to the area, and need not be inside it.
inline void Coverage::cover(int row, int left, int right) {
    left = std::max(left, 0);
    right = std::min(right, area_.width());
    if (left >= right) {
        return;
    }
    Extent& covered = covered_[static_cast<std::size_t>(row)];
    covered = {std::min(covered.left, left), std::max(covered.right, right)};
    std::uint64_t* words = &words_[static_cast<std::size_t>(row) * wordsPerRow_];
    std::uint64_t bits = kAllBits << (left % kWordBits);
    for (int word = left / kWordBits; word < right / kWordBits; ++word) {
        words[word] |= bits;
        bits = kAllBits;
    }
    words[right / kWordBits] |= bits & ~(kAllBits << (right % kWordBits));
}

void Coverage::addPiece(std::span<const FixPoint> corners) {
    const auto [top, bottom] =
        walkSides(corners, area_.top, area_.bottom, [&](int row, int x, bool onRight) {
            (onRight ? rights_ : lefts_)[static_cast<std::size_t>(row - area_.top)] =
                x - area_.left;
        });
    for (int row = top - area_.top; row < bottom - area_.top; ++row) {
        cover(row, lefts_[static_cast<std::size_t>(row)], rights_[static_cast<std::size_t>(row)]);
    }
}

/// Scanning the disc at sixteen times its size finds its sides to the next 1/16 of a pixel. That is
/// exact for any centre, since pixel centres and the disc's centre are all 28.4 points.
void Coverage::tabulate(std::span<const FixPoint> disc) {
    disc_.assign(disc.begin(), disc.end());
    std::vector<FixPoint> enlarged;
    for (const FixPoint corner : disc) {
        enlarged.push_back(toFix({corner.x, corner.y}));
    }
    discTop_ = std::ranges::min(disc, {}, &FixPoint::y).y;
    const int bottom = std::ranges::max(disc, {}, &FixPoint::y).y;
    discRows_.resize(static_cast<std::size_t>(bottom - discTop_));
    walkSides(enlarged, discTop_, bottom, [&](int row, int x, bool onRight) {
        Extent& extent = discRows_[static_cast<std::size_t>(row - discTop_)];
        (onRight ? extent.right : extent.left) = x;
    });
}

void Coverage::addDisc(FixPoint centre, std::span<const FixPoint> disc) {
    if (!discIsCurrent_ && !std::ranges::equal(disc, disc_)) {
        tabulate(disc);
    }
    discIsCurrent_ = true;
    const int top = centre.y + discTop_;
    const int end = std::min(ceilToPixel(top + std::ssize(discRows_)), area_.bottom);
    for (int row = std::max(ceilToPixel(top), area_.top); row < end; ++row) {
        const Extent extent = discRows_[static_cast<std::size_t>(row * kFixOne - top)];
        cover(row - area_.top, ceilToPixel(centre.x + extent.left) - area_.left,
              ceilToPixel(centre.x + extent.right) - area_.left);
    }
}

void Coverage::drain(SpanSink& sink) {
    spans_.clear();
    for (std::size_t row = 0; row < covered_.size(); ++row) {
        const int y = area_.top + static_cast<int>(row);
        std::uint64_t* words = &words_[row * wordsPerRow_];
        std::uint64_t carry = 0;
        bool inside = false;
        for (int word = covered_[row].left / kWordBits; word <= covered_[row].right / kWordBits;
             ++word) {
            const std::uint64_t bits = std::exchange(words[word], 0);
            // A span starts or ends wherever a bit differs from the one before it.
            for (std::uint64_t changes = bits ^ (bits << 1 | carry); changes != 0;
                 changes &= changes - 1) {
                const int x = area_.left + word * kWordBits + std::countr_zero(changes);
                if (inside) {
                    spans_.back().right = x;
                } else {
                    spans_.push_back({y, x, x});
                }
                inside = !inside;
            }
            carry = bits >> (kWordBits - 1);
        }
        if (spans_.size() >= SpanSink::kBatch) {
            sink.take(spans_);
            spans_.clear();
        }
    }
    sink.take(spans_);
    drained_ = true;
}

} // namespace ddisim
