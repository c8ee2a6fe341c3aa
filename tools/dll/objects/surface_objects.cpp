// Objects: surfaces, and their bits.

#include "dll/objects/objects.hpp"

namespace ddisim::dll {
namespace {

bool isBitmapShape(SIZEL size, ULONG format) {
    return depthOf(format) != 0 && std::min(size.cx, size.cy) >= 1 &&
           std::max(size.cx, size.cy) <= limits::kSurfaceSide;
}

std::int64_t rowBytesOf(SIZEL size, ULONG format) {
    return (std::int64_t{size.cx} * depthOf(format) + 7) / 8;
}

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
    const auto lowest =
        memory_.pin(topRow - below, span + static_cast<std::uint64_t>(rowBytesOf(size, format)));
    return {{lowest, lowest.get() + below}, topRow};
}

/// Without `bits`, they are GDI's own.
Bytes Objects::encodeSurface(const Surface& surface, const Bits& bits) {
    SURFOBJ shown = surface;
    if (surface.hasBits()) {
        const Address shift = bits.address != 0 ? bits.address - addressIn(bits.topRow.get())
                                                : memory_.open(surface.memory) -
                                                      addressIn(surface.memory.bytes().data());
        disguise(shown.pvBits, addressIn(surface.pvBits) + shift);
        disguise(shown.pvScan0, addressIn(surface.pvScan0) + shift);
    }
    return codec_.encode(shown);
}

Address Objects::mirror(void* surface, const Bits& bits) {
    const Surface* ours = Engine::current().surfaces.find(surface);
    if (ours == nullptr) {
        return 0;
    }
    Mirror& mirror = surfaces_[surface];
    if (bits.address != 0) {
        mirror.bits.push_back(bits); // GDI may still have a view of the earlier ones.
    }
    Bytes now = encodeSurface(*ours, mirror.bits.empty() ? Bits{} : mirror.bits.back());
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
    return lendCopy(scope,
                    encodeSurface(*static_cast<Surface*>(surface), {})); // A brush's pattern.
}

/// A driver may point a bitmap's SURFOBJ at other bits before it asks GDI to draw, so GDI is given
/// what the structure says now.
void Objects::borrow(Scope& scope, Address address, SURFOBJ*& surface) {
    SURFOBJ& given = scope.make(codec_.read<SURFOBJ>(address));
    surface = &given;
    if (Engine::current().surfaces.find(given.hsurf) == nullptr) {
        throw Crash(fmt::format("it gave {:#x} as a SURFOBJ, but that is not one of its surfaces",
                                address));
    }
    const Address topRow = addressIn(given.pvScan0);
    if (!isBitmapShape(given.sizlBitmap, given.iBitmapFormat) ||
        (topRow != 0 && std::abs(std::int64_t{given.lDelta}) <
                            rowBytesOf(given.sizlBitmap, given.iBitmapFormat))) {
        throw Crash("it gave a SURFOBJ whose size, format or lDelta is impossible");
    }
    given.pvBits = nullptr;
    given.pvScan0 =
        scope.keep(pinBits(topRow, given.lDelta, given.sizlBitmap, given.iBitmapFormat).topRow)
            .get();
}

} // namespace ddisim::dll
