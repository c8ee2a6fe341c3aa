// Objects: paths, clips, pens and brushes.

#include "dll/objects/objects.hpp"

#include <utility>

namespace ddisim::dll {

Address Objects::lendCopy(Scope& scope, std::span<const std::uint8_t> bytes,
                          AddressSpace::Object object) {
    const auto copy = scope.keep(std::make_shared<Bytes>(bytes.begin(), bytes.end()));
    copy->resize(roundedUp(copy->size(), 4));
    return memory_.open({*copy, copy, object});
}

/// GDI's own points are shown in place, so that the kit sees it if they are changed. The driver's
/// move as it adds to them, and whole pixels are a copy already.
Address Objects::lendPoints(Scope& scope, PATHOBJ* path, const PATHDATA& record) {
    const PathObject& object = PathObject::of(path);
    if (record.count == 0 || object.isDriversOwn() || object.givesIntegers()) {
        return record.count == 0 ? 0 : lendCopy(scope, bytesOf(record.pptfx, record.count));
    }
    auto* points = const_cast<POINTFIX*>(object.path().points().data());
    Address& first = lentOnce_[points];
    if (first == 0) {
        first = memory_.open({bytesOf(points, object.path().points().size()),
                              scope.keep(std::make_shared<bool>()),
                              {&typeid(POINTFIX), points}});
    }
    return first + static_cast<Address>(record.pptfx - points) * sizeof(POINTFIX);
}

void* Objects::disown(Address address, const std::type_info& type) {
    const AddressSpace::Window* window = memory_.windowAt(address);
    if (window == nullptr || window->object.type == nullptr || *window->object.type != type) {
        return address == 0 ? nullptr : this; // GDI will complain of it.
    }
    void* object = window->object.pointer;
    if (adopted_.contains(object) && window->owner.use_count() > 1) {
        throw Crash("it deleted an object that GDI was using");
    }
    keptAttrs_.erase(static_cast<PATHOBJ*>(object));
    adopted_.erase(object);
    return object;
}

/// A driver may make a simple clip of its own, or change a copy of GDI's.
void Objects::borrow(Scope& scope, Address address, CLIPOBJ*& clip) {
    clip = known<CLIPOBJ>(scope, address);
    if (clip != nullptr) {
        return;
    }
    clip = &scope.make<ClipObject>();
    memory_.read(address, bytesOf(clip));
    if (isComplex(clip)) {
        throw Crash(fmt::format("it gave {:#x} as a complex CLIPOBJ, but that is not one of GDI's",
                                address));
    }
}

Address Objects::lend(Scope& scope, LINEATTRS* attrs) {
    LINEATTRS shown = *attrs;
    if (attrs->pstyle != nullptr) {
        disguise(shown.pstyle, lendCopy(scope, bytesOf(attrs->pstyle, attrs->cstyle)));
    }
    const Address address = lendCopy(scope, codec_.encode(shown));
    scope.afterwards([this, attrs, address] {
        attrs->elStyleState = codec_.read<LINEATTRS>(address).elStyleState;
    });
    return address;
}

LINEATTRS* Objects::readAttrs(Scope& scope, Address address) {
    LINEATTRS& attrs = scope.make(codec_.read<LINEATTRS>(address));
    const Address style = addressIn(std::exchange(attrs.pstyle, nullptr));
    if (style != 0 && attrs.cstyle != 0) {
        memory_.check(style, sizeof(FLOAT_LONG) * attrs.cstyle);
        attrs.pstyle = scope.make(std::vector<FLOAT_LONG>(attrs.cstyle)).data();
        memory_.read(style, bytesOf(attrs.pstyle, attrs.cstyle));
    }
    return &attrs;
}

void Objects::writeStyleState(Address attrs, LONG state) {
    auto shown = codec_.read<LINEATTRS>(attrs);
    shown.elStyleState.l = state;
    codec_.write(attrs, shown);
}

void Objects::borrow(Scope& scope, Address address, LINEATTRS*& attrs) {
    attrs = readAttrs(scope, address);
    scope.afterwards([this, address, attrs, before = attrs->elStyleState.l] {
        if (attrs->elStyleState.l != before) {
            writeStyleState(address, attrs->elStyleState.l);
        }
    });
}

LINEATTRS* Objects::keepAttrs(Scope& scope, PATHOBJ* path, Address attrs) {
    LINEATTRS* kept = attrs == 0 ? nullptr : readAttrs(scope, attrs);
    keptAttrs_[path] = {attrs, kept, kept == nullptr ? 0 : kept->elStyleState.l};
    return kept;
}

void Objects::returnStyleState(PATHOBJ* path) {
    const auto found = keptAttrs_.find(path);
    if (found == keptAttrs_.end() || found->second.attrs == nullptr) {
        return;
    }
    auto& [address, attrs, state] = found->second;
    if (std::exchange(state, attrs->elStyleState.l) != attrs->elStyleState.l) {
        writeStyleState(address, state);
    }
}

void Objects::endCall() {
    for (const auto& [path, kept] : keptAttrs_) {
        PathObject::of(path).clipLines.stop();
    }
    keptAttrs_.clear();
    lentOnce_.clear();
}

/// DrvRealizeBrush is given the same BRUSHOBJ as the call that led to it.
Address Objects::lend(Scope& scope, BRUSHOBJ* brush) {
    if (Address& address = lentOnce_[brush]; memory_.windowAt(address) == nullptr) {
        address = lendCopy(scope, codec_.encode(*brush), {&typeid(BRUSHOBJ), brush});
        showRealization(brush);
    }
    return lentOnce_[brush];
}

Address Objects::showRealization(BRUSHOBJ* brush) {
    const Address realization =
        brush->pvRbrush == nullptr ? 0 : memory_.open(BrushObject::of(brush).realization());
    if (const auto lent = lentOnce_.find(brush); lent != lentOnce_.end()) {
        auto shown = codec_.read<BRUSHOBJ>(lent->second);
        disguise(shown.pvRbrush, realization);
        codec_.write(lent->second, shown);
    }
    return realization;
}

/// A driver may make a solid brush of its own, or change the colour of GDI's.
void Objects::borrow(Scope& scope, Address address, BRUSHOBJ*& brush) {
    const auto color = static_cast<ULONG>(memory_.load(address, sizeof(ULONG)));
    brush = known<BRUSHOBJ>(scope, address);
    if (brush != nullptr && brush->iSolidColor == color) {
        return;
    }
    if (color == kPatternColor) {
        throw Crash(
            fmt::format("it gave {:#x} as a pattern brush, but that is not one of GDI's", address));
    }
    BrushObject& solid = *scope.keep(std::make_shared<BrushObject>());
    solid.showSolid(color, kBlack);
    brush = &solid;
}

Address Objects::lend(Scope& scope, XLATEOBJ* colors) {
    XLATEOBJ shown = *colors;
    if (colors->pulXlate != nullptr) {
        disguise(shown.pulXlate, lendCopy(scope, bytesOf(colors->pulXlate, colors->cEntries)));
    }
    return lendCopy(scope, codec_.encode(shown), {&typeid(XLATEOBJ), colors});
}

} // namespace ddisim::dll
