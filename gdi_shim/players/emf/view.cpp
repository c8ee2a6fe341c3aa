#include "players/emf/view.hpp"

namespace ddisim::emf {

View::View(const Header& header, const DeviceContext& dc)
    : mapping_(header.pixels, header.millimetres),
      mirror_{-1, 0, 0, 1, header.frame.left + header.frame.right, 0}, fit_(header.fittedTo(dc)) {}

bool View::play(RecordType type, RecordReader& record) {
    switch (type) {
    case RecordType::SetMapMode:
        // A mirrored context stays anisotropic.
        if (const auto mode = static_cast<MapMode>(record.i32()); !rightToLeft_) {
            mapping_.setMode(mode);
        }
        break;
    case RecordType::SetLayout:
        rightToLeft_ = (record.u32() & 1) != 0;
        mapping_.setMode(rightToLeft_ ? MapMode::Anisotropic : mapping_.mode());
        break;
    case RecordType::SetWindowOrg:
        mapping_.windowOrigin = record.point();
        break;
    case RecordType::SetViewportOrg:
        mapping_.viewportOrigin = record.point();
        break;
    case RecordType::SetWindowExt:
        mapping_.setWindowExtent(record.point());
        break;
    case RecordType::SetViewportExt:
        mapping_.setViewportExtent(record.point());
        break;
    case RecordType::ScaleWindowExt:
    case RecordType::ScaleViewportExt: {
        const auto [xTimes, xOver, yTimes, yOver] = record.rect();
        const auto scale = type == RecordType::ScaleWindowExt ? &Mapping::scaleWindowExtent
                                                              : &Mapping::scaleViewportExtent;
        (mapping_.*scale)({xTimes, yTimes}, {xOver, yOver});
        break;
    }
    case RecordType::SetWorldTransform:
        mapping_.changeWorld(record.transform(), WorldChange::Set);
        break;
    case RecordType::ModifyWorldTransform: {
        const Transform given = record.transform();
        mapping_.changeWorld(given, static_cast<WorldChange>(record.i32()));
        break;
    }
    default:
        return false;
    }
    return true;
}

} // namespace ddisim::emf
