#pragma once

#include "dll/objects/codec.hpp"
#include "dll/objects/scope.hpp"
#include "engine/brush_object.hpp"
#include "engine/engine.hpp"

namespace ddisim::dll {

/// GDI's objects on both sides of the boundary. The guest is lent a window that stands for each.
/// What it hands back is believed only if it is such a window, or a structure that has been
/// checked.
class Objects {
public:
    Objects(AddressSpace& memory, Codec& codec) : memory_(memory), codec_(codec) {}

    // To the guest, for as long as a scope lasts. None takes null.

    Address lend(Scope& scope, SURFOBJ* surface);
    Address lend(Scope& scope, BRUSHOBJ* brush);
    Address lend(Scope& scope, XLATEOBJ* colors);
    Address lend(Scope& scope, LINEATTRS* attrs);
    template <class Plain>
        requires kIsOneOf<Plain, PATHOBJ, CLIPOBJ, XFORMOBJ, PALOBJ>
    Address lend(Scope& scope, Plain* object) {
        return view(scope.keep(std::make_shared<bool>()), object);
    }
    template <class Plain>
        requires kIsOneOf<Plain, RECTL, POINTL>
    Address lend(Scope& scope, Plain* value) {
        return lendCopy(scope, bytesOf(value));
    }
    Address lendCopy(Scope& scope, std::span<const std::uint8_t> bytes,
                     AddressSpace::Object object = {});
    /// The points of one of a path's records.
    Address lendPoints(Scope& scope, PATHOBJ* path, const PATHDATA& record);

    // From the guest. None takes 0, and each throws a Crash for what is not such an object.

    /// GDI is not given its bits until reach() has checked those that it will touch.
    void borrow(Scope& scope, Address address, SURFOBJ*& surface);
    void reach(Scope& scope, SURFOBJ* borrowed, const Rect& area);
    void borrow(Scope& scope, Address address, BRUSHOBJ*& brush);
    void borrow(Scope& scope, Address address, CLIPOBJ*& clip);
    void borrow(Scope& scope, Address address, LINEATTRS*& attrs);
    template <class Object>
        requires kIsOneOf<Object, PATHOBJ, XFORMOBJ, PALOBJ, XLATEOBJ>
    void borrow(Scope& scope, Address address, Object*& object) {
        object = known<Object>(scope, address);
        if (object == nullptr) {
            throw Crash(fmt::format(
                "it gave {:#x} as one of GDI's objects, but that is none of the kind", address));
        }
    }

    /// Null unless the address is a window that stands for one.
    template <class Object>
    Object* known(Scope& scope, Address address) {
        const AddressSpace::Window* window = memory_.windowAt(address);
        if (window == nullptr || window->object.type == nullptr ||
            *window->object.type != typeid(Object)) {
            return nullptr;
        }
        scope.keep(window->owner.lock());
        return static_cast<Object*>(window->object.pointer);
    }

    // What the driver makes, and later deletes.

    /// A path or a clip.
    template <class Plain>
    Address adopt(Plain* object) {
        return object == nullptr ? 0 : view(adopted_[object] = std::make_shared<bool>(), object);
    }
    /// Returns what to give EngDeletePath or EngDeleteClip.
    void* disown(Address address, const std::type_info& type);

    /// The top row of bits that the guest has provided, and where the guest has it.
    struct Bits {
        std::shared_ptr<std::uint8_t> topRow = {};
        Address address = 0;
        /// A banked bitmap is larger than its memory. `topRow` is then only a placeholder.
        bool banked = false;
    };
    Bits pinBits(Address topRow, std::int64_t stride, SIZEL size, ULONG format);
    /// Makes or updates the guest's SURFOBJ, and returns its address. 0 if there is no such
    /// surface.
    Address mirror(void* surface, const Bits& bits);
    Address mirror(void* surface) { return mirror(surface, {}); }
    void forget(void* surface) { surfaces_.erase(surface); }

    /// Brings the guest's BRUSHOBJ up to date, and returns its pvRbrush.
    Address showRealization(BRUSHOBJ* brush);

    /// GDI keeps a LINEATTRS while it enumerates clipped lines, and stores the last style state
    /// there.
    LINEATTRS* keepAttrs(Scope& scope, PATHOBJ* path, Address attrs);
    void returnStyleState(PATHOBJ* path);

    /// Forgets all that was good for one call from GDI only.
    void endCall();

private:
    struct Mirror {
        std::shared_ptr<Bytes> bytes;
        Address address = 0;
        Bytes shown; ///< What we last wrote. The driver may have changed it since.
        std::vector<Bits> bits;
        Address bankedBits = 0; ///< Its pvBits and pvScan0, which GDI's own SURFOBJ goes without.
        Address bankedTopRow = 0;
    };
    struct KeptAttrs {
        Address address;
        LINEATTRS* attrs;
        LONG state;
    };

    /// For an object whose public part has no pointer, and so needs no copy.
    template <class Plain>
    Address view(const std::shared_ptr<void>& owner, Plain* object) {
        return memory_.open({bytesOf(object), owner, {&typeid(Plain), object}});
    }
    SURFOBJ shownAs(const Surface& surface, const Bits& bits);
    LINEATTRS* readAttrs(Scope& scope, Address address);
    void writeStyleState(Address attrs, LONG state);

    AddressSpace& memory_;
    Codec& codec_;
    std::map<const void*, Mirror> surfaces_;
    std::map<const void*, std::shared_ptr<void>> adopted_;
    std::map<const void*, Address> lentOnce_; ///< Brushes and paths' points, by our address.
    std::map<PATHOBJ*, KeptAttrs> keptAttrs_;
};

} // namespace ddisim::dll
