#pragma once

#include "dll/processor/cpu.hpp"
#include "engine/hazard.hpp"

#include <vector>

namespace ddisim::dll {

/// Checks that a call keeps what Windows needs kept: the registers that are its caller's, the x87's
/// state, and most of the stack. Here a lapse does no harm, so it is only noted.
class Audit {
public:
    /// The registers of whatever was running when a call began.
    struct Saved {
        std::array<std::uint64_t, 8> words;
        std::array<Cpu::Wide, 10> vectors;
    };

    /// `stack` lies at `bottom`, and calls start from `top`.
    Audit(Cpu& cpu, std::size_t wordSize, std::span<std::uint8_t> stack, Address bottom,
          Address top);

    /// Puts a mark in each register that a call must keep.
    Saved beforeCall();
    void afterCall(const Saved& saved);
    void noteStackPointer(Address pointer) { lowest_ = std::min(lowest_, pointer); }

    /// For EngSaveFloatingPointState and EngRestoreFloatingPointState.
    void checkFloatState();
    void restoreFloatState() { cpu_.setFloatState(floatState_); }

    /// Each is worded to follow the function's name. Whoever reads them clears them.
    std::vector<Hazard> lapses;

private:
    void checkStack();

    Cpu& cpu_;
    bool wide_;
    std::size_t allowed_;          ///< Bytes of stack.
    std::span<std::uint8_t> deep_; ///< The stack past that, which is painted.
    Address bottom_;
    Address top_;
    Address lowest_;
    Cpu::FloatState floatState_;
};

} // namespace ddisim::dll
