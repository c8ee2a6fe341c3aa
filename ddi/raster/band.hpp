#pragma once

#include "raster/geometry.hpp"
#include "raster/mix.hpp"

#include <span>
#include <vector>

namespace ddisim {

/// The rows of an area that share a device's bytes, with an ink for each pixel. Gathering them
/// first lets each byte be written once, and without a read if all of it is replaced.
class Band {
public:
    static constexpr Ink kUntouched{0, Rop2::Nop};

    /// Leaves it empty. With 0 rows, nothing is to be gathered.
    void start(int rows) {
        clear();
        rows_ = rows;
    }

    [[nodiscard]] int rows() const { return rows_; }
    [[nodiscard]] int top() const { return top_; }
    [[nodiscard]] int left() const { return left_; }
    [[nodiscard]] int right() const { return right_; }
    [[nodiscard]] bool empty() const { return left_ >= right_; }
    [[nodiscard]] bool holdsRow(int y) const { return y >= top_ && y < top_ + rows_; }

    /// For x up to 7 past the right end too.
    [[nodiscard]] const Ink& at(int x, int row) const { return inks_[indexOf(x, row)]; }

    /// It must be empty, or hold the span's row.
    void add(const Span& span, Ink ink) {
        if (empty()) {
            top_ = span.y - span.y % rows_;
            left_ = span.left;
        }
        left_ = std::min(left_, span.left);
        if (span.right > right_) {
            right_ = span.right;
            inks_.resize(std::max(inks_.size(), indexOf(right_ + 8, 0)), kUntouched);
        }
        for (int x = span.left; x < span.right; ++x) {
            inks_[indexOf(x, span.y - top_)] = ink;
        }
    }

    void clear() {
        if (!empty()) {
            std::fill(&inks_[indexOf(left_, 0)], &inks_[indexOf(right_, 0)], kUntouched);
        }
        left_ = right_ = 0;
    }

private:
    [[nodiscard]] std::size_t indexOf(int x, int row) const {
        return static_cast<std::size_t>(x) * static_cast<std::size_t>(rows_) +
               static_cast<std::size_t>(row);
    }

    int rows_ = 0;
    int top_ = 0;
    int left_ = 0;
    int right_ = 0;
    std::vector<Ink> inks_; ///< Column by column.
};

} // namespace ddisim
