#include "players/scene/scene.hpp"

#include "objects/typeface.hpp"
#include "players/scene/arguments.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim {
namespace {

using calls::Call;

struct CallReader {
    std::string_view name;
    std::string_view form;
    Call (*read)(Arguments&);
};

template <class One, class... Types>
Call readCall(Arguments& arguments, const std::tuple<Types...>* /*types*/) {
    // Braces evaluate from left to right.
    One call{arguments.read<Types>()...};
    arguments.end();
    return call;
}

template <class... All>
constexpr auto readersOf(const std::variant<All...>* /*list*/) {
    return std::array{CallReader{
        All::kName, All::kForm, [](Arguments& arguments) {
            return readCall<All>(arguments, static_cast<decltype(All::arguments)*>(nullptr));
        }}...};
}

constexpr auto kReaders = readersOf(static_cast<Call*>(nullptr));

/// Names that people try, for which the nearest in spelling is no help.
constexpr auto kAbsentCalls = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"SelectObject", "making a pen or brush also selects it"},
    {"DeleteObject", "a scene's pens and brushes need no deleting"},
    {"IntersectClipRect", "use ClipRect RGN_AND"},
    {"ExcludeClipRect", "use ClipRect RGN_DIFF"},
    {"Circle", "use Ellipse"},
    {"DrawText", "use TextOut"},
    {"BitBlt", "a scene has no bitmaps; a metafile or a program may"},
});

std::string adviceOnUnknown(std::string_view word) {
    for (const auto& [name, advice] : kAbsentCalls) {
        if (equalIgnoringCase(name, word)) {
            return std::string(advice);
        }
    }
    if (word.starts_with('#') || word.starts_with("/*")) {
        return "a comment starts with //";
    }
    if (word.find("\x1B[") != std::string_view::npos) {
        return "it holds a terminal's colour code, so save the scene as plain text";
    }
    return fmt::format("did you mean {}?", nearestName(word, namesOf(kReaders)));
}

/// Reads a scene a call at a time, and puts the place into any error.
class SceneReader {
public:
    SceneReader(std::string_view text, const std::string& name)
        : lexer_(text), arguments_(lexer_), name_(name) {}

    /// Calls take(call, its first word) for each.
    template <class Take>
    void forEachCall(const CallListener& listener, Take&& take) {
        while (lexer_.nextCall()) {
            const std::string_view word = lexer_.take();
            const CallReader& reader = readerOf(word);
            if (listener) {
                listener(fmt::format("{}:{}", name_, lexer_.advanceLineTo(word)),
                         lexer_.callFrom(word));
            }
            try {
                arguments_.begin(reader.form);
                take(reader.read(arguments_), word);
            } catch (const Error& error) {
                const auto* inWord = dynamic_cast<const WordError*>(&error);
                const bool named = dynamic_cast<const NamesItsCall*>(&error) != nullptr;
                throw Error(
                    fmt::format("{}: {}{}", placeOf(inWord != nullptr ? inWord->word : word),
                                named ? "" : fmt::format("{}: ", reader.name), error.what()));
            }
        }
    }

    [[nodiscard]] std::string placeOf(std::string_view word) const {
        return fmt::format("{}:{}", name_, lexer_.placeOf(word));
    }

private:
    [[nodiscard]] const CallReader& readerOf(std::string_view word) const {
        const auto* reader = std::ranges::find_if(
            kReaders, [&](const CallReader& known) { return equalIgnoringCase(known.name, word); });
        if (reader == kReaders.end()) {
            throw Error(fmt::format("{}: unknown call {}; {}", placeOf(word), quote(word),
                                    adviceOnUnknown(word)));
        }
        return *reader;
    }

    Lexer lexer_;
    Arguments arguments_;
    const std::string& name_;
};

bool makesStyledPen(const Call& call) {
    const auto* pen = std::get_if<calls::CreatePen>(&call);
    return pen != nullptr && std::get<calls::PenFlags>(pen->arguments).bits != 0;
}

} // namespace

std::vector<Call> readScene(std::string_view text, const std::string& name) {
    std::vector<Call> all;
    SceneReader(text, name).forEachCall({}, [&](Call call, std::string_view /*word*/) {
        all.push_back(std::move(call));
    });
    return all;
}

PlayReport playScene(std::string_view text, const std::string& name, DeviceContext& dc,
                     const CallListener& listener) {
    SceneReader reader(text, name);
    PlayReport report;
    std::string firstFailure;
    std::string_view styledPen; // The latest CreatePen that has a style.
    bool styleWasLost = false;
    dc.takeQuietFailure();
    Typeface::takeReplacements();
    reader.forEachCall(listener, [&](const Call& call, std::string_view word) {
        calls::make(call, dc);
        const std::string cause = dc.takeQuietFailure();
        if (!cause.empty() && std::holds_alternative<calls::TextOut>(call)) {
            if (report.skipped["text"]++ == 0) {
                report.warnings.push_back(fmt::format("{}: {}", reader.placeOf(word), cause));
            }
        } else if (!cause.empty() && report.failedCalls++ == 0) {
            firstFailure = fmt::format("{}: {} failed, as on Windows, and the scene went on: {}",
                                       reader.placeOf(word), kReaders.at(call.index()).name, cause);
        }
        if (!styleWasLost) {
            styledPen = makesStyledPen(call) ? word : styledPen;
            styleWasLost =
                !styledPen.empty() && calls::usesPen(call) && !dc.inPath() && dc.penLosesStyle();
        }
    });

    for (const std::string& replacement : Typeface::takeReplacements()) {
        report.warnings.push_back(fmt::format("{}: {}", name, replacement));
    }
    if (report.failedCalls > 0) {
        report.warnings.push_back(
            firstFailure + (report.failedCalls > 1
                                ? fmt::format(" ({} calls failed in all)", report.failedCalls)
                                : ""));
    }
    if (styleWasLost) {
        report.warnings.push_back(
            fmt::format("{}: this styled pen is wider than one device pixel, so it draws solid, "
                        "as on Windows; give it width 0 for thin dashes, or use ExtCreatePen with "
                        "PS_GEOMETRIC for wide ones",
                        reader.placeOf(styledPen)));
    }
    if (dc.inPath()) {
        report.warnings.push_back(
            name + ": BeginPath has no EndPath, so the figures after it were not drawn");
    } else if (dc.hasPath()) {
        report.warnings.push_back(name + ": the last path was not drawn; end it with StrokePath, "
                                         "FillPath or StrokeAndFillPath");
    }
    return report;
}

} // namespace ddisim
