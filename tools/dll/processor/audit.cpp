#include "dll/processor/audit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

namespace ddisim::dll {
namespace {

struct KeptRegister {
    Cpu::Register which;
    std::string_view narrowName;
    std::string_view wideName;
};

constexpr auto kKeptRegisters = std::to_array<KeptRegister>({{Cpu::Register::Bx, "ebx", "rbx"},
                                                             {Cpu::Register::Bp, "ebp", "rbp"},
                                                             {Cpu::Register::Si, "esi", "rsi"},
                                                             {Cpu::Register::Di, "edi", "rdi"},
                                                             {Cpu::Register::R12, "", "r12"},
                                                             {Cpu::Register::R13, "", "r13"},
                                                             {Cpu::Register::R14, "", "r14"},
                                                             {Cpu::Register::R15, "", "r15"}});
constexpr int kFirstKeptXmm = 6;
constexpr std::uint8_t kStackPaint = 0xCD;

/// No address that the guest has, and different for each register.
constexpr std::uint64_t markFor(std::size_t index, bool wide) {
    return (wide ? 0xFEED5AFE00000000 : 0) | (0xFEED5A00 + index);
}

} // namespace

Audit::Audit(Cpu& cpu, std::size_t wordSize, std::span<std::uint8_t> stack, Address bottom,
             Address top)
    : cpu_(cpu), wide_(wordSize == 8), allowed_(kernelStackBytes(wordSize)),
      deep_(stack.first(top - bottom - allowed_)), bottom_(bottom), top_(top), lowest_(top),
      floatState_(cpu.floatState()) {
    std::ranges::fill(deep_, kStackPaint);
}

Audit::Saved Audit::beforeCall() {
    Saved saved{};
    for (std::size_t i = 0; i < (wide_ ? kKeptRegisters.size() : 4); ++i) {
        saved.words.at(i) = cpu_.get(kKeptRegisters.at(i).which);
        cpu_.set(kKeptRegisters.at(i).which, markFor(i, wide_));
    }
    for (std::size_t i = 0; wide_ && i < saved.vectors.size(); ++i) {
        const int number = kFirstKeptXmm + static_cast<int>(i);
        saved.vectors.at(i) = cpu_.xmm(number);
        cpu_.setXmm(number, {markFor(i, true), ~markFor(i, true)});
    }
    return saved;
}

void Audit::afterCall(const Saved& saved) {
    const auto note = [&](std::string_view name) {
        lapses.push_back(
            {Hazard::Kind::Register,
             fmt::format("changed the register {}, which its caller needs kept", name)});
    };
    for (std::size_t i = 0; i < (wide_ ? kKeptRegisters.size() : 4); ++i) {
        const KeptRegister& kept = kKeptRegisters.at(i);
        if (cpu_.get(kept.which) != markFor(i, wide_)) {
            note(wide_ ? kept.wideName : kept.narrowName);
        }
        cpu_.set(kept.which, saved.words.at(i));
    }
    for (std::size_t i = 0; wide_ && i < saved.vectors.size(); ++i) {
        const int number = kFirstKeptXmm + static_cast<int>(i);
        if (cpu_.xmm(number) != Cpu::Wide{markFor(i, true), ~markFor(i, true)}) {
            note(fmt::format("xmm{}", number));
        }
        cpu_.setXmm(number, saved.vectors.at(i));
    }
    checkFloatState();
    checkStack();
}

void Audit::checkFloatState() {
    const Cpu::FloatState now = cpu_.floatState();
    if (now.sseModes != floatState_.sseModes) {
        lapses.push_back({Hazard::Kind::Register,
                          "changed the modes in the register MXCSR, which its caller needs kept"});
        floatState_.sseModes = now.sseModes;
    }
    if (now != floatState_) {
        lapses.push_back({Hazard::Kind::Register,
                          "changed the x87 or MMX state, which is the application's, outside "
                          "EngSaveFloatingPointState and EngRestoreFloatingPointState"});
        floatState_ = now;
    }
}

void Audit::checkStack() {
    // Each byte is the same as the next, and the first is as it was.
    if (deep_[0] != kStackPaint || std::memcmp(deep_.data(), &deep_[1], deep_.size() - 1) != 0) {
        const auto touched =
            std::ranges::find_if(deep_, [](std::uint8_t byte) { return byte != kStackPaint; });
        noteStackPointer(bottom_ + static_cast<Address>(touched - deep_.begin()));
    }
    if (top_ - lowest_ <= allowed_) {
        return;
    }
    lapses.push_back(tooMuchStack(top_ - lowest_, allowed_));
    // A call within a call has its callers' frames above it, which must stay.
    const Address live = std::min<Address>(cpu_.get(Cpu::Register::Sp) - bottom_, deep_.size());
    std::ranges::fill(deep_.first(live), kStackPaint);
    lowest_ = top_;
}

} // namespace ddisim::dll
