#include "probe/program.hpp"

#include "players/scene/constants.hpp"
#include "probe/record.hpp"
#include "probe/translation.hpp"
#include "report/users_text.hpp"

#include <fmt/format.h>
#include <probe_assets.hpp>

#include <algorithm>

namespace ddisim::probe {
namespace {

std::string floatLiteral(double number) {
    return fmt::format("{:#.9g}f", number);
}

/// Most calls take the DC and then their arguments.
std::string plainExpression(std::string_view name, const std::string& arguments) {
    if (name == "Clear" || name == "ClipRect") {
        return fmt::format("{}({})", name, arguments);
    }
    if (name.starts_with("Create")) {
        return fmt::format("Use({}({}))", name, arguments);
    }
    if (name == "NullBrush") {
        return "SelectObject(dc, GetStockObject(NULL_BRUSH)) != NULL";
    }
    if (name == "ResetClip") {
        return "SelectClipRgn(dc, NULL)";
    }
    if (name == "SetPixel") { // Its result says only whether the pixel is in the clip.
        return fmt::format("(SetPixel(dc, {}), TRUE)", arguments);
    }
    return fmt::format("{}(dc{}{}{}){}", name, arguments.empty() ? "" : ", ", arguments,
                       name.ends_with("Ex") ? ", NULL" : "",
                       name.ends_with("Color") ? " != CLR_INVALID" : "");
}

/// The body of one drawing's function. Its arrays come first, as C89 wants.
class FunctionWriter {
public:
    void add(const calls::Call& call) {
        const std::string expression = std::visit(
            [&](const auto& one) {
                return std::apply(
                    [&](const auto&... values) { return this->expressionOf(one, values...); },
                    one.arguments);
            },
            call);
        statements_ +=
            fmt::format("    {}({});\n", leavesPath(call) ? "DidPath" : "Did", expression);
    }

    [[nodiscard]] std::string body() const { return arrays_ + statements_; }

private:
    using Points = std::vector<WorldPoint>;

    static std::string word(double number) { return fmt::to_string(std::llround(number)); }
    static std::string word(int number) { return fmt::to_string(number); }
    static std::string word(calls::Level level) { return word(level.number); }
    static std::string word(calls::PenFlags style) { return fmt::format("{:#x}", style.bits); }
    static std::string word(Color c) {
        return fmt::format("RGB({}, {}, {})", c.red, c.green, c.blue);
    }
    static std::string word(Pixel pixel) { return words(pixel.x, pixel.y); }
    static std::string word(WorldPoint point) { return words(point.x, point.y); }
    static std::string word(const WorldRect& r) { return words(r.left, r.top, r.right, r.bottom); }
    template <class Enum>
        requires std::is_enum_v<Enum>
    static std::string word(Enum value) {
        return nameIn(kConstants<Enum>, static_cast<int>(value));
    }
    template <class... Values>
    static std::string words(const Values&... values) {
        std::string list;
        (list.append(list.empty() ? "" : ", ").append(word(values)), ...);
        return list;
    }

    /// Declares it, and gives its name.
    template <class Items, class Word>
    std::string array(std::string_view type, const Items& items, Word&& wordOf) {
        if (items.empty()) {
            return "NULL";
        }
        std::string name = fmt::format("a{}", ++arrayCount_);
        arrays_ += fmt::format("    static const {} {}[] = {{", type, name);
        for (std::size_t i = 0; i < items.size(); ++i) {
            arrays_ += (i == 0 ? "" : (i % 8 == 0 ? ",\n        " : ", ")) + wordOf(items[i]);
        }
        arrays_ += "};\n";
        return name;
    }

    std::string arrayOf(const Points& points) {
        return array("POINT", points, [](WorldPoint point) { return "{" + word(point) + "}"; });
    }

    template <class One, class... Values>
    std::string expressionOf(const One& /*call*/, const Values&... values) {
        if constexpr (One::kName == "CreateFont" || One::kName == "TextOut") {
            throw Error("text was not left out");
        } else {
            return plainExpression(One::kName, words(values...));
        }
    }

    template <class One>
    std::string expressionOf(const One& /*call*/, const Points& points) {
        return fmt::format("{}(dc, {}, {})", One::kName, arrayOf(points), points.size());
    }

    std::string expressionOf(const calls::PolyDraw& /*call*/,
                             const std::vector<calls::TypedPoint>& typed) {
        Points points(typed.size());
        std::ranges::transform(typed, points.begin(), &calls::TypedPoint::point);
        const std::string types =
            array("BYTE", typed, [](const calls::TypedPoint& one) { return word(one.type); });
        return fmt::format("PolyDraw(dc, {}, {}, {})", arrayOf(points), types, typed.size());
    }

    std::string expressionOf(const calls::ExtCreatePen& /*call*/, const calls::PenFlags& style,
                             const double& width, const calls::PenPaint& paint,
                             const std::vector<double>& lengths) {
        return fmt::format("UseExtPen({}, {}, {}, {})", words(style, width),
                           paint.color ? word(*paint.color) : "CLR_INVALID", lengths.size(),
                           array("DWORD", lengths, [](double length) { return word(length); }));
    }

    /// A bitmap's rows are whole 16-bit words, with the leftmost pixel in the highest bit.
    std::string expressionOf(const calls::CreatePatternBrush& /*call*/, const int& width,
                             const std::vector<std::uint64_t>& rows) {
        std::vector<int> bytes;
        for (const std::uint64_t row : rows) {
            for (int x = 0; x < (width + 15) / 16 * 16; x += 8) {
                bytes.push_back(static_cast<int>(row << (64 - width) << x >> 56));
            }
        }
        return fmt::format("UsePattern({}, {}, {})", width, rows.size(),
                           array("BYTE", bytes, [](int byte) { return word(byte); }));
    }

    std::string expressionOf(const calls::SetWorldTransform& /*call*/, const Transform& transform) {
        return fmt::format("SetWorldTransform(dc, {})",
                           array("XFORM", std::array{transform}, [](const Transform& t) {
                               return fmt::format("{{{}, {}, {}, {}, {}, {}}}", floatLiteral(t.m11),
                                                  floatLiteral(t.m12), floatLiteral(t.m21),
                                                  floatLiteral(t.m22), floatLiteral(t.dx),
                                                  floatLiteral(t.dy));
                           }));
    }

    static std::string expressionOf(const calls::SetMiterLimit& /*call*/, const double& limit) {
        return fmt::format("SetMiterLimit(dc, {}, NULL)", floatLiteral(limit));
    }

    static std::string expressionOf(const calls::AngleArc& /*call*/, const WorldPoint& centre,
                                    const double& radius, const double& start,
                                    const double& sweep) {
        return fmt::format("AngleArc(dc, {}, {}, {})", words(centre, radius), floatLiteral(start),
                           floatLiteral(sweep));
    }

    std::string arrays_;
    std::string statements_;
    int arrayCount_ = 0;
};

/// C strings that end at each line's end, and are short enough for any compiler.
std::string literalsOf(std::string_view text) {
    constexpr std::size_t kLongest = 100;
    std::string literals;
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, std::min(text.find('\n'), kLongest) + 1);
        text.remove_prefix(piece.size());
        literals += "    \"";
        for (const char c : piece) {
            const bool isPlain = c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '?';
            literals += isPlain     ? std::string(1, c)
                        : c == '\n' ? "\\n"
                                    : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
        }
        literals += "\",\n";
    }
    return literals;
}

/// FNV-1a, by which a probe knows its own record.
std::uint32_t hashOf(std::string_view text) {
    std::uint32_t hash = 2'166'136'261U;
    for (const char c : text) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 16'777'619U;
    }
    return hash;
}

Program programOf(const Selection& selection) {
    std::string functions;
    std::string table = "static const Drawing drawings[] = {\n";
    int number = 0;
    for (const ProbeDrawing& drawing : selection.drawings) {
        FunctionWriter writer;
        for (const calls::Call& call : drawing.calls) {
            writer.add(call);
        }
        functions += fmt::format("static const char* const heading{0}[] = {{\n{1}    NULL}};\n"
                                 "static void Draw{0}(void) {{\n{2}}}\n\n",
                                 ++number, literalsOf(headingOf(drawing)), writer.body());
        table += fmt::format("    {{{0}, {1}, heading{2}, Draw{2}}},\n", drawing.size.width,
                             drawing.size.height, number);
    }
    int leftOut = 0;
    for (const auto& [reason, count] : selection.leftOut) {
        leftOut += count;
    }
    std::string source(kProbeFrame);
    // The drawings come last, since a name in them may hold any of these marks.
    for (const auto& [mark, text] :
         {std::pair<std::string_view, std::string>{"$MOST_OBJECTS", fmt::to_string(kMostObjects)},
          {"$VERSION", fmt::to_string(kRecordVersion)},
          {"$IDENTITY", fmt::format("{:08x}", hashOf(functions))},
          {"$LEFT_OUT", fmt::to_string(leftOut)},
          {"$DRAWINGS", functions + table + "};"}}) {
        source.replace(source.find(mark), mark.size(), text);
    }
    return {source, selection.drawings.size(), selection.leftOut};
}

} // namespace

Program programOfKit(const std::string& filter, std::uint32_t seed) {
    return programOf(kitDrawings(filter, seed));
}

Program programOfScenes(std::span<const std::string> files) {
    return programOf(sceneDrawings(files));
}

} // namespace ddisim::probe
