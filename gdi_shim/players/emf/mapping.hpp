#pragma once

#include "players/emf/record_reader.hpp"
#include "players/emf/record_type.hpp"

namespace ddisim::emf {

/// The way from a metafile's world to the pixels of the device that it was recorded on: the world
/// transform, then the map mode's window and viewport.
class Mapping {
public:
    explicit Mapping(WorldPoint pixelsPerMillimetre) : resolution_(pixelsPerMillimetre) {}

    /// Returns false if the record is not about the mapping.
    bool play(RecordType type, RecordReader& record);

    [[nodiscard]] Transform worldToPixels() const;

private:
    enum class Mode {
        Text = 1,
        LoMetric,
        HiMetric,
        LoEnglish,
        HiEnglish,
        Twips,
        Isotropic,
        Anisotropic
    };

    [[nodiscard]] WorldPoint scale() const;
    void setMode(Mode mode);
    void setExtent(WorldPoint& extent, WorldPoint value);
    void modifyWorld(RecordReader& record);

    WorldPoint resolution_;
    Transform world_;
    Mode mode_ = Mode::Text;
    WorldPoint windowOrigin_;
    WorldPoint windowExtent_{1, 1};
    WorldPoint viewportOrigin_;
    WorldPoint viewportExtent_{1, 1};
};

} // namespace ddisim::emf
