#pragma once

#include "context/state/mapping.hpp"
#include "support/byte_reader.hpp"

namespace ddisim::emf {

/// What the first record says about the picture, and about the device that it was recorded on.
struct Header {
    explicit Header(ByteReader record);

    /// The recording device, with its frame fitted to `dc`. The frame is as large as fits, centred
    /// and in its physical shape, with its edges on the centres of pixels so that all four show.
    [[nodiscard]] ReferenceDevice deviceOn(const DeviceContext& dc) const;

    WorldRect frame; ///< In the recording device's pixels.
    std::size_t fileSize = 0;
    std::size_t handles = 0;
    WorldPoint pixels;
    WorldPoint millimetres;
    std::vector<std::string> guesses; ///< What stands in for fields that are missing.
};

} // namespace ddisim::emf
