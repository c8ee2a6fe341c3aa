#pragma once

#include "dll/guest.hpp"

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

    enum class Register { Ax, Cx, Dx, Sp, R8, R9 };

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

    /// Runs as far as a HLT instruction, or throws a Crash.
    virtual void run(Address start) = 0;
    /// The instruction that ended the last run.
    [[nodiscard]] virtual Address stoppedAt() const = 0;
};

} // namespace ddisim::dll
