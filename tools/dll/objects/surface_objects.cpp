// Objects: surfaces, and their bits.

#include "dll/objects/objects.hpp"

#include <algorithm>

namespace ddisim::dll {
namespace {

bool isBitmapShape(SIZEL size, ULONG format) {
    return depthOf(format) != 0 && std::min(size.cx, size.cy) >= 1 &&
           std::max(size.cx, size.cy) <= limits::kSurfaceSide;
}

std::int64_t rowBytesOf(SIZEL size, ULONG format) {
    return (std::int64_t{size.cx} * depthOf(format) + 7) / 8;
}

/// What a service is given for a SURFOBJ of the guest's.
struct BorrowedSurface : SURFOBJ {
    Address topRow;
};

} // namespace

Objects::Bits Objects::pinBits(Address topRow, std::int64_t stride, SIZEL size, ULONG format) {
    if (topRow == 0) {
        return {};
    }
    if (!isBitmapShape(size, format)) {
        return {memory_.pin(topRow, 0), topRow}; // GDI will refuse it.
    }
    const auto span = static_cast<std::uint64_t>(std::abs(stride) * (size.cy - 1));
    const std::uint64_t below = stride < 0 ? span : 0;
    try {
        const auto lowest = memory_.pin(
            topRow - below, span + static_cast<std::uint64_t>(rowBytesOf(size, format)));
        return {{lowest, lowest.get() + below}, topRow};
    } catch (const Crash&) {
        // High enough for any bitmap's rows to lie on either side.
        constexpr Address kPlaceholder = Address{1} << 46;
        return {
            {std::shared_ptr<void>(), reinterpret_cast<std::uint8_t*>(kPlaceholder)}, topRow, true};
    }
}

/// Without `bits`, they are GDI's own.
SURFOBJ Objects::shownAs(const Surface& surface, const Bits& bits) {
    SURFOBJ shown = surface;
    if (surface.hasBits()) {
        const Address shift = bits.address != 0 ? bits.address - addressIn(bits.topRow.get())
                                                : memory_.open(surface.memory) -
                                                      addressIn(surface.memory.bytes().data());
        disguise(shown.pvBits, addressIn(surface.pvBits) + shift);
        disguise(shown.pvScan0, addressIn(surface.pvScan0) + shift);
    }
    return shown;
}

Address Objects::mirror(void* surface, const Bits& bits) {
    Surface* ours = Engine::current().surfaces.find(surface);
    if (ours == nullptr) {
        return 0;
    }
    Mirror& mirror = surfaces_[surface];
    if (bits.address != 0) {
        mirror.bits.push_back(bits); // GDI may still have a view of the earlier ones.
    }
    SURFOBJ shown = shownAs(*ours, mirror.bits.empty() ? Bits{} : mirror.bits.back());
    if (bits.banked) {
        mirror.bankedBits = addressIn(shown.pvBits);
        mirror.bankedTopRow = addressIn(shown.pvScan0);
        ours->pvBits = ours->pvScan0 = nullptr;
    } else if (!ours->hasBits() && ours->iType == STYPE_BITMAP) {
        disguise(shown.pvBits, mirror.bankedBits);
        disguise(shown.pvScan0, mirror.bankedTopRow);
    }
    Bytes now = codec_.encode(shown);
    if (!mirror.bytes) {
        mirror.bytes = std::make_shared<Bytes>(now);
        mirror.address = memory_.open({*mirror.bytes, mirror.bytes, {&typeid(SURFOBJ), surface}});
    } else if (now != mirror.shown) {
        std::ranges::copy(now, mirror.bytes->begin());
    }
    mirror.shown = std::move(now);
    return mirror.address;
}

Address Objects::lend(Scope& scope, SURFOBJ* surface) {
    if (const Address address = mirror(surface->hsurf); address != 0) {
        return address;
    }
    // One of GDI's own: a brush's pattern, or the bitmap of a blt.
    return lendCopy(scope, codec_.encode(shownAs(*static_cast<Surface*>(surface), {})));
}

/// A driver may point a bitmap's SURFOBJ at other bits before it asks GDI to draw, so GDI is given
/// what the structure says now.
void Objects::borrow(Scope& scope, Address address, SURFOBJ*& surface) {
    BorrowedSurface& given = scope.make(BorrowedSurface{codec_.read<SURFOBJ>(address), 0});
    surface = &given;
    if (!codec_.gaveOut(given.hsurf)) {
        throw Crash(fmt::format("it gave {:#x} as a SURFOBJ, but that is not one of its surfaces",
                                address));
    }
    const Address topRow = addressIn(given.pvScan0);
    if (!isBitmapShape(given.sizlBitmap, given.iBitmapFormat) ||
        (topRow != 0 && std::abs(std::int64_t{given.lDelta}) <
                            rowBytesOf(given.sizlBitmap, given.iBitmapFormat))) {
        throw Crash("it gave a SURFOBJ whose size, format or lDelta is impossible");
    }
    given.topRow = topRow;
    given.pvBits = given.pvScan0 = nullptr;
}

/// On a banked surface pvScan0 may lie before the memory, and only the rows being drawn are valid.
void Objects::reach(Scope& scope, SURFOBJ* borrowed, const Rect& area) {
    if (borrowed == nullptr || static_cast<BorrowedSurface*>(borrowed)->topRow == 0) {
        return;
    }
    BorrowedSurface& surface = *static_cast<BorrowedSurface*>(borrowed);
    const Rect part = area.intersected({0, 0, surface.sizlBitmap.cx, surface.sizlBitmap.cy});
    if (part.empty()) {
        surface.pvScan0 = &scope.make<std::uint64_t>(); // It has bits, of which none is touched.
        return;
    }
    const auto [upper, lower] = std::minmax(
        {std::int64_t{part.top} * surface.lDelta, std::int64_t{part.bottom - 1} * surface.lDelta});
    const auto first = static_cast<Address>(upper + part.left * depthOf(surface.iBitmapFormat) / 8);
    const auto end =
        static_cast<Address>(lower + rowBytesOf({part.right, 1}, surface.iBitmapFormat));
    const auto pinned = scope.keep(memory_.pin(surface.topRow + first, end - first));
    surface.pvScan0 = reinterpret_cast<void*>(addressIn(pinned.get()) - first);
}

} // namespace ddisim::dll
