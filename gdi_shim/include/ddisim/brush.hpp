#pragma once

#include <ddisim/picture.hpp>

#include <memory>

namespace ddisim {

/// Win32's HS_* constants.
enum class Hatch { Horizontal, Vertical, ForwardDiagonal, BackwardDiagonal, Cross, DiagonalCross };

/// What fills an area or a wide line. Copies share their tile.
class Brush {
public:
    enum class Kind { Solid, Null, Hatched, Monochrome, Pattern };

    /// A colour is a solid brush wherever one is wanted.
    Brush(Color color) : color_(color) {} // NOLINT(google-explicit-constructor)

    /// What a metafile or a Win32 program made it from. Only the library can see inside.
    struct Source;
    Brush(Kind kind, Color color, Hatch hatch, std::shared_ptr<const Source> source)
        : kind_(kind), color_(color), hatch_(hatch), source_(std::move(source)) {}

    static Brush null();
    static Brush hatched(Hatch hatch, Color color);

    /// The tile's black pixels take the text colour, and the others the background colour.
    static Brush monochrome(Picture tile);
    /// From rows of up to 64 bits, the highest of `width` leftmost. 0 is the text colour.
    static Brush monochrome(int width, std::span<const std::uint64_t> rows);

    /// A tile in its own colours, up to 2,048 pixels a side.
    static Brush pattern(Picture tile);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] Color color() const { return color_; }
    [[nodiscard]] Hatch hatch() const { return hatch_; }
    /// Null unless the kind is Monochrome or Pattern.
    [[nodiscard]] const Picture* tile() const;
    [[nodiscard]] const Source* source() const { return source_.get(); }

    /// Tiled brushes are equal when one is a copy of the other.
    bool operator==(const Brush&) const = default;

private:
    Kind kind_ = Kind::Solid;
    Color color_;
    Hatch hatch_ = Hatch::Horizontal;
    std::shared_ptr<const Source> source_;
};

} // namespace ddisim
