#include "players/emf/player.hpp"

#include "players/emf/figures.hpp"
#include "players/emf/regions.hpp"
#include "players/emf/text.hpp"
#include "players/emf/view.hpp"
#include "players/painting.hpp"

namespace ddisim::emf {
namespace {

void resetToDefaults(DeviceContext& dc) {
    dc.abortPath();
    dc.setMetaRgn();
    dc.setWorldTransform({});
    dc.resetPage();
    dc.moveTo({});

    dc.setRop2(Rop2::CopyPen);
    dc.setBkMode(BackgroundMode::Opaque);

    dc.setPolyFillMode(FillMode::Alternate);
    dc.setMiterLimit(10);
    dc.setBrushOrg({});
    dc.setArcDirection(ArcDirection::Counterclockwise);
    dc.setGraphicsMode(GraphicsMode::Advanced); // A record's box includes all its edges.
}

class Player {
public:
    Player(const Header& header, DeviceContext& dc, Omissions& omissions)
        : dc_(dc), omissions_(omissions), objects_(header.handles + 1, dc, omissions),
          view_(header, dc) {
        resetToDefaults(dc);
        dc.setWorldTransform(view_.worldToDevice());
    }

    void play(RecordType type, RecordReader& record) {
        if (!playFigure(type, record, dc_) && !objects_.play(type, record) &&
            !playMode(type, record) && !playClip(type, record) && !playPath(type, record) &&
            !playView(type, record) && !playPainting(type, record, dc_, objects_) &&
            !playText(type, record, dc_, objects_.backgroundColor(), omissions_)) {
            omissions_.skip(type, record);
        }
    }

private:
    /// On a copy, since the old view stays if the new one is singular.
    bool playView(RecordType type, RecordReader& record) {
        View next = view_;
        if (!next.play(type, record)) {
            return false;
        }
        dc_.setWorldTransform(next.worldToDevice());
        view_ = next;
        return true;
    }

    void restore(int level) {
        if (level >= 0 || std::ssize(saved_) + level < 0) {
            throw CallError(
                fmt::format("it restores state {}, but {} are saved", level, saved_.size()));
        }
        dc_.restoreDC(level);
        objects_.restore(level);
        view_ = saved_.end()[level];
        saved_.erase(saved_.end() + level, saved_.end());
    }

    /// The specification has an integer here, but some programs write a float.
    static double miterLimitOf(std::uint32_t field) {
        constexpr std::uint32_t kSmallestLikelyFloat = 0x3F00'0000;
        return field < kSmallestLikelyFloat ? 1.0 * field : std::bit_cast<float>(field);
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
        case RecordType::SetBrushOrg:
            dc_.setBrushOrg({record.i32(), record.i32()});
            break;
        case RecordType::SetMiterLimit:
            dc_.setMiterLimit(miterLimitOf(record.u32()));
            break;
        case RecordType::SaveDc:
            dc_.saveDC();
            objects_.save();
            saved_.push_back(view_);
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
        // This region is in the recording device's pixels.
        dc_.setWorldTransform(view_.pixelsToDevice());
        try {
            dc_.clipRects(op, readRegion(record, size, dc_));
        } catch (const CallError&) {
            dc_.setWorldTransform(view_.worldToDevice());
            throw;
        }
        dc_.setWorldTransform(view_.worldToDevice());
    }

    bool playClip(RecordType type, RecordReader& record) {
        switch (type) {
        case RecordType::IntersectClipRect:
        case RecordType::ExcludeClipRect:
            dc_.clipRect(type == RecordType::IntersectClipRect ? RegionOp::And : RegionOp::Diff,
                         withinReach(record.rect(), dc_));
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
    Omissions& omissions_;
    ObjectTable objects_;
    View view_;
    std::vector<View> saved_;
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

/// Some programs write no EOF record. Such a file is whole if it is as long as its header says.
bool endsWithoutEof(std::string_view bytes, std::size_t offset, const Header& header) {
    const std::string_view rest = bytes.substr(offset);
    return offset >= header.fileSize && rest.find_first_not_of('\0') == std::string_view::npos;
}

bool hasDrawnSince(const Stats& before, const DeviceContext& dc) {
    const Stats now = dc.stats();
    return now.ddiCalls != before.ddiCalls || now.engineCalls != before.engineCalls;
}

} // namespace

PlayReport play(std::string_view bytes, const std::string& name, DeviceContext& dc,
                const CallListener& listener) {
    const SavedState saved(dc);
    const Stats before = dc.stats();
    Omissions omissions;
    std::vector<std::string> guesses;
    std::size_t number = 0;
    std::size_t offset = 0;
    const auto place = [&] { return fmt::format("record {} at offset {}", number, offset); };
    try {
        const Header header(recordAt(bytes).second);
        guesses = header.guesses;
        Player player(header, dc, omissions);
        for (;; ++number) {
            if (endsWithoutEof(bytes, offset, header)) {
                guesses.emplace_back("it has no EOF record, but is as long as its header says");
                break;
            }
            auto [type, record] = recordAt(bytes.substr(offset));
            if (type == RecordType::Eof) {
                break;
            }
            const std::size_t size = kRecordStart + record.left();
            if (listener) {
                listener(fmt::format("{}: record {}", name, number), nameOf(type));
            }
            try {
                player.play(type, record);
            } catch (const CallError& error) {
                omissions.fail(type, place(), error.what());
            }
            offset += size;
        }
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}: {}", name, place(), error.what()));
    }
    if (omissions.isEmfPlusOnly() && !hasDrawnSince(before, dc)) {
        throw Error(name + ": this file is EMF+ only, with no EMF records to play; save it as EMF "
                           "or as dual EMF+");
    }
    PlayReport report = omissions.report(name);
    for (const std::string& guess : guesses) {
        report.warnings.push_back(fmt::format("{}: {}", name, guess));
    }
    return report;
}

} // namespace ddisim::emf
