// The C library, printing, and the helpers that compilers call.

#include "dll/services/service.hpp"
#include "engine/debug_format.hpp"

#include <algorithm>

namespace ddisim::dll {

std::u16string Frame::string(Pointer at, std::size_t unit, std::uint64_t longest) {
    std::u16string text;
    for (Address address = at.address; text.size() < longest; address += unit) {
        const auto code = static_cast<char16_t>(memory.load(address, unit));
        if (code == 0) {
            break;
        }
        text += code;
    }
    return text;
}

namespace {

using namespace std::string_view_literals;

Pointer fillMemory(Frame& frame, Pointer to, INT value, SIZE_T size) {
    // Whole pixels at any depth, so that they are counted rightly.
    forEachStretch(size, std::size_t{3} * 4096, false,
                   [&](std::size_t at, std::span<std::uint8_t> bytes) {
                       std::ranges::fill(bytes, LOBYTE(value));
                       frame.memory.write(to.address + at, bytes);
                   });
    return to;
}

Pointer moveMemory(Frame& frame, Pointer to, Pointer from, SIZE_T size) {
    forEachStretch(size, Engine::current().miniport.widestCopy(), to.address - from.address < size,
                   [&](std::size_t at, std::span<std::uint8_t> bytes) {
                       frame.memory.read(from.address + at, bytes);
                       frame.memory.write(to.address + at, bytes);
                   });
    return to;
}

/// How many bytes are the same, from the start.
SIZE_T matchMemory(Frame& frame, Pointer left, Pointer right, SIZE_T size) {
    const BYTE* first = frame.needed<BYTE>(left, size);
    return static_cast<SIZE_T>(
        std::mismatch(first, first + size, frame.needed<BYTE>(right, size)).first - first);
}

INT compareMemory(Frame& frame, Pointer left, Pointer right, SIZE_T size) {
    return size == 0
               ? 0
               : std::memcmp(frame.needed<BYTE>(left, size), frame.needed<BYTE>(right, size), size);
}

template <std::size_t Unit>
SIZE_T stringLength(Frame& frame, Pointer text) {
    return frame.string(text, Unit).size();
}

template <std::size_t Unit>
INT comparePrefixes(Frame& frame, Pointer left, Pointer right, SIZE_T longest) {
    return frame.string(left, Unit, longest).compare(frame.string(right, Unit, longest));
}

template <std::size_t Unit>
INT compareStrings(Frame& frame, Pointer left, Pointer right) {
    return comparePrefixes<Unit>(frame, left, right, ~SIZE_T{0});
}

template <std::size_t Unit>
Pointer copyPrefix(Frame& frame, Pointer to, Pointer from, SIZE_T room) {
    const std::size_t length = frame.string(from, Unit, room).size();
    fillMemory(frame, {to.address + length * Unit}, 0, (room - length) * Unit);
    return moveMemory(frame, to, from, length * Unit);
}

template <std::size_t Unit>
Pointer copyString(Frame& frame, Pointer to, Pointer from) {
    return copyPrefix<Unit>(frame, to, from, stringLength<Unit>(frame, from) + 1);
}

template <std::size_t Unit>
Pointer appendString(Frame& frame, Pointer to, Pointer from) {
    copyString<Unit>(frame, {to.address + stringLength<Unit>(frame, to) * Unit}, from);
    return to;
}

ULONG magnitudeOf(LONG value) {
    return static_cast<ULONG>(std::abs(std::int64_t{value}));
}

/// The guest's va_list is the address of its next argument.
class GuestArguments final : public FormatArguments {
public:
    GuestArguments(Host& host, Pointer list) : frame_(host, list.address) {}

    [[nodiscard]] std::size_t pointerSize() const override { return frame_.wordSize(); }
    std::uint64_t integer(std::size_t size) override { return frame_.word(size); }
    double real() override { return std::bit_cast<double>(frame_.word(8)); }
    unsigned characterAt(std::uint64_t address, std::size_t size) override {
        return static_cast<unsigned>(frame_.memory.load(address, size));
    }

private:
    Frame frame_;
};

std::string narrowString(Frame& frame, Pointer at) {
    const std::u16string text = at.address == 0 ? u"" : frame.string(at);
    return {text.begin(), text.end()};
}

std::string formatted(Frame& frame, Pointer format, Pointer list) {
    GuestArguments arguments(frame.host, list);
    return formatAsWindows(narrowString(frame, format), arguments);
}

void printList(Frame& frame, Pointer prefix, Pointer format, Pointer list) {
    std::string text = narrowString(frame, prefix) + formatted(frame, format, list);
    // It reaches a terminal.
    std::ranges::replace_if(
        text, [](char c) { return (c < ' ' || c > '~') && c != '\n' && c != '\r' && c != '\t'; },
        '?');
    Engine::current().debugPrint(text);
}

ULONG print(Frame& frame, Pointer format) {
    printList(frame, {}, format, {frame.next});
    return 0;
}

ULONG printAtLevel(Frame& frame, ULONG /*component*/, ULONG /*level*/, Pointer format) {
    return print(frame, format);
}

/// As Microsoft's: a text that fills the room has no end, and one that is longer gives -1.
INT formatListWithin(Frame& frame, Pointer to, SIZE_T room, Pointer format, Pointer list) {
    std::string text = formatted(frame, format, list);
    if (room != 0) {
        frame.memory.write(to.address, bytesOf(text.data(), std::min(text.size() + 1, room)));
    }
    return text.size() > room ? -1 : static_cast<INT>(text.size());
}

INT formatWithin(Frame& frame, Pointer to, SIZE_T room, Pointer format) {
    return formatListWithin(frame, to, room, format, {frame.next});
}

INT formatList(Frame& frame, Pointer to, Pointer format, Pointer list) {
    return formatListWithin(frame, to, ~SIZE_T{0}, format, list);
}

INT formatAll(Frame& frame, Pointer to, Pointer format) {
    return formatList(frame, to, format, {frame.next});
}

template <class Number, class Operation>
Number divideLong(Number left, Number right) {
    if (right == 0) {
        throw Crash("it divided by zero");
    }
    // Only a wider type can divide the lowest number by -1.
    __extension__ using Wider = __int128;
    return static_cast<Number>(Operation()(Wider{left}, Wider{right}));
}

/// The remainder goes in ebx and ecx.
template <class Number>
Number divideWithRemainder(Frame& frame, Number left, Number right) {
    const auto remainder = static_cast<ULONGLONG>(divideLong<Number, std::modulus<>>(left, right));
    frame.host.machine.cpu().set(Cpu::Register::Cx, remainder & MAXDWORD);
    frame.host.machine.cpu().set(Cpu::Register::Bx, remainder >> 32);
    return divideLong<Number, std::divides<>>(left, right);
}

/// The number is in edx and eax, and the count in cl.
template <class Number, bool Leftward>
Number shiftLong(Frame& frame) {
    const Cpu& cpu = frame.host.machine.cpu();
    const auto number =
        static_cast<Number>(cpu.get(Cpu::Register::Dx) << 32 | cpu.get(Cpu::Register::Ax));
    const int count = std::min<int>(LOBYTE(cpu.get(Cpu::Register::Cx)), 64);
    return Leftward ? number << count / 2 << (count - count / 2)
                    : number >> count / 2 >> (count - count / 2);
}

void reportSmashedStack() {
    throw Crash("it found its stack smashed");
}

void bugCheck(ULONG code) {
    constexpr ULONG kOverranStackBuffer = 0xF7;
    if (code == kOverranStackBuffer) {
        reportSmashedStack();
    }
    throw Crash(fmt::format("it stopped the system with bug check {:#x}", code));
}

const std::vector<Service> kRuntimeServices{
    cdeclService("memset", fillMemory),
    cdeclService("memcpy", moveMemory),
    cdeclService("memmove", moveMemory),
    cdeclService("memcmp", compareMemory),
    service("RtlMoveMemory", moveMemory),
    service("RtlCopyMemory", moveMemory),
    service("RtlCompareMemory", matchMemory),
    service(
        "RtlFillMemory", +[](Frame& frame, Pointer to, SIZE_T size,
                             INT value) { fillMemory(frame, to, value, size); }),
    service(
        "RtlZeroMemory",
        +[](Frame& frame, Pointer to, SIZE_T size) { fillMemory(frame, to, 0, size); }),
    cdeclService("strlen", stringLength<1>),
    cdeclService("wcslen", stringLength<2>),
    cdeclService("strcmp", compareStrings<1>),
    cdeclService("wcscmp", compareStrings<2>),
    cdeclService("strncmp", comparePrefixes<1>),
    cdeclService("wcsncmp", comparePrefixes<2>),
    cdeclService("strcpy", copyString<1>),
    cdeclService("wcscpy", copyString<2>),
    cdeclService("strncpy", copyPrefix<1>),
    cdeclService("wcsncpy", copyPrefix<2>),
    cdeclService("strcat", appendString<1>),
    cdeclService("wcscat", appendString<2>),
    cdeclService("abs", magnitudeOf),
    cdeclService("labs", magnitudeOf),

    service("EngDebugPrint", printList),
    cdeclService("DbgPrint", print),
    cdeclService("DbgPrintEx", printAtLevel),
    service("DbgBreakPoint", EngDebugBreak),
    cdeclService("sprintf", formatAll),
    cdeclService("vsprintf", formatList),
    cdeclService("_snprintf", formatWithin),
    cdeclService("_vsnprintf", formatListWithin),

    service(
        "_allmul", +[](ULONGLONG left, ULONGLONG right) { return left * right; }),
    service("_alldiv", divideLong<LONGLONG, std::divides<>>),
    service("_allrem", divideLong<LONGLONG, std::modulus<>>),
    service("_aulldiv", divideLong<ULONGLONG, std::divides<>>),
    service("_aullrem", divideLong<ULONGLONG, std::modulus<>>),
    service("_alldvrm", divideWithRemainder<LONGLONG>),
    service("_aulldvrm", divideWithRemainder<ULONGLONG>),
    service("_allshl", shiftLong<ULONGLONG, true>),
    service("_allshr", shiftLong<LONGLONG, false>),
    service("_aullshr", shiftLong<ULONGLONG, false>),
    service("__stack_chk_fail", reportSmashedStack),
    service("EngBugCheckEx", bugCheck),
    service("KeBugCheckEx", bugCheck),
};

} // namespace

std::span<const Service> runtimeServices() {
    return kRuntimeServices;
}

std::string_view helperCode(std::string_view name, std::size_t wordSize) {
    if (name == "__chkstk" || name == "_chkstk" || name == "_alloca_probe") {
        // The whole stack is there, so nothing needs probing. On x86 it also makes eax bytes of
        // room: neg eax; lea eax, [esp + eax + 4]; xchg eax, esp; jmp [eax]
        return wordSize == 8 ? "\xC3"sv : "\xF7\xD8\x8D\x44\x04\x04\x94\xFF\x20"sv;
    }
    if (wordSize == 4 && (name == "_ftol" || name == "_ftol2" || name == "_ftol2_sse")) {
        // sub esp, 8; fisttp qword [esp]; pop eax; pop edx; ret
        return "\x83\xEC\x08\xDD\x0C\x24\x58\x5A\xC3"sv;
    }
    return {};
}

} // namespace ddisim::dll
