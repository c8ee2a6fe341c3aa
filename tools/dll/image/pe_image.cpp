// The numbers here are the offsets of fields, from Microsoft's "PE Format".

#include "dll/image/pe_image.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

namespace ddisim::dll {
namespace {

constexpr std::size_t kMostImports = 4096;
constexpr std::size_t kMostSections = 96;

/// Little-endian fields, none of which may lie outside the bytes.
struct FieldReader {
    std::uint64_t operator()(std::uint64_t offset, std::size_t size) const {
        std::uint64_t value = 0;
        std::memcpy(&value, stretch(offset, size).data(), size);
        return value;
    }

    [[nodiscard]] std::string_view stretch(std::uint64_t offset, std::uint64_t size) const {
        if (offset > bytes.size() || size > bytes.size() - offset) {
            throw Error(complaint);
        }
        return bytes.substr(offset, size);
    }

    std::string_view bytes;
    const char* complaint;
};

std::size_t wordSizeOf(std::uint64_t machine) {
    if (machine == 0x14C || machine == 0x8664) {
        return machine == 0x14C ? 4 : 8;
    }
    std::string name = fmt::format("machine type {:#x}", machine);
    for (const auto& [code, known] : {std::pair{0x166U, "MIPS"},
                                      {0x184U, "Alpha"},
                                      {0x1C0U, "ARM"},
                                      {0x1C2U, "ARM"},
                                      {0x1C4U, "ARM"},
                                      {0x1F0U, "PowerPC"},
                                      {0x200U, "Itanium"},
                                      {0xAA64U, "ARM64"}}) {
        name = code == machine ? known : name;
    }
    throw Error(fmt::format("it is for another processor, {}; only x86 and x64 can be run", name));
}

std::uint64_t findHeader(const FieldReader& field) {
    if (!field.bytes.starts_with("MZ")) {
        throw Error(field.bytes.starts_with("\177ELF")
                        ? "it is not a Windows DLL but a Linux file; name it .so"
                        : "it is not a Windows DLL: it does not start with MZ");
    }
    const std::uint64_t signature = field(0x3C, 4);
    if (field(signature, 4) != 0x4550) {
        throw Error("it is not a Windows NT DLL: it has no PE header, so it may be for DOS or "
                    "16-bit Windows");
    }
    return signature + 4;
}

} // namespace

PeImage::PeImage(std::string_view file) {
    const FieldReader field{file, "the file is cut short, in its headers"};
    const std::uint64_t header = findHeader(field);
    const std::uint64_t optional = header + 20;
    wordSize = wordSizeOf(field(header, 2));
    if (field(optional, 2) != (wordSize == 4 ? 0x10B : 0x20B)) {
        throw Error("it is damaged: its optional header is not of its processor's kind");
    }
    // Microsoft's tools may make a driver a native image that is not marked as a DLL.
    const std::uint64_t flags = field(header + 18, 2);
    if ((flags & 0x2000) == 0 && field(optional + 68, 2) != 1) {
        throw Error("it is a program, not a driver DLL");
    }
    movable = (flags & 1) == 0;
    entry = static_cast<std::uint32_t>(field(optional + 16, 4));
    preferredBase = field(optional + 32 - wordSize, wordSize);
    const std::uint64_t size = roundedUp(field(optional + 56, 4), kPageBytes);
    if (size == 0 || size > kLargest) {
        throw Error(fmt::format("its image has {} bytes, but must have from 1 to 64 MB", size));
    }
    bytes_ = field.stretch(0, std::min(field(optional + 60, 4), size));
    bytes_.resize(size);
    pages.resize(size / kPageBytes);
    readSections(file, optional + field(header + 16, 2), field(header + 2, 2));

    const std::uint64_t directories = optional + (wordSize == 4 ? 96 : 112);
    const auto directory = [&](std::uint64_t index) {
        const std::uint64_t at = directories + 8 * index;
        return index < field(directories - 4, 4) ? Directory{field(at, 4), field(at + 4, 4)}
                                                 : Directory{};
    };
    readExportedEntry(directory(0));
    readImports(directory(1));
    readFixups(directory(5));
    readCookie(directory(10));
    if (entry == 0 || entry >= size || !pages[entry / kPageBytes].execute) {
        throw Error("it is not a display driver: it has no entry point in its code; link it with "
                    "DrvEnableDriver as that");
    }
}

/// A driver's sections are often less than a page apart. A page has the rights of all that meet it.
void PeImage::readSections(std::string_view file, std::uint64_t table, std::uint64_t count) {
    const FieldReader field{file, "the file is cut short, in its sections"};
    if (count > kMostSections) {
        throw Error(fmt::format("it is damaged: it has {} sections", count));
    }
    for (std::uint64_t at = table; at < table + 40 * count; at += 40) {
        const std::uint64_t start = field(at + 12, 4);
        const std::uint64_t stored = field(at + 16, 4);
        const std::uint64_t length = field(at + 8, 4) != 0 ? field(at + 8, 4) : stored;
        if (start + length > size()) {
            throw Error("it is damaged: a section lies outside its image");
        }
        if (const std::uint64_t source = field(at + 20, 4); source != 0 && stored != 0) {
            field.stretch(source, stored).copy(bytes_.data() + start, length);
        }
        const std::uint64_t flags = field(at + 36, 4);
        for (std::uint64_t page = start / kPageBytes; page * kPageBytes < start + length; ++page) {
            pages[page].write |= (flags & 0x80000000) != 0;
            pages[page].execute |= (flags & 0x20000020) != 0;
        }
    }
}

std::string PeImage::nameAt(std::uint64_t offset) const {
    const FieldReader field{bytes_, "it is damaged: a name lies outside its image"};
    std::string name;
    for (std::uint64_t code = 0; name.size() < 128 && (code = field(offset++, 1)) != 0;) {
        name += code >= ' ' && code <= '~' ? static_cast<char>(code) : '?';
    }
    const std::size_t suffix = name.rfind('@');
    if (suffix == std::string::npos || suffix == 0 || name.starts_with('?')) {
        return name;
    }
    const std::size_t prefix = name.starts_with('_') ? 1 : 0;
    return name.substr(prefix, suffix - prefix);
}

void PeImage::readImports(Directory directory) {
    const FieldReader field{bytes_, "it is damaged: its imports lie outside its image"};
    for (std::uint64_t at = directory.start; at != 0 && field(at + 16, 4) != 0; at += 20) {
        const std::string library = nameAt(field(at + 12, 4));
        std::uint64_t slot = field(at + 16, 4);
        std::uint64_t lookup = field(at, 4) != 0 ? field(at, 4) : slot;
        for (; field(lookup, wordSize) != 0; lookup += wordSize, slot += wordSize) {
            const std::uint64_t item = field(lookup, wordSize);
            const bool byOrdinal = item >> (8 * wordSize - 1) != 0;
            field(slot, wordSize);
            if (imports.size() == kMostImports) {
                throw Error("it is damaged: it has more than 4,096 imports");
            }
            imports.push_back(
                {library, byOrdinal ? fmt::format("ordinal {}", item & 0xFFFF) : nameAt(item + 2),
                 static_cast<std::uint32_t>(slot)});
        }
    }
}

void PeImage::readFixups(Directory directory) {
    const FieldReader field{bytes_, "it is damaged: its relocations lie outside its image"};
    const std::uint64_t end = directory.start == 0 ? 0 : directory.start + directory.size;
    for (std::uint64_t at = directory.start; at + 8 <= end && field(at + 4, 4) != 0;) {
        const std::uint64_t next = at + field(at + 4, 4);
        if (next < at + 8 || next > end) {
            throw Error("it is damaged: a block of relocations has the wrong size");
        }
        for (std::uint64_t item = at + 8; item + 2 <= next; item += 2) {
            const std::uint64_t type = field(item, 2) >> 12;
            const std::uint64_t offset = field(at, 4) + (field(item, 2) & 0xFFF);
            if (type == 3 || type == 10) {
                fixups_.push_back({static_cast<std::uint32_t>(offset), type == 3 ? 4U : 8U});
                field(offset, fixups_.back().size);
            } else if (type != 0) {
                throw Error(fmt::format(
                    "it has a relocation of type {}, which is not for x86 or x64", type));
            }
        }
        at = next;
    }
}

/// A driver that is linked as an ordinary DLL exports the function, and has another entry point.
void PeImage::readExportedEntry(Directory directory) {
    const FieldReader field{bytes_, "it is damaged: its exports lie outside its image"};
    const std::uint64_t at = directory.start;
    const std::uint64_t count = at == 0 ? 0 : std::min<std::uint64_t>(field(at + 24, 4), 0x10000);
    for (std::uint64_t i = 0; i < count; ++i) {
        if (nameAt(field(field(at + 32, 4) + 4 * i, 4)) == "DrvEnableDriver") {
            const std::uint64_t index = field(field(at + 36, 4) + 2 * i, 2);
            entry = static_cast<std::uint32_t>(field(field(at + 28, 4) + 4 * index, 4));
        }
    }
}

void PeImage::readCookie(Directory directory) {
    const FieldReader field{bytes_, "it is damaged: its load configuration lies outside its image"};
    const std::uint64_t place = wordSize == 4 ? 60 : 88;
    if (directory.start == 0 || field(directory.start, 4) < place + wordSize) {
        return;
    }
    if (const Address cookie = field(directory.start + place, wordSize); cookie != 0) {
        cookie_ = cookie - preferredBase;
        field(*cookie_, wordSize);
    }
}

void PeImage::load(std::span<std::uint8_t> memory, Address base) const {
    std::memcpy(memory.data(), bytes_.data(), size());
    for (const Fixup fixup : fixups_) {
        std::uint64_t value = 0;
        std::memcpy(&value, &memory[fixup.offset], fixup.size);
        value += base - preferredBase;
        std::memcpy(&memory[fixup.offset], &value, fixup.size);
    }
    // A driver's start-up code refuses to run with the cookie that the linker left.
    constexpr std::uint64_t kCookie = 0x00005D1A9C3E71B6;
    if (cookie_) {
        std::memcpy(&memory[*cookie_], &kCookie, wordSize);
    }
}

} // namespace ddisim::dll
