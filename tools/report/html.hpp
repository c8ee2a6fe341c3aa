// The parts that every page is made of. Each escapes the text that it is given.
#pragma once

#include "report/table.hpp"

#include <ddisim/picture.hpp>

namespace ddisim::html {

std::string escaped(std::string_view text);
std::string dataUrlOfPng(std::span<const std::uint8_t> bytes);

/// What a page says first. A sign and the words carry it, and the colour only repeats them.
struct Verdict {
    enum Tone { Good, Bad, Plain };
    Tone tone;
    std::string text;
};

/// One picture.
struct Panel {
    std::string caption;
    std::string source; ///< A data URL, or a file's name.
    Size shape;         ///< Its width and height as the device shows it, in any unit.
};

/// Pictures that belong together.
struct Section {
    std::string title;
    std::vector<Panel> panels;
    std::string note = {};
};

std::string sections(std::span<const Section> all);
/// Side by side. They zoom and scroll together.
std::string pictures(std::span<const Panel> panels);
std::string table(const Table& rows);
/// <name>text</name>
std::string element(std::string_view name, std::string_view text);

/// A whole page, which needs no other file. `body` is HTML; `script` is run after the shared one.
std::string page(std::string_view title, std::string_view command, const Verdict& verdict,
                 std::string_view body, std::string_view script = {});

} // namespace ddisim::html
