#pragma once

// How a C++ function becomes one that the guest can import. Its prototype says all: each
// parameter's type says how to take that argument, and the same description serves x86 and x64.

#include "dll/host.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::dll {

/// A parameter or result that stays the guest's address. The service must check it before use.
struct Pointer {
    Address address = 0;
};

/// The arguments of one call from the guest. A service that has a Frame& parameter is given this.
struct Frame {
    Frame(Host& caller, Address arguments)
        : host(caller), memory(caller.machine.memory), next(arguments) {}

    /// A copy of the guest's array, which is written back if the service changes it. Null stays
    /// null.
    template <class Item>
    Item* array(Pointer at, std::uint64_t count) {
        if (at.address == 0) {
            return nullptr;
        }
        memory.check(at.address, count * sizeof(Item));
        const auto bytes = bytesOf(scope.make(std::vector<Item>(count + 1)).data(), count);
        memory.read(at.address, bytes);
        scope.afterwards([this, at, bytes, before = Bytes(bytes.begin(), bytes.end())] {
            if (!std::ranges::equal(bytes, before)) {
                memory.write(at.address, bytes);
            }
        });
        return reinterpret_cast<Item*>(bytes.data());
    }

    /// The same, for an array that must be there.
    template <class Item>
    Item* needed(Pointer at, std::uint64_t count) {
        if (at.address == 0 && count != 0) {
            throw Crash("it gave a null pointer for a buffer");
        }
        return array<Item>(at, count);
    }

    /// A string of 1- or 2-byte characters, without its end.
    std::u16string string(Pointer at, std::size_t unit = 1, std::uint64_t longest = ~0ULL);

    /// The next argument, which has that many bytes.
    std::uint64_t word(std::size_t size) {
        return memory.load(std::exchange(next, next + roundedUp(size, wordSize())), size);
    }
    [[nodiscard]] std::size_t wordSize() const { return host.machine.wordSize; }

    template <class Type>
    Type take(bool nullable);
    template <class Type>
    void give(Type result);

    Host& host;
    AddressSpace& memory;
    Scope scope;
    Address next;
    int taken = 0;
};

template <class Type>
constexpr std::size_t guestSizeOf(std::size_t wordSize) {
    if constexpr (std::is_pointer_v<Type> || kIsOneOf<Type, Pointer, SIZE_T>) {
        return wordSize;
    } else {
        return sizeof(Type);
    }
}

template <class Type>
Type Frame::take([[maybe_unused]] bool nullable) {
    if constexpr (std::is_same_v<Type, Frame&>) {
        return *this;
    } else {
        const std::uint64_t bits = word(guestSizeOf<Type>(wordSize()));
        ++taken;
        Type value{};
        if constexpr (!std::is_pointer_v<Type> || std::is_same_v<Type, DHSURF>) {
            std::ranges::copy_n(reinterpret_cast<const std::uint8_t*>(&bits),
                                std::ssize(bytesOf(&value)), bytesOf(&value).begin());
        } else if constexpr (GdiHandle<Type> || std::is_same_v<Type, HANDLE>) {
            value = static_cast<Type>(host.codec.toHost(bits));
        } else if (bits == 0) {
            if (!nullable) {
                throw Crash(fmt::format("it gave a null pointer as argument {}", taken));
            }
        } else if constexpr (requires { host.objects.borrow(scope, bits, value); }) {
            host.objects.borrow(scope, bits, value);
        } else {
            value = array<std::remove_pointer_t<Type>>({bits}, 1);
        }
        return value;
    }
}

template <class Type>
void Frame::give(Type result) {
    std::uint64_t bits = 0;
    if constexpr (std::is_same_v<Type, Pointer>) {
        bits = result.address;
    } else if constexpr (GdiHandle<Type> || std::is_same_v<Type, HANDLE>) {
        bits = host.codec.toGuest(result);
    } else if constexpr (kIsOneOf<Type, PATHOBJ*, CLIPOBJ*>) {
        bits = host.objects.adopt(result);
    } else {
        bits = static_cast<std::make_unsigned_t<Type>>(result);
    }
    host.machine.cpu().set(Cpu::Register::Ax, bits);
    if (guestSizeOf<Type>(wordSize()) > wordSize()) {
        host.machine.cpu().set(Cpu::Register::Dx, bits >> 32);
    }
}

struct Service {
    std::string_view name;
    std::function<void(Frame&)> run;
    bool callerPops = false; ///< It is cdecl, not stdcall.
};

template <class Result, class Invoke>
void giveResultOf(Frame& frame, Invoke&& invoke) {
    if constexpr (std::is_void_v<Result>) {
        invoke();
    } else {
        frame.give(invoke());
    }
}

/// `nullable` lists the pointer arguments that may be null, counting from 1.
template <class Result, class... Parameters>
Service service(std::string_view name, Result (*function)(Parameters...),
                std::initializer_list<int> nullable = {}) {
    unsigned mask = 0;
    for (const int position : nullable) {
        mask |= 1U << (position - 1);
    }
    return {name, [=](Frame& frame) {
                // Braces take the arguments in order.
                std::tuple<Parameters...> arguments{
                    frame.take<Parameters>((mask >> frame.taken & 1) != 0)...};
                giveResultOf<Result>(frame, [&] { return std::apply(function, arguments); });
            }};
}

template <class Function>
Service cdeclService(std::string_view name, Function* function) {
    Service made = service(name, function);
    made.callerPops = true;
    return made;
}

/// For a function that looks at none of its arguments.
template <class Result, class... Parameters>
Service blindService(std::string_view name, Result (*function)(Parameters...)) {
    return {name, [=](Frame& frame) {
                (frame.word(guestSizeOf<Parameters>(frame.wordSize())), ...);
                giveResultOf<Result>(frame, [&] { return function(Parameters{}...); });
            }};
}

#define DDISIM_SERVICE(name, ...) service(#name, name, {__VA_ARGS__})
#define DDISIM_BLIND_SERVICE(name) blindService(#name, name)

std::span<const Service> gdiServices();
std::span<const Service> drawingServices();
std::span<const Service> floatServices();
std::span<const Service> runtimeServices();

/// Machine code for a compiler's helper that follows no calling convention. Empty for any other
/// name.
std::string_view helperCode(std::string_view name, std::size_t wordSize);

} // namespace ddisim::dll
