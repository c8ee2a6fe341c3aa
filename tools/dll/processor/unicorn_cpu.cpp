#include "dll/processor/cpu.hpp"
#include "dll/processor/signal_net.hpp"
#include "dll/processor/unicorn_library.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

#include <array>
#include <utility>

namespace ddisim::dll {
namespace {

/// An engine that has aborted cannot be closed. A leak checker sees that it is kept on purpose.
thread_local uc_engine* volatile lastWreck = nullptr;

void checkUnicorn(uc_err error) {
    if (error != UC_ERR_OK) {
        throw Error(fmt::format("the emulator failed: {}", unicorn().strerror(error)));
    }
}

std::string describeInterrupt(std::uint32_t number) {
    switch (number) {
    case 0:
        return "it divided by zero, or the quotient overflowed";
    case 3:
        return "it reached a breakpoint";
    case 6:
        return "it ran an invalid instruction";
    case 0x29:
        return "it gave up by __fastfail, as code does when its stack is smashed";
    default:
        return fmt::format("it raised interrupt {:#x}", number);
    }
}

std::string describeAccess(uc_mem_type type, Address address) {
    switch (type) {
    case UC_MEM_FETCH_UNMAPPED:
    case UC_MEM_FETCH_PROT:
        return fmt::format(
            "it jumped or returned to {:#x}, where it has no code; its stack may be smashed",
            address);
    case UC_MEM_WRITE_PROT:
        return fmt::format("it wrote to {:#x}, which is read-only", address);
    default:
        return fmt::format("it {} {:#x}, where it has no memory",
                           type == UC_MEM_WRITE_UNMAPPED ? "wrote to" : "read from", address);
    }
}

class UnicornCpu final : public Cpu {
public:
    UnicornCpu(std::size_t wordSize, Bus& bus) : wide_(wordSize == 8), bus_(bus) {
        SignalNet::install();
        checkUnicorn(unicorn().open(UC_ARCH_X86, wide_ ? UC_MODE_64 : UC_MODE_32, &engine_));
        hookFaults();
        hook(
            UC_HOOK_BLOCK, +[](uc_engine*, Address block, std::uint32_t, UnicornCpu* cpu) {
                cpu->guarded([&] { cpu->bus_.enter(block); }, block);
            });
        hook(
            UC_HOOK_INSN,
            +[](uc_engine*, std::uint32_t port, std::uint32_t size, UnicornCpu* cpu) {
                std::uint32_t value = 0;
                cpu->guarded([&] { value = cpu->bus_.in(static_cast<std::uint16_t>(port), size); });
                return value;
            },
            UC_X86_INS_IN);
        hook(
            UC_HOOK_INSN,
            +[](uc_engine*, std::uint32_t port, std::uint32_t size, std::uint32_t value,
                UnicornCpu* cpu) {
                cpu->guarded([&] { cpu->bus_.out(static_cast<std::uint16_t>(port), size, value); });
            },
            UC_X86_INS_OUT);
        // With no list of addresses to end at, a jump to address 0 is a fault like any other.
        checkUnicorn(unicorn().ctl(engine_, UC_CTL_WRITE(UC_CTL_UC_USE_EXITS, 1), 1));
        // The x87 and SSE start as on Windows, with every exception masked.
        write(UC_X86_REG_FPCW, 0x27F);
        write(UC_X86_REG_FPTAG, 0xFFFF);
        write(UC_X86_REG_MXCSR, 0x1F80);
    }
    ~UnicornCpu() override {
        if (wrecked_) {
            lastWreck = engine_;
        } else {
            unicorn().close(engine_);
        }
    }
    UnicornCpu(const UnicornCpu&) = delete;
    UnicornCpu& operator=(const UnicornCpu&) = delete;

    void mapMemory(Address start, std::span<std::uint8_t> bytes, PageRights rights) override {
        const int protection =
            UC_PROT_READ | (rights.write ? UC_PROT_WRITE : 0) | (rights.execute ? UC_PROT_EXEC : 0);
        checkUnicorn(unicorn().mem_map_ptr(engine_, start, bytes.size(),
                                           static_cast<std::uint32_t>(protection), bytes.data()));
    }

    void mapBus(Address start, std::size_t size) override {
        busStart_ = start;
        const auto load = [](uc_engine*, Address offset, unsigned bytes, void* self) {
            auto& cpu = *static_cast<UnicornCpu*>(self);
            std::uint64_t value = 0;
            cpu.guarded([&] { value = cpu.bus_.load(cpu.busStart_ + offset, bytes); });
            return value;
        };
        const auto store = [](uc_engine*, Address offset, unsigned bytes, std::uint64_t value,
                              void* self) {
            auto& cpu = *static_cast<UnicornCpu*>(self);
            cpu.guarded([&] { cpu.bus_.store(cpu.busStart_ + offset, bytes, value); });
        };
        checkUnicorn(unicorn().mmio_map(engine_, start, size, load, this, store, this));
    }

    void setThreadBlock(Address page) override {
        if (wide_) {
            write(UC_X86_REG_GS_BASE, page);
            return;
        }
        // A 32-bit data segment of 4 GB. Its base is split between two fields.
        constexpr std::uint64_t kFlat = 0x00CF93000000FFFF;
        const std::array<std::uint64_t, 3> table{
            0, kFlat, kFlat | (page & 0xFFFFFF) << 16 | page >> 24 << 56};
        const uc_x86_mmr place{0, page + kPageBytes / 2, sizeof table - 1, 0};
        checkUnicorn(unicorn().mem_write(engine_, place.base, table.data(), sizeof table));
        checkUnicorn(unicorn().reg_write(engine_, UC_X86_REG_GDTR, &place));
        for (const int segment : {UC_X86_REG_SS, UC_X86_REG_DS, UC_X86_REG_ES}) {
            write(segment, 8);
        }
        write(UC_X86_REG_FS, 16);
    }

    [[nodiscard]] std::uint64_t get(Register which) const override { return read(idOf(which)); }
    void set(Register which, std::uint64_t value) override { write(idOf(which), value); }

    void run(Address start) override {
        uc_err error = UC_ERR_OK;
        wrecked_ =
            !SignalNet::survives([&] { error = unicorn().emu_start(engine_, start, 0, 0, 0); });
        if (failure_) {
            std::rethrow_exception(std::exchange(failure_, nullptr));
        }
        stoppedAt_ = instruction();
        if (wrecked_ || error == UC_ERR_INSN_INVALID) {
            throw Crash("it ran an invalid instruction");
        }
        if (error != UC_ERR_OK) {
            throw Crash(fmt::format("it stopped the emulator: {}", unicorn().strerror(error)));
        }
        --stoppedAt_;
    }

    [[nodiscard]] Address stoppedAt() const override { return stoppedAt_; }

private:
    template <class Callback>
    void hook(int type, Callback* callback, int opcode = 0, Address last = 0) {
        uc_hook handle = 0;
        // A range that ends before it starts, at 1, is every address.
        checkUnicorn(unicorn().hook_add(engine_, &handle, type, reinterpret_cast<void*>(callback),
                                        this, 1, last, opcode));
    }

    void hookFaults() {
        hook(
            UC_HOOK_MEM_INVALID,
            +[](uc_engine*, uc_mem_type type, Address address, int, std::int64_t, UnicornCpu* cpu) {
                cpu->guarded([&] { throw Crash(describeAccess(type, address)); });
                return false;
            });
        hook(
            UC_HOOK_INTR, +[](uc_engine*, std::uint32_t number, UnicornCpu* cpu) {
                cpu->guarded([&] { throw Crash(describeInterrupt(number)); });
            });
        for (const int opcode : {UC_X86_INS_SYSCALL, UC_X86_INS_SYSENTER}) {
            hook(
                UC_HOOK_INSN,
                +[](uc_engine*, UnicornCpu* cpu) {
                    cpu->guarded([] { throw Crash("it made a system call"); });
                },
                opcode);
        }
        // Unicorn knows which instruction makes an access only if some access is being watched.
        hook(
            UC_HOOK_MEM_READ | UC_HOOK_MEM_WRITE,
            +[](uc_engine*, uc_mem_type, Address, int, std::int64_t, void*) {}, 0, 1);
    }

    /// No exception may pass through Unicorn, so the first is kept for run() to throw.
    template <class Work>
    void guarded(Work&& work, Address place = 0) noexcept {
        if (failure_) {
            return;
        }
        try {
            work();
        } catch (const std::exception&) {
            failure_ = std::current_exception();
            stoppedAt_ = place != 0 ? place : instruction();
            unicorn().emu_stop(engine_);
        }
    }

    [[nodiscard]] int idOf(Register which) const {
        constexpr std::array kWide{UC_X86_REG_RAX, UC_X86_REG_RCX, UC_X86_REG_RDX,
                                   UC_X86_REG_RSP, UC_X86_REG_R8,  UC_X86_REG_R9};
        constexpr std::array kNarrow{UC_X86_REG_EAX, UC_X86_REG_ECX, UC_X86_REG_EDX,
                                     UC_X86_REG_ESP};
        const auto index = static_cast<std::size_t>(which);
        return wide_ ? kWide.at(index) : kNarrow.at(index);
    }

    [[nodiscard]] Address instruction() const {
        return read(wide_ ? UC_X86_REG_RIP : UC_X86_REG_EIP);
    }

    [[nodiscard]] std::uint64_t read(int id) const {
        std::uint64_t value = 0;
        unicorn().reg_read(engine_, id, &value);
        return value;
    }
    void write(int id, std::uint64_t value) {
        checkUnicorn(unicorn().reg_write(engine_, id, &value));
    }

    bool wide_;
    Bus& bus_;
    uc_engine* engine_ = nullptr;
    Address busStart_ = 0;
    Address stoppedAt_ = 0;
    std::exception_ptr failure_;
    bool wrecked_ = false;
};

} // namespace

std::unique_ptr<Cpu> Cpu::make(std::size_t wordSize, Bus& bus) {
    return std::make_unique<UnicornCpu>(wordSize, bus);
}

} // namespace ddisim::dll
