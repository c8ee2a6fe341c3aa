#pragma once

#include "players/emf/header.hpp"
#include "players/emf/record_type.hpp"
#include "players/mapping.hpp"

namespace ddisim::emf {

/// Where a metafile's coordinates land: its own mapping and layout, and then its frame on our
/// device.
class View {
public:
    View(const Header& header, const DeviceContext& dc);

    /// Returns false if the record is not about the view.
    bool play(RecordType type, RecordReader& record);

    [[nodiscard]] Transform pixelsToDevice() const {
        return rightToLeft_ ? mirror_.then(fit_) : fit_;
    }
    [[nodiscard]] Transform worldToDevice() const {
        return mapping_.worldToPixels().then(pixelsToDevice());
    }

private:
    Mapping mapping_;
    Transform mirror_;
    Transform fit_;
    bool rightToLeft_ = false;
};

} // namespace ddisim::emf
