#include "dll/processor/cpu.hpp"
#include "dll/processor/signal_net.hpp"
#include "dll/processor/unicorn_library.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace ddisim::dll {
namespace {

/// An engine that has aborted cannot be closed. A leak checker sees that it is kept on purpose.
thread_local uc_engine* volatile lastWreck = nullptr;

void checkUnicorn(uc_err error) {
    if (error != UC_ERR_OK) {
        throw Error(fmt::format("the emulator failed: {}", unicorn().strerror(error)));
    }
}

/// Unicorn reserves a gigabyte for the code that it translates, and ends the process if it cannot.
void checkRoomForUnicorn() {
    constexpr std::size_t kNeeded = std::size_t{1088} << 20;
    void* room = mmap(nullptr, kNeeded, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED) {
        throw Error("the emulator needs 1.1 GB of virtual memory, which it cannot have; see "
                    "ulimit -v");
    }
    munmap(room, kNeeded);
}

constexpr const char* kInvalidInstruction =
    "it ran an invalid instruction, or one that the emulator lacks";

/// Whether an instruction that starts with these bytes has the VEX prefix of AVX. On x86 the first
/// byte is also LES or LDS, whose second never has both its top bits set.
bool startsVex(std::span<const std::uint8_t> code, bool wide) {
    constexpr std::array<std::uint8_t, 3> kMayPrecede{0x64, 0x65, 0x67};
    code = code.subspan(code.size() > 2 && std::ranges::count(kMayPrecede, code[0]) != 0 ? 1 : 0);
    return code.size() > 1 && (code[0] & 0xFE) == 0xC4 && (wide || code[1] >= 0xC0);
}

std::string describeInterrupt(std::uint32_t number) {
    switch (number) {
    case 0:
        return "it divided by zero, or the quotient overflowed";
    case 3:
        return "it reached a breakpoint";
    case 6:
        return kInvalidInstruction;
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
        checkRoomForUnicorn();
        SignalNet::install();
        checkUnicorn(unicorn().open(UC_ARCH_X86, wide_ ? UC_MODE_64 : UC_MODE_32, &engine_));
        // It has SSE4.2, and its CPUID does not claim AVX.
        checkUnicorn(unicorn().ctl(engine_, UC_CTL_WRITE(UC_CTL_CPU_MODEL, 1), UC_CPU_X86_NEHALEM));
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
        if (rights.execute) {
            watchForAvx(start, bytes);
        }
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

    [[nodiscard]] Wide xmm(int number) const override { return readWide(UC_X86_REG_XMM0 + number); }
    void setXmm(int number, const Wide& value) override {
        checkUnicorn(unicorn().reg_write(engine_, UC_X86_REG_XMM0 + number, value.data()));
    }

    [[nodiscard]] FloatState floatState() const override {
        FloatState state{read(UC_X86_REG_FPCW), read(UC_X86_REG_FPSW), read(UC_X86_REG_FPTAG),
                         read(UC_X86_REG_FIP)};
        for (int id = UC_X86_REG_FP0; Wide & value : state.registers) {
            value = readWide(id++);
        }
        constexpr std::uint64_t kSseModes = 0xFFC0; // The rest only record what has happened.
        state.sseModes = read(UC_X86_REG_MXCSR) & kSseModes;
        return state;
    }

    void setFloatState(const FloatState& state) override {
        for (int id = UC_X86_REG_FP0; const Wide& value : state.registers) {
            checkUnicorn(unicorn().reg_write(engine_, id++, value.data()));
        }
        write(UC_X86_REG_FPCW, state.control);
        write(UC_X86_REG_FPSW, state.status);
        write(UC_X86_REG_FPTAG, state.tags);
        write(UC_X86_REG_FIP, state.lastInstruction);
        write(UC_X86_REG_MXCSR, state.sseModes);
    }

    void run(Address start) override {
        uc_err error = UC_ERR_OK;
        wrecked_ =
            !SignalNet::survives([&] { error = unicorn().emu_start(engine_, start, 0, 0, 0); });
        if (failure_) {
            std::rethrow_exception(std::exchange(failure_, nullptr));
        }
        stoppedAt_ = instruction();
        if (wrecked_ || error == UC_ERR_INSN_INVALID) {
            throw Crash(kInvalidInstruction);
        }
        if (error != UC_ERR_OK) {
            throw Crash(fmt::format("it stopped the emulator: {}", unicorn().strerror(error)));
        }
        --stoppedAt_;
    }

    [[nodiscard]] Address stoppedAt() const override { return stoppedAt_; }

private:
    template <class Callback>
    void hook(int type, Callback* callback, int opcode = 0, Address last = 0, Address first = 1) {
        uc_hook handle = 0;
        // A range that ends before it starts, at 1, is every address.
        checkUnicorn(unicorn().hook_add(engine_, &handle, type, reinterpret_cast<void*>(callback),
                                        this, first, last, opcode));
    }

    /// Unicorn runs some of AVX as if it were SSE, which gives wrong results. A hook on every
    /// instruction would be slow, so there is one on each address where such an instruction could
    /// start, unless those are very many.
    void watchForAvx(Address start, std::span<const std::uint8_t> code) {
        constexpr std::size_t kMostHooks = 4000;
        const auto check = +[](uc_engine* engine, Address at, std::uint32_t, UnicornCpu* cpu) {
            std::array<std::uint8_t, 3> bytes{};
            unicorn().mem_read(engine, at, bytes.data(), bytes.size());
            if (startsVex(bytes, cpu->wide_)) {
                cpu->guarded(
                    [] {
                        throw Crash("it ran an instruction of AVX or BMI, which the emulator "
                                    "lacks; build it for an earlier processor");
                    },
                    at);
            }
        };
        std::vector<Address> places;
        for (std::size_t at = 0; at < code.size() && places.size() <= kMostHooks; ++at) {
            if (startsVex(code.subspan(at), wide_)) {
                places.push_back(start + at);
            }
        }
        if (places.size() > kMostHooks) {
            hook(UC_HOOK_CODE, check, 0, start + code.size() - 1, start);
            return;
        }
        for (const Address place : places) {
            hook(UC_HOOK_CODE, check, 0, place, place);
        }
    }

    void hookFaults() {
        hook(
            UC_HOOK_MEM_INVALID,
            +[](uc_engine*, uc_mem_type type, Address address, int, std::int64_t, UnicornCpu* cpu) {
                cpu->guarded([&] {
                    if (type == UC_MEM_FETCH_PROT) {
                        throw WildJump(describeAccess(type, address), address);
                    }
                    throw Crash(describeAccess(type, address));
                });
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
        constexpr std::array kWide{UC_X86_REG_RAX, UC_X86_REG_RCX, UC_X86_REG_RDX, UC_X86_REG_RBX,
                                   UC_X86_REG_RSP, UC_X86_REG_RBP, UC_X86_REG_RSI, UC_X86_REG_RDI,
                                   UC_X86_REG_R8,  UC_X86_REG_R9,  UC_X86_REG_R12, UC_X86_REG_R13,
                                   UC_X86_REG_R14, UC_X86_REG_R15};
        constexpr std::array kNarrow{UC_X86_REG_EAX, UC_X86_REG_ECX, UC_X86_REG_EDX,
                                     UC_X86_REG_EBX, UC_X86_REG_ESP, UC_X86_REG_EBP,
                                     UC_X86_REG_ESI, UC_X86_REG_EDI};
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
    [[nodiscard]] Wide readWide(int id) const {
        Wide value{};
        unicorn().reg_read(engine_, id, value.data());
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
