#include "players/emf/player.hpp"

#include "players/emf/figures.hpp"
#include "players/emf/mapping.hpp"
#include "players/emf/regions.hpp"
#include "players/emf/skipped.hpp"

#include <cmath>

namespace ddisim {
namespace emf {
namespace {

/// What the header says about the picture and the device that it was recorded on.
struct Header {
    explicit Header(RecordReader record) {
        record.rect();
        frame = record.rect();
        if (record.take(4) != " EMF") {
            throw Error("the header lacks the EMF signature");
        }
        record.take(12);
        handles = record.u16();
        record.take(14);
        const WorldPoint pixels = record.point();
        const WorldPoint millimetres = record.point();
        if (std::min({pixels.x, pixels.y, millimetres.x, millimetres.y}) <= 0) {
            throw Error("the header gives the recording device no size");
        }
        if (frame.right == frame.left && frame.bottom == frame.top) {
            throw Error("the header's frame is empty");
        }
        resolution = {pixels.x / millimetres.x, pixels.y / millimetres.y};
    }

    WorldRect frame; ///< In hundredths of a millimetre.
    std::size_t handles = 0;
    WorldPoint resolution; ///< Pixels to the millimetre.
};

void resetToDefaults(DeviceContext& dc) {
    dc.abortPath();
    dc.setMetaRgn();
    dc.setWorldTransform({});
    dc.moveTo({});
    dc.createPen(PenStyle::Solid, 0, kBlack);
    dc.selectBrush(kWhite);
    dc.setRop2(Rop2::CopyPen);
    dc.setBkMode(BackgroundMode::Opaque);
    dc.setBkColor(kWhite);
    dc.setTextColor(kBlack);
    dc.setPolyFillMode(FillMode::Alternate);
    dc.setMiterLimit(10);
    dc.setBrushOrg({});
    dc.setArcDirection(ArcDirection::Counterclockwise);
    dc.setGraphicsMode(GraphicsMode::Advanced); // A record's box includes all its edges.
}

class Player {
public:
    Player(const Header& header, DeviceContext& dc, PlayReport& report)
        : dc_(dc), report_(report), objects_(header.handles + 1, dc, report),
          mapping_(header.resolution) {
        const auto [left, top, right, bottom] = header.frame;
        pixelsToPage_ = {
            100 / header.resolution.x, 0, 0, 100 / header.resolution.y, -std::min(left, right),
            -std::min(top, bottom)};
        resetToDefaults(dc);
        // The frame round a single level or upright line is flat.
        dc.page(std::max(std::abs(right - left), 1.0), std::max(std::abs(bottom - top), 1.0));
        applyMapping();
    }

    void play(RecordType type, RecordReader& record) {
        if (mapping_.play(type, record)) {
            applyMapping();
        } else if (!objects_.play(type, record) && !playMode(type, record) &&
                   !playClip(type, record) && !playPath(type, record) &&
                   !playFigure(type, record, dc_) && !playPainting(type, record, dc_, objects_)) {
            countSkipped(type, record, report_);
        }
    }

private:
    /// Windows refuses a singular transform and keeps the old one, and files rely on that.
    void applyMapping() {
        try {
            dc_.setWorldTransform(mapping_.worldToPixels().then(pixelsToPage_));
            applied_ = mapping_;
        } catch (const CallError&) {
            mapping_ = applied_;
        }
    }

    /// Programs give the largest integers to mean no edge. This is far enough, and within our
    /// limit.
    [[nodiscard]] WorldRect nearer(WorldRect rect) const {
        const Transform t = dc_.worldToDevice();
        const double scale = std::hypot(std::hypot(t.m11, t.m12), std::hypot(t.m21, t.m22));
        const double far = limits::kCoordinate / 4.0 / scale;
        for (double* edge : {&rect.left, &rect.top, &rect.right, &rect.bottom}) {
            *edge = std::clamp(*edge, -far, far);
        }
        return rect;
    }

    void restore(int level) {
        if (level >= 0 || std::ssize(saved_) + level < 0) {
            throw Error(
                fmt::format("it restores state {}, but {} are saved", level, saved_.size()));
        }
        dc_.restoreDC(level);
        mapping_ = applied_ = saved_.end()[level];
        saved_.erase(saved_.end() + level, saved_.end());
    }

    /// The specification has an integer here, but some programs write a float.
    static double miterLimitOf(std::uint32_t field) {
        constexpr std::uint32_t kSmallestLikelyFloat = 0x3F00'0000;
        return std::max(field < kSmallestLikelyFloat ? 1.0 * field : std::bit_cast<float>(field),
                        1.0);
    }

    bool playMode(RecordType type, RecordReader& record) {
        switch (type) {
        case RecordType::SetBkMode:
            dc_.setBkMode(static_cast<BackgroundMode>(record.i32()));
            break;
        case RecordType::SetPolyFillMode:
            dc_.setPolyFillMode(static_cast<FillMode>(record.i32()));
            break;
        case RecordType::SetRop2:
            dc_.setRop2(static_cast<Rop2>(record.i32()));
            break;
        case RecordType::SetArcDirection:
            dc_.setArcDirection(static_cast<ArcDirection>(record.i32()));
            break;
        case RecordType::SetTextColor:
            dc_.setTextColor(objects_.colorOf(record.u32()));
            break;
        case RecordType::SetBkColor:
            dc_.setBkColor(objects_.colorOf(record.u32()));
            break;
        case RecordType::SetBrushOrg:
            dc_.setBrushOrg({record.i32(), record.i32()});
            break;
        case RecordType::SetMiterLimit:
            dc_.setMiterLimit(miterLimitOf(record.u32()));
            break;
        case RecordType::SaveDc:
            dc_.saveDC();
            saved_.push_back(mapping_);
            break;
        case RecordType::RestoreDc:
            restore(record.i32());
            break;
        default:
            return false;
        }
        return true;
    }

    void selectClipRegion(RecordReader& record) {
        const std::uint32_t size = record.u32();
        const auto op = static_cast<RegionOp>(record.i32());
        if (size == 0 && op == RegionOp::Copy) {
            dc_.resetClip();
            return;
        }
        dc_.setWorldTransform(pixelsToPage_);
        dc_.clipRects(op, readRegion(record, size));
        applyMapping();
    }

    bool playClip(RecordType type, RecordReader& record) {
        switch (type) {
        case RecordType::IntersectClipRect:
        case RecordType::ExcludeClipRect:
            dc_.clipRect(type == RecordType::IntersectClipRect ? RegionOp::And : RegionOp::Diff,
                         nearer(record.rect()));
            break;
        case RecordType::OffsetClipRgn:
            dc_.offsetClip(record.point());
            break;
        case RecordType::SetMetaRgn:
            dc_.setMetaRgn();
            break;
        case RecordType::ExtSelectClipRgn:
            selectClipRegion(record);
            break;
        default:
            return false;
        }
        return true;
    }

    bool playPath(RecordType type, RecordReader& record) {
        switch (type) {
        case RecordType::BeginPath:
            dc_.beginPath();
            break;
        case RecordType::EndPath:
            dc_.endPath();
            break;
        case RecordType::AbortPath:
            dc_.abortPath();
            break;
        case RecordType::CloseFigure:
            dc_.closeFigure();
            break;
        case RecordType::FillPath:
            dc_.fillPath();
            break;
        case RecordType::StrokePath:
            dc_.strokePath();
            break;
        case RecordType::StrokeAndFillPath:
            dc_.strokeAndFillPath();
            break;
        case RecordType::FlattenPath:
            dc_.flattenPath();
            break;
        case RecordType::WidenPath:
            dc_.widenPath();
            break;
        case RecordType::SelectClipPath:
            dc_.selectClipPath(static_cast<RegionOp>(record.i32()));
            break;
        default:
            return false;
        }
        return true;
    }

    DeviceContext& dc_;
    PlayReport& report_;
    ObjectTable objects_;
    Transform pixelsToPage_;
    Mapping mapping_;
    Mapping applied_ = mapping_;
    std::vector<Mapping> saved_;
};

constexpr std::uint32_t kRecordStart = 8;

/// The record at the start of `rest`, with its type and size read.
std::pair<RecordType, RecordReader> recordAt(std::string_view rest) {
    if (rest.size() < kRecordStart) {
        throw Error("the file is truncated: it ends here, before its EOF record");
    }
    RecordReader start(rest);
    const auto type = static_cast<RecordType>(start.u32());
    const std::uint32_t size = start.u32();
    if (size < kRecordStart || size % 4 != 0) {
        throw Error(
            fmt::format("its size is {}, but must be a multiple of 4 and at least 8", size));
    }
    if (size > rest.size()) {
        throw Error(
            fmt::format("the file is truncated: the record is {} bytes long, but only {} are left",
                        size, rest.size()));
    }
    RecordReader record(rest.substr(0, size));
    record.take(kRecordStart);
    return {type, record};
}

} // namespace
} // namespace emf

bool isEmf(std::string_view bytes) {
    return bytes.starts_with(std::string_view("\x01\x00\x00\x00", 4));
}

PlayReport playEmf(std::string_view bytes, const std::string& name, DeviceContext& dc) {
    PlayReport report;
    const int level = dc.saveDC();
    std::size_t number = 0;
    std::size_t offset = 0;
    const auto place = [&] {
        return fmt::format("{}: record {} at offset {}", name, number, offset);
    };
    try {
        emf::Player player(emf::Header(emf::recordAt(bytes).second), dc, report);
        for (;; ++number) {
            auto [type, record] = emf::recordAt(bytes.substr(offset));
            if (type == emf::RecordType::Eof) {
                break;
            }
            const std::size_t size = emf::kRecordStart + record.left();
            try {
                player.play(type, record);
            } catch (const CallError& error) {
                // Real files have these. Windows fails the one call and plays on.
                if (report.warnings.empty()) {
                    report.warnings.push_back(
                        fmt::format("{}: ignored, as are any like it: {}", place(), error.what()));
                }
            }
            offset += size;
        }
    } catch (const Error& error) {
        dc.restoreDC(level);
        throw Error(fmt::format("{}: {}", place(), error.what()));
    }
    dc.restoreDC(level);
    emf::warnOfSkipped(name, report);
    return report;
}

} // namespace ddisim
