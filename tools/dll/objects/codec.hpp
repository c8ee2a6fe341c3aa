#pragma once

#include "dll/objects/structures.hpp"
#include "dll/processor/address_space.hpp"

#include <cstring>
#include <utility>

namespace ddisim::dll {

template <class Type, class... Others>
inline constexpr bool kIsOneOf = (std::is_same_v<Type, Others> || ...);

/// GDI's handles. Ours are addresses, which the guest must neither see nor be able to forge.
template <class Type>
concept GdiHandle = kIsOneOf<Type, HSURF, HBITMAP, HDEV, HPALETTE, HSEMAPHORE, PEVENT>;

/// Any other pointer in a structure holds the guest's address, in disguise.
template <class Pointer>
void disguise(Pointer& field, Address address) {
    field = reinterpret_cast<Pointer>(address);
}
template <class Pointer>
Address addressIn(Pointer field) {
    return reinterpret_cast<Address>(field);
}

template <class Item>
std::span<std::uint8_t> bytesOf(Item* items, std::size_t count = 1) {
    return {reinterpret_cast<std::uint8_t*>(items),
            count * sizeof(Item)}; // NOLINT(bugprone-sizeof-expression)
}

/// Turns handles and structures into the guest's form, and back.
class Codec {
public:
    Codec(AddressSpace& memory, std::size_t wordSize) : memory_(memory), wordSize_(wordSize) {}

    Address toGuest(void* handle) {
        if (handle == nullptr) {
            return 0;
        }
        const auto [entry, added] = numbers_.emplace(handle, kFirstHandle + 4 * handles_.size());
        if (added) {
            handles_.push_back(handle);
        }
        return entry->second;
    }

    /// A number that we never gave out becomes a handle that no service will find.
    void* toHost(Address handle) {
        const Address index = (handle - kFirstHandle) / 4;
        if (index < handles_.size() && handle % 4 == 0) {
            return handles_[index];
        }
        return handle == 0 ? nullptr : &numbers_;
    }

    [[nodiscard]] bool gaveOut(void* handle) const { return numbers_.contains(handle); }

    template <class Structure>
    std::vector<std::uint8_t> encode(Structure value) {
        std::vector<std::uint8_t> bytes(sizeof value);
        bytes.resize(
            layOut(value, [&]<class Field>(Field& field, std::size_t offset, std::size_t size) {
                if constexpr (std::is_pointer_v<Field>) {
                    Address word = addressIn(field);
                    if constexpr (GdiHandle<Field>) {
                        word = toGuest(field);
                    }
                    std::memcpy(&bytes[offset], &word, size);
                } else {
                    std::memcpy(&bytes[offset], field.data(), size);
                }
            }));
        return bytes;
    }

    template <class Structure>
    Structure read(Address address) {
        Structure value{};
        layOut(value, [&]<class Field>(Field& field, std::size_t offset, std::size_t size) {
            if constexpr (GdiHandle<Field>) {
                field = static_cast<Field>(toHost(memory_.load(address + offset, size)));
            } else if constexpr (std::is_pointer_v<Field>) {
                disguise(field, memory_.load(address + offset, size));
            } else {
                memory_.read(address + offset, field);
            }
        });
        return value;
    }

    template <class Structure>
    void write(Address address, const Structure& value) {
        memory_.write(address, encode(value));
    }

    template <class Structure>
    ULONG sizeOf() {
        return static_cast<ULONG>(encode(Structure{}).size());
    }

private:
    static constexpr Address kFirstHandle = 0xE0000000;

    /// Calls visit(field, offset, size) for each pointer, and with its bytes for any other field.
    /// Returns the structure's size.
    template <class Structure, class Visit>
    std::size_t layOut(Structure& value, Visit&& visit) {
        std::size_t offset = 0;
        const auto place = [&](auto&& field, std::size_t size, std::size_t alignment) {
            offset = roundedUp(offset, alignment);
            visit(field, std::exchange(offset, offset + size), size);
        };
        const auto one = [&]<class Field>(Field& field) {
            if constexpr (std::is_pointer_v<Field>) {
                place(field, wordSize_, wordSize_);
            } else if constexpr (std::is_same_v<Field, std::span<std::uint8_t>>) {
                place(field, field.size(), 4);
            } else {
                place(bytesOf(&field), sizeof field, alignof(Field));
            }
        };
        listFields([&](auto&&... fields) { (one(fields), ...); }, value);
        return roundedUp(offset, wordSize_);
    }

    AddressSpace& memory_;
    std::size_t wordSize_;
    std::vector<void*> handles_;
    std::map<void*, Address> numbers_;
};

} // namespace ddisim::dll
