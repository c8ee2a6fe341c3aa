#include "players/emf/state.hpp"

#include "context/context.hpp"

#include <algorithm>

namespace ddisim::emf {
namespace {

using Play = void (*)(ByteReader&, DeviceContext&);

template <auto Method>
void withNothing(ByteReader& /*record*/, DeviceContext& dc) {
    (dc.*Method)();
}

template <class Enum, void (DeviceContext::*Method)(Enum)>
void withNumber(ByteReader& record, DeviceContext& dc) {
    (dc.*Method)(static_cast<Enum>(record.i32()));
}

template <auto Method>
void withPoint(ByteReader& record, DeviceContext& dc) {
    (dc.*Method)(record.point());
}

template <auto Method>
void withRatios(ByteReader& record, DeviceContext& dc) {
    const auto [xTimes, xOver, yTimes, yOver] = record.rect();
    (dc.*Method)({xTimes, yTimes}, {xOver, yOver});
}

template <ColorRef DrawingState::*Member>
void withColor(ByteReader& record, DeviceContext& dc) {
    Context::of(dc).change().*Member = ColorRef(record.u32());
}

void setBrushOrigin(ByteReader& record, DeviceContext& dc) {
    dc.setBrushOrg({record.i32(), record.i32()});
}

/// The specification has an integer here, but some programs write a float.
void setMiterLimit(ByteReader& record, DeviceContext& dc) {
    constexpr std::uint32_t kSmallestLikelyFloat = 0x3F00'0000;
    const std::uint32_t field = record.u32();
    dc.setMiterLimit(field < kSmallestLikelyFloat ? 1.0 * field : std::bit_cast<float>(field));
}

void restoreState(ByteReader& record, DeviceContext& dc) {
    const int level = record.i32();
    if (level >= 0) {
        throw CallError(fmt::format("it restores state {}, but must count back from -1", level));
    }
    dc.restoreDC(level);
}

void setWorld(ByteReader& record, DeviceContext& dc) {
    Context::of(dc).changeWorld(record.transform(), WorldChange::Set);
}

void modifyWorld(ByteReader& record, DeviceContext& dc) {
    const Transform given = record.transform();
    Context::of(dc).changeWorld(given, static_cast<WorldChange>(record.i32()));
}

} // namespace

bool playState(RecordType type, ByteReader& record, DeviceContext& dc) {
    using enum RecordType;
    using Api = DeviceContext;
    static constexpr auto kRecords = std::to_array<std::pair<RecordType, Play>>({
        {SetBkMode, withNumber<BackgroundMode, &Api::setBkMode>},
        {SetPolyFillMode, withNumber<FillMode, &Api::setPolyFillMode>},
        {SetRop2, withNumber<Rop2, &Api::setRop2>},
        {SetArcDirection, withNumber<ArcDirection, &Api::setArcDirection>},
        {SetTextColor, withColor<&DrawingState::textColor>},
        {SetBkColor, withColor<&DrawingState::backgroundColor>},
        {SetBrushOrg, setBrushOrigin},
        {SetMiterLimit, setMiterLimit},
        {SaveDc, withNothing<&Api::saveDC>},
        {RestoreDc, restoreState},

        {SetMapMode, withNumber<Api::MapMode, &Api::setMapMode>},
        {SetLayout, withNumber<Api::Layout, &Api::setLayout>},
        {SetWindowOrg, withPoint<&Api::setWindowOrg>},
        {SetWindowExt, withPoint<&Api::setWindowExt>},
        {SetViewportOrg, withPoint<&Api::setViewportOrg>},
        {SetViewportExt, withPoint<&Api::setViewportExt>},
        {ScaleWindowExt, withRatios<&Api::scaleWindowExt>},
        {ScaleViewportExt, withRatios<&Api::scaleViewportExt>},
        {SetWorldTransform, setWorld},
        {ModifyWorldTransform, modifyWorld},

        {BeginPath, withNothing<&Api::beginPath>},
        {EndPath, withNothing<&Api::endPath>},
        {AbortPath, withNothing<&Api::abortPath>},
        {CloseFigure, withNothing<&Api::closeFigure>},
        {FillPath, withNothing<&Api::fillPath>},
        {StrokePath, withNothing<static_cast<void (Api::*)()>(&Api::strokePath)>},
        {StrokeAndFillPath, withNothing<&Api::strokeAndFillPath>},
        {FlattenPath, withNothing<&Api::flattenPath>},
        {WidenPath, withNothing<&Api::widenPath>},
        {SelectClipPath, withNumber<RegionOp, &Api::selectClipPath>},
    });
    const auto* found = std::ranges::find(kRecords, type, &std::pair<RecordType, Play>::first);
    if (found != kRecords.end()) {
        found->second(record, dc);
    }
    return found != kRecords.end();
}

} // namespace ddisim::emf
