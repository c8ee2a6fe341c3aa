// The reference renderer judges the product, so it shares no code with it, not even these types.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace reference {

/// Holds a product of two coordinate differences, which can pass 64 bits.
__extension__ using Int128 = __int128;

constexpr int kFixPerPixel = 16;

/// A device point in 28.4 fixed point. Pixel centres lie on whole numbers and y grows downward.
struct Fix {
    int32_t x, y;
    bool operator==(const Fix&) const = default;
};

struct Pixel {
    int x, y;
    auto operator<=>(const Pixel&) const = default;
};

/// Excludes its right and bottom edges.
struct Box {
    int left, top, right, bottom;

    bool contains(Pixel pixel) const {
        return left <= pixel.x && pixel.x < right && top <= pixel.y && pixel.y < bottom;
    }
};

/// A line, or with controls a cubic, from wherever the previous segment ended.
struct Segment {
    Fix end;
    std::optional<std::array<Fix, 2>> controls = std::nullopt;
};

struct Figure {
    Fix start;
    std::vector<Segment> segments;
    bool closed = false;
};

using Path = std::vector<Figure>;

/// A segment that knows its start.
struct Edge {
    Fix start, end;
    std::optional<std::array<Fix, 2>> controls = std::nullopt;
};

/// The figure's segments and then, if it is closed, the line back to its start, however short.
std::vector<Edge> edgesOf(const Figure& figure);

} // namespace reference
