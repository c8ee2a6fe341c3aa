#pragma once

#include <array>
#include <ddisim/types.hpp>
#include <string_view>

namespace ddisim::kit {

/// The kinds of call that a driver is offered. The first three are DrvStrokePath's.
enum class Offer {
    SolidStroke,
    StyledStroke,
    WideStroke,
    LineTo,
    FillPath,
    Paint,
    StrokeAndFill,
    BitBlt,
    CopyBits
};
inline constexpr std::size_t kOfferKinds = 9;

/// What a driver did with some calls.
struct Answers {
    int drawn = 0;
    int passedOn = 0; ///< To an Eng function.
    int declined = 0;

    Answers& operator+=(const Answers& other);
    [[nodiscard]] int taken() const { return drawn + passedOn; }
    [[nodiscard]] int count() const { return taken() + declined; }
};

/// Who did the drawing. It is plain data, to cross between processes.
struct CallTally {
    std::array<Answers, kOfferKinds> answers{}; ///< By Offer.
    Answers curves;                             ///< Those of them whose paths had curves.
    int drawnByGdi = 0;
    int undrawn = 0;   ///< Areas that the driver declined, on a surface that GDI cannot draw on.
    int tooFar = 0;    ///< Far lines that were left out, since the driver steps through them.
    int keptMode = 0;  ///< Times that DrvAssertMode would not leave its mode.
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
