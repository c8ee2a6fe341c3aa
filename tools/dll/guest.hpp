#pragma once

// The guest is the driver's code, as the emulated processor runs it.

#include <cstdint>
#include <stdexcept>
#include <string>

namespace ddisim::dll {

/// In the guest's address space.
using Address = std::uint64_t;

inline constexpr std::size_t kPageBytes = 4096;

constexpr std::uint64_t roundedUp(std::uint64_t value, std::uint64_t unit) {
    return (value + unit - 1) / unit * unit;
}

/// What may be done with a page besides reading it.
struct PageRights {
    bool write = false;
    bool execute = false;

    bool operator==(const PageRights&) const = default;
};

/// The guest has done something that it cannot go on from. The message starts with "it".
struct Crash : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The guest has jumped to memory that the processor cannot run.
struct WildJump : Crash {
    WildJump(const std::string& message, Address to) : Crash(message), target(to) {}

    Address target;
};

/// The guest has used up its time.
struct Hang : Crash {
    using Crash::Crash;
};

} // namespace ddisim::dll
