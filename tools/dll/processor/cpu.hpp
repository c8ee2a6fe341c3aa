#pragma once

#include "dll/guest.hpp"

#include <array>
#include <memory>
#include <span>

namespace ddisim::dll {

/// The emulated processor. Only this interface's one implementation knows of Unicorn.
class Cpu {
public:
    /// All that is not plain memory. Any of these may throw, which run() then does too.
    class Bus {
    public:
        virtual ~Bus() = default;
        virtual std::uint64_t load(Address address, std::size_t size) = 0;
        virtual void store(Address address, std::size_t size, std::uint64_t value) = 0;
        virtual std::uint32_t in(std::uint16_t port, std::uint32_t size) = 0;
        virtual void out(std::uint16_t port, std::uint32_t size, std::uint32_t value) = 0;
        /// Called at each straight stretch of code.
        virtual void enter(Address block) = 0;
    };

    /// Those from R8 on are x64's alone.
    enum class Register { Ax, Cx, Dx, Bx, Sp, Bp, Si, Di, R8, R9, R12, R13, R14, R15 };
    using Wide = std::array<std::uint64_t, 2>;

    /// The x87's, which MMX shares, and the modes of SSE.
    struct FloatState {
        std::uint64_t control = 0;
        std::uint64_t status = 0;
        std::uint64_t tags = 0;
        std::uint64_t lastInstruction = 0;
        std::array<Wide, 8> registers{};
        std::uint64_t sseModes = 0;

        bool operator==(const FloatState&) const = default;
    };

    /// Throws an Error if ddisim was built without an emulator.
    static std::unique_ptr<Cpu> make(std::size_t wordSize, Bus& bus);

    virtual ~Cpu() = default;

    /// Both take whole pages.
    virtual void mapMemory(Address start, std::span<std::uint8_t> bytes, PageRights rights) = 0;
    virtual void mapBus(Address start, std::size_t size) = 0;
    /// Points fs, or gs on x64, at a mapped page. Its second half is used for the segments' table.
    virtual void setThreadBlock(Address page) = 0;

    [[nodiscard]] virtual std::uint64_t get(Register which) const = 0;
    virtual void set(Register which, std::uint64_t value) = 0;
    [[nodiscard]] virtual Wide xmm(int number) const = 0;
    virtual void setXmm(int number, const Wide& value) = 0;
    [[nodiscard]] virtual FloatState floatState() const = 0;
    virtual void setFloatState(const FloatState& state) = 0;

    /// Runs as far as a HLT instruction, or throws a Crash.
    virtual void run(Address start) = 0;
    /// The instruction that ended the last run.
    [[nodiscard]] virtual Address stoppedAt() const = 0;
};

} // namespace ddisim::dll
