#pragma once

#include <array>
#include <ddisim/types.hpp>
#include <string_view>

namespace ddisim::kit {

/// The kinds of call that a driver is offered. The first three are DrvStrokePath's.
enum class Offer { SolidStroke, StyledStroke, WideStroke, LineTo, FillPath, Paint };

/// What a driver did with some calls.
struct Answers {
    int drawn = 0;
    int passedOn = 0; ///< To an Eng function.
    int declined = 0;

    Answers& operator+=(const Answers& other);
    [[nodiscard]] int count() const { return drawn + passedOn + declined; }
};

/// Who did the drawing. It is plain data, to cross between processes.
struct CallTally {
    std::array<Answers, 6> answers{}; ///< By Offer.
    int drawnByGdi = 0;
    int undrawn = 0;   ///< Areas that the driver declined, on a surface that GDI cannot draw on.
    bool died = false; ///< Whether it crashed or hung.
    std::array<bool, 2> geometries{};

    CallTally& operator+=(const CallTally& other);
    Answers& answersTo(Offer offer) { return answers.at(static_cast<std::size_t>(offer)); }
    /// Whether some curve or wide line of the driver's own was right in this geometry and not in
    /// the other.
    bool& fitsOnly(Geometry geometry) { return geometries.at(static_cast<std::size_t>(geometry)); }
    /// A sentence, or nothing if it drew none.
    [[nodiscard]] std::string_view ownGeometry() const;
    [[nodiscard]] Answers total() const;
    [[nodiscard]] std::string_view drawnBy() const;
};

} // namespace ddisim::kit
