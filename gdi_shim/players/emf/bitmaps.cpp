#include "players/emf/bitmaps.hpp"

namespace ddisim::emf {
namespace {

/// The four fields that say where a record has a bitmap's header and its bits.
struct BitmapFields {
    explicit BitmapFields(ByteReader& record)
        : whole(record), offsets{record.u32(), record.u32(), record.u32(), record.u32()} {}

    [[nodiscard]] bool isAbsent() const { return offsets[1] == 0; }
    /// With `rows`, the bits are only that many of the header's.
    [[nodiscard]] Bitmap read(ColorTable table, std::optional<std::uint32_t> rows = {}) const {
        if (isAbsent()) {
            throw CallError("it has no source bitmap");
        }
        ByteReader info = whole.part(offsets[0], offsets[1]);
        return DibHeader(info, table).read(whole.part(offsets[2], offsets[3]), rows);
    }

    ByteReader whole;
    std::array<std::uint32_t, 4> offsets;
};

/// What follows the source's corner in BitBlt's record, and in those that are modelled on it.
struct SourceFields {
    explicit SourceFields(ByteReader& record)
        : transform(record.transform()), background(record.u32()), usage(record.u32()),
          bitmap(record) {}

    [[nodiscard]] BltRect inPixels(BltRect logical) const {
        return {forward(transform, logical.corner),
                {logical.size.x * transform.m11, logical.size.y * transform.m22}};
    }

    Transform transform;
    COLORREF background;
    std::uint32_t usage;
    BitmapFields bitmap;
};

struct MaskFields {
    explicit MaskFields(ByteReader& record) : origin{record.i32(), record.i32()} {
        record.u32();
        if (const BitmapFields fields(record); !fields.isAbsent()) {
            bitmap = fields.read(ColorTable::None);
        }
    }

    [[nodiscard]] std::optional<BltCall::Mask> where(ColorValue bit) const {
        return bitmap ? std::optional(BltCall::Mask{&*bitmap, origin, bit}) : std::nullopt;
    }

    Pixel origin;
    std::optional<Bitmap> bitmap;
};

/// MaskBlt has one operation for where its mask is 1, and one in the top byte for the rest.
void playMasked(BltCall call, const MaskFields& mask, Context& context) {
    call.mask = mask.where(1);
    blt(context, call);
    if (mask.bitmap) {
        call.mask = mask.where(0);
        call.rop3 >>= 8;
        blt(context, call);
    }
}

void playBlt(RecordType type, ByteReader& record, Playback& playback) {
    const BltRect to{record.point(), record.point()};
    const std::uint32_t operation = record.u32();
    if ((type == RecordType::BitBlt || type == RecordType::StretchBlt) &&
        withoutSource(operation)) {
        playback.dc.patBlt(to.corner, to.size, operation);
        return;
    }
    const WorldPoint corner = record.point();
    const SourceFields fields(record);
    const bool stretches = type != RecordType::BitBlt && type != RecordType::MaskBlt;
    if (type == RecordType::MaskBlt && fields.bitmap.isAbsent()) { // The mask will do for one.
        const MaskFields mask(record);
        if (!mask.bitmap) {
            playback.dc.patBlt(to.corner, to.size, operation);
            return;
        }
        const BltRect from{{1.0 * mask.origin.x, 1.0 * mask.origin.y}, to.size};
        playMasked({placeOf(to), *mask.bitmap, from, operation}, mask, playback.context());
        return;
    }
    const Bitmap source = fields.bitmap.read(colorTableOf(fields.usage));
    BltCall call{placeOf(to), source,
                 fields.inPixels({corner, stretches ? record.point() : to.size})};
    if (type == RecordType::AlphaBlend) {
        call.blend = {static_cast<std::uint8_t>(operation >> 16),
                      (operation >> 24 & 1) != 0 && source.format().depth == 32};
    } else if (type == RecordType::TransparentBlt) {
        call.transparent = colorOfRef(operation);
    } else {
        call.rop3 = operation;
    }
    type == RecordType::MaskBlt ? playMasked(call, MaskFields(record), playback.context())
                                : blt(playback.context(), call);
}

void playParallelogram(ByteReader& record, Context& context) {
    const BltPlace place{record.point(), record.point(), record.point()};
    const BltRect from{record.point(), record.point()};
    const SourceFields fields(record);
    const MaskFields mask(record);
    blt(context, {.place = place,
                  .source = fields.bitmap.read(colorTableOf(fields.usage)),
                  .from = fields.inPixels(from),
                  .mask = mask.where(1)});
}

void playDib(RecordType type, ByteReader& record, Playback& playback) {
    const WorldPoint corner = record.point();
    const BltRect from{record.point(), record.point()};
    const BitmapFields fields(record);
    const std::uint32_t usage = record.u32();
    if (type == RecordType::SetDiBitsToDevice) {
        const std::uint32_t firstRow = record.u32();
        copyDibRows(playback.context(), corner, pixelInLogicalUnits(playback.context()),
                    fields.read(colorTableOf(usage), record.u32()), firstRow, from);
    } else if (const std::uint32_t rop3 = record.u32(); withoutSource(rop3)) {
        playback.dc.patBlt(corner, record.point(), rop3);
    } else {
        stretchDib(playback.context(), {corner, record.point()}, fields.read(colorTableOf(usage)),
                   from, rop3);
    }
}

void playGradient(ByteReader& record, Context& context) {
    enum class Mode : std::uint32_t { Across, Down, Triangles };
    const std::uint32_t count = record.u32();
    const std::uint32_t figures = record.u32();
    const Mode mode =
        inRange(static_cast<Mode>(record.u32()), Mode::Across, Mode::Triangles, "kind of gradient");
    const std::vector<GradientCorner> corners = record.list(count, 16, "corners", [&] {
        const auto level = [&] { return static_cast<std::uint8_t>(record.u16() >> 8); };
        const GradientCorner corner{record.point(), {level(), level(), level()}};
        level(); // Its alpha.
        return corner;
    });
    const auto next = [&] {
        const std::uint32_t index = record.u32();
        if (index >= corners.size()) {
            throw CallError(fmt::format("it names corner {}, but has {}", index, corners.size()));
        }
        return corners[index];
    };
    for (std::uint32_t left = figures; left != 0; --left) {
        if (const GradientCorner first = next(); mode == Mode::Triangles) {
            fillGradient(context, {first, next(), next()});
        } else {
            fillGradient(context, first, next(), mode == Mode::Down);
        }
    }
}

} // namespace

bool playBitmap(RecordType type, ByteReader& record, Playback& playback) {
    switch (type) {
    case RecordType::SetStretchBltMode:
        playback.dc.setStretchMode(static_cast<DeviceContext::StretchMode>(record.i32()));
        return true;
    case RecordType::BitBlt:
    case RecordType::StretchBlt:
    case RecordType::MaskBlt:
    case RecordType::AlphaBlend:
    case RecordType::TransparentBlt:
        record.rect(); // Each of these starts with its bounds.
        playBlt(type, record, playback);
        return true;
    case RecordType::PlgBlt:
        record.rect();
        playParallelogram(record, playback.context());
        return true;
    case RecordType::SetDiBitsToDevice:
    case RecordType::StretchDiBits:
        record.rect();
        playDib(type, record, playback);
        return true;
    case RecordType::GradientFill:
        record.rect();
        playGradient(record, playback.context());
        return true;
    default:
        return false;
    }
}

} // namespace ddisim::emf
