#include "probe/record.hpp"

#include "players/scene/encoding.hpp"
#include "players/scene/scene.hpp"
#include "report/users_text.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace ddisim::probe {
namespace {

constexpr int kMostDrawings = 100'000;
constexpr int kLargestSide = 4096;
constexpr std::int64_t kMostPixels = std::int64_t{1} << 30; ///< Of all the drawings.

/// A line that is being read: a key, and then its words.
class RecordLine {
public:
    RecordLine(std::string_view text, std::size_t lineNumber)
        : number(lineNumber), rest(text), key(word()) {}

    std::string_view word() {
        const std::string_view first = rest.substr(0, rest.find(' '));
        rest.remove_prefix(std::min(first.size() + 1, rest.size()));
        return first;
    }

    std::int64_t between(std::int64_t low, std::int64_t high, int base = 10) {
        const std::string_view text = word();
        std::int64_t value = 0;
        const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
        if (error != std::errc() || end != text.end() || value < low || value > high) {
            throw Error(fmt::format("{} is not a number from {} to {}", quote(text), low, high));
        }
        return value;
    }

    int integer(int low = INT32_MIN, int high = INT32_MAX) {
        return static_cast<int>(between(low, high));
    }

    std::size_t number;
    std::string_view rest;
    std::string_view key;
};

std::vector<RecordLine> linesOf(std::string_view text) {
    std::vector<RecordLine> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(line.size());
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
        if (const std::size_t last = line.find_last_not_of(" \t"); last != std::string_view::npos) {
            lines.emplace_back(line.substr(0, last + 1), number);
        }
    }
    return lines;
}

void readHeaderLine(RecordLine& line, Record& record) {
    if (line.key == "drawings") {
        record.planned = line.integer(0, kMostDrawings);
    } else if (line.key == "left-out") {
        record.leftOut = line.integer(0);
    } else if (line.key == "system") {
        record.system = line.rest;
    } else if (line.key == "across" || line.key == "down") {
        (line.key == "down" ? record.dotsDown : record.dotsAcross) = line.rest.substr(0, 1000);
    } else if (line.key == "cap") {
        const std::string name(line.word());
        record.caps[name] = line.integer();
    }
}

void readHeadingLine(RecordLine& line, RecordedDrawing& drawing) {
    if (line.key == "drawing") {
        drawing.name = line.rest;
        drawing.ruleName = "scenes/" + drawing.name;
    } else if (line.key == "case") {
        drawing.ruleName = line.rest;
    } else if (line.key == "rule") {
        drawing.rule = line.rest;
    } else if (line.key == "size") {
        drawing.size = {line.integer(1, kLargestSide), line.integer(1, kLargestSide)};
    } else if (line.key == "call") {
        for (calls::Call& call : readScene(line.rest, "the call")) {
            drawing.calls.push_back(std::move(call));
        }
    }
}

void readResultLine(RecordLine& line, RecordedDrawing& drawing) {
    const auto callCount = static_cast<int>(drawing.calls.size());
    if (line.key == "skipped") {
        drawing.skipped = line.rest;
    } else if (line.key == "failed") {
        const int call = line.integer(1, callCount);
        drawing.failures[call] = static_cast<std::uint32_t>(line.between(0, UINT32_MAX));
    } else if (line.key == "path") {
        for (auto& path = drawing.paths[line.integer(1, callCount)]; !line.rest.empty();) {
            path.push_back({line.integer(0, 255), line.integer(), line.integer()});
        }
    }
    while (line.key == "pixels" && !line.rest.empty()) {
        drawing.runs.push_back({line.integer(1), Color::hex(static_cast<std::uint32_t>(
                                                     line.between(0, 0xFFFFFF, 16)))});
    }
}

void checkPixels(const RecordedDrawing& drawing) {
    std::int64_t count = 0;
    for (const RecordedDrawing::Run& run : drawing.runs) {
        count += run.length;
    }
    if (const auto [width, height] = drawing.size;
        drawing.skipped.empty() && (count != std::int64_t{width} * height || count == 0)) {
        throw Error(fmt::format("the drawing {} has {} pixels, but its size is {}x{}",
                                quote(drawing.name), count, width, height));
    }
}

/// A drawing with no end was cut short by a crash, which may have left anything after its heading.
RecordedDrawing readDrawing(std::span<RecordLine> lines, std::size_t& place) {
    RecordedDrawing drawing{};
    drawing.isFinished = std::ranges::count(lines, "end", &RecordLine::key) != 0;
    for (RecordLine& line : lines) {
        place = line.number;
        try {
            readHeadingLine(line, drawing);
        } catch (const Error&) {
            if (drawing.isFinished) {
                throw;
            }
        }
        if (line.key == "end") {
            checkPixels(drawing);
            break;
        }
        if (drawing.isFinished) {
            readResultLine(line, drawing);
        }
    }
    return drawing;
}

Record readLines(std::span<RecordLine> lines, std::size_t& place) {
    if (lines.empty() || lines[0].key != "ddisim-record") {
        throw Error("this is not a probe's record, which starts with ddisim-record");
    }
    if (const int version = lines[0].integer(1); version > kRecordVersion) {
        throw Error(fmt::format("the record has version {}, and this ddisim reads up to {}",
                                version, kRecordVersion));
    }
    Record record;
    record.isOfScreen = lines[0].rest.ends_with(" screen");
    auto next = std::ranges::find(lines, "drawing", &RecordLine::key);
    for (RecordLine& line : std::span(lines.begin(), next)) {
        place = line.number;
        readHeaderLine(line, record);
    }
    for (std::int64_t pixels = 0; next != lines.end();) {
        const auto first = next;
        next = std::ranges::find(first + 1, lines.end(), "drawing", &RecordLine::key);
        const Size size = record.drawings.emplace_back(readDrawing({first, next}, place)).size;
        pixels += std::int64_t{size.width} * size.height;
        if (pixels > kMostPixels || std::ssize(record.drawings) > kMostDrawings) {
            throw Error("the record is past the limit of 100,000 drawings or 2^30 pixels");
        }
    }
    return record;
}

} // namespace

Picture RecordedDrawing::picture() const {
    Picture result(size);
    int index = 0;
    for (const Run& run : runs) {
        for (const int end = index + run.length; index < end; ++index) {
            result.set({index % size.width, index / size.width}, run.color);
        }
    }
    return result;
}

Record readRecord(std::string_view bytes, const std::string& name) {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    const std::optional<std::string> narrowed = narrowedText(bytes);
    std::string_view text = narrowed ? *narrowed : bytes;
    text.remove_prefix(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
    std::size_t place = 1;
    try {
        std::vector<RecordLine> lines = linesOf(text);
        return readLines(lines, place);
    } catch (const Error& error) {
        throw Error(fmt::format("{}:{}: {}", name, place, error.what()));
    }
}

std::string headingOf(const ProbeDrawing& drawing) {
    const auto oneLine = [](std::string_view words) {
        std::string line = printable(words);
        std::ranges::replace_if(
            line, [](char c) { return c == '\n' || c == '\r'; }, ' ');
        return line;
    };
    std::string text = fmt::format("drawing {}\ncase {}\nrule {}\nsize {} {}\n",
                                   oneLine(drawing.name), oneLine(drawing.ruleName), drawing.rule,
                                   drawing.size.width, drawing.size.height);
    for (const calls::Call& call : drawing.calls) {
        text += fmt::format("call {}\n", calls::textOf(call));
    }
    return text;
}

bool leavesPath(const calls::Call& call) {
    return std::holds_alternative<calls::EndPath>(call) ||
           std::holds_alternative<calls::FlattenPath>(call) ||
           std::holds_alternative<calls::WidenPath>(call);
}

} // namespace ddisim::probe
