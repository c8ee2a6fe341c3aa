#include "script.hpp"

#include "programs/emf_writer.hpp"

namespace releases {
namespace {

using Fields = EmfWriter::Fields;

Fields joined(Fields first, const Fields& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Fields fieldsOf(const Step& c, std::size_t first = 0) {
    Fields fields;
    for (std::size_t at = first; at < c.numbers.size(); ++at) {
        fields.push_back(c.as(at));
    }
    return fields;
}

Fields realsOf(const Step& c, std::size_t first, std::size_t count) {
    Fields fields;
    for (std::size_t at = first; at < first + count; ++at) {
        fields.push_back(EmfWriter::real(c[at]));
    }
    return fields;
}

/// The numbers of the records are those of [MS-EMF] 2.1.1.
class Recorder {
public:
    explicit Recorder(const Script& script) {
        Actions actions = objectActions();
        actions.merge(otherActions());
        for (const auto& [name, type] : kPlainRecords) {
            actions[name] = [this, type = type](Call c) { emf_.add(type, fieldsOf(c)); };
        }
        for (const auto& [name, type] : kPointRecords) {
            actions[name] = [this, type = type](Call c) { emf_.addPoints(type, fieldsOf(c)); };
        }
        for (const Step& step : script.steps) {
            perform(actions, step);
        }
    }

    [[nodiscard]] std::string bytes() const {
        constexpr std::size_t kHandleCountAt = 56;
        std::string bytes = emf_.bytes();
        bytes[kHandleCountAt] = static_cast<char>(handles_ + 1);
        return bytes;
    }

private:
    using Call = const Step&;
    using Types = std::map<std::string, int>;

    /// These hold the call's arguments as they stand.
    inline static const Types kPlainRecords = {
        {"SetWindowExtEx", 9},
        {"SetWindowOrgEx", 10},
        {"SetViewportExtEx", 11},
        {"SetViewportOrgEx", 12},
        {"SetBrushOrgEx", 13},
        {"SetPixel", 15},
        {"SetMapMode", 17},
        {"SetBkMode", 18},
        {"SetPolyFillMode", 19},
        {"SetROP2", 20},
        {"SetTextColor", 24},
        {"SetBkColor", 25},
        {"OffsetClipRgn", 26},
        {"MoveToEx", 27},
        {"SetMetaRgn", 28},
        {"ScaleViewportExtEx", 31},
        {"ScaleWindowExtEx", 32},
        {"SaveDC", 33},
        {"RestoreDC", 34},
        {"Ellipse", 42},
        {"Rectangle", 43},
        {"RoundRect", 44},
        {"Arc", 45},
        {"Chord", 46},
        {"Pie", 47},
        {"LineTo", 54},
        {"ArcTo", 55},
        {"SetArcDirection", 57},
        {"SetMiterLimit", 58},
        {"BeginPath", 59},
        {"EndPath", 60},
        {"CloseFigure", 61},
        {"FlattenPath", 65},
        {"WidenPath", 66},
        {"SelectClipPath", 67},
        {"AbortPath", 68},
        {"SetLayout", 115},
    };
    inline static const Types kPointRecords = {
        {"PolyBezier", 2}, {"Polygon", 3}, {"Polyline", 4}, {"PolyBezierTo", 5}, {"PolylineTo", 6},
    };
    inline static const Fields kBounds = {0, 0, kUsualSize.width, kUsualSize.height};

    Actions objectActions() {
        return {
            {"CreatePen",
             [this](Call c) {
                 create(38, {c.as(0), c.as(1), 0, c.as(2)});
             }},
            {"ExtCreatePen", [this](Call c) { extCreatePen(c); }},
            {"CreateSolidBrush",
             [this](Call c) {
                 createBrush({0, c.as(0), 0});
             }},
            {"NullBrush",
             [this](Call) {
                 createBrush({1, 0, 0});
             }},
            {"CreateHatchBrush",
             [this](Call c) {
                 createBrush({2, c.as(1), c.as(0)});
             }},
            {"CreatePatternBrush", [this](Call c) { createMonoBrush(c); }},
            {"CreateDIBPatternBrush",
             [this](Call c) { createTile(94, NoiseDib(c.as(0), c.as(1), c.as(2), c.as(3))); }},
            {"CreatePalette", [this](Call c) { createPalette(c); }},
        };
    }

    Actions otherActions() {
        constexpr int kAnd = 1;
        constexpr int kCopy = 5;
        return {
            {"SetGraphicsMode", [](Call) {}}, // No record has it.
            {"SetWorldTransform", [this](Call c) { emf_.add(35, realsOf(c, 0, 6)); }},
            {"ModifyWorldTransform",
             [this](Call c) { emf_.add(36, joined(realsOf(c, 0, 6), {c.as(6)})); }},
            {"ClipRect", [this](Call c) { emf_.add(c.as(0) == kAnd ? 30 : 29, fieldsOf(c, 1)); }},
            {"ResetClip",
             [this](Call) {
                 emf_.add(75, {0, kCopy});
             }},
            {"ExtSelectClipRgn", [this](Call c) { addRegion(75, {}, {c.as(0)}, fieldsOf(c, 1)); }},
            {"FillRgn", [this](Call c) { addRegion(71, kBounds, {brush_}, fieldsOf(c)); }},
            {"FrameRgn",
             [this](Call c) {
                 addRegion(72, kBounds, {brush_, c.as(0), c.as(1)}, fieldsOf(c, 2));
             }},
            {"InvertRgn", [this](Call c) { addRegion(73, kBounds, {}, fieldsOf(c)); }},
            {"PaintRgn", [this](Call c) { addRegion(74, kBounds, {}, fieldsOf(c)); }},
            {"PatBlt",
             [this](Call c) { emf_.add(76, joined(joined(kBounds, fieldsOf(c)), Fields(14))); }},
            {"AngleArc",
             [this](Call c) {
                 emf_.add(41, joined({c.as(0), c.as(1), c.as(2)}, realsOf(c, 3, 2)));
             }},
            {"PolyPolyline", [this](Call c) { addTwoFigures(7, c); }},
            {"PolyPolygon", [this](Call c) { addTwoFigures(8, c); }},
            {"PolyDraw", [this](Call c) { polyDraw(c); }},
            {"FillPath", [this](Call) { emf_.add(62, kBounds); }},
            {"StrokeAndFillPath", [this](Call) { emf_.add(63, kBounds); }},
            {"StrokePath", [this](Call) { emf_.add(64, kBounds); }},
        };
    }

    /// Each object has a handle of its own, and is selected at once.
    void create(int type, const Fields& fields, int select = 37) {
        emf_.add(type, joined({++handles_}, fields));
        emf_.add(select, {handles_});
    }

    void createBrush(const Fields& logBrush) {
        create(39, logBrush);
        brush_ = handles_;
        logBrush_ = logBrush;
    }

    void createTile(int type, const NoiseDib& dib) {
        constexpr std::int64_t kInfoAt = 32;
        const auto infoSize = static_cast<std::int64_t>(4 * dib.bitsAt);
        const std::int64_t bitsSize = 4 * std::ssize(dib.words) - infoSize;
        create(type, joined({0, kInfoAt, infoSize, kInfoAt + infoSize, bitsSize},
                            {dib.words.begin(), dib.words.end()}));
        brush_ = handles_;
    }

    void createMonoBrush(Call c) {
        const std::size_t height = c.numbers.size() - 1;
        NoiseDib dib(c.as(0), static_cast<int>(height), 1, 0);
        dib.words[dib.bitsAt - 2] = 0;
        dib.words[dib.bitsAt - 1] = 0xFFFFFF;
        for (std::size_t row = 0; row < height; ++row) {
            dib.words[dib.bitsAt + row] = c.as<std::uint32_t>(height - row);
        }
        createTile(93, dib);
    }

    void createPalette(Call c) {
        const int entries = static_cast<int>(c.numbers.size());
        create(49, joined({EmfWriter::pair(0x300, entries)}, fieldsOf(c)), 48);
    }

    void extCreatePen(Call c) {
        const Fields paint = c.as(2) == Step::kCurrentBrush ? logBrush_ : Fields{0, c.as(2), 0};
        const Fields lengths = joined({std::ssize(c.numbers) - 3}, fieldsOf(c, 3));
        create(95, joined(joined({0, 0, 0, 0, c.as(0), c.as(1)}, paint), lengths));
    }

    void addRegion(int type, const Fields& beforeSize, const Fields& afterSize,
                   const Fields& rects) {
        const Fields header = {32, 1, std::ssize(rects) / 4, 4 * std::ssize(rects)};
        const Fields data = joined(joined(header, kBounds), rects);
        emf_.add(type, joined(joined(beforeSize, {4 * std::ssize(data)}), joined(afterSize, data)));
    }

    void addTwoFigures(int type, Call c) {
        const std::int64_t count = std::ssize(c.numbers) / 2;
        emf_.add(type,
                 joined(joined(kBounds, {2, count, count / 2, count - count / 2}), fieldsOf(c)));
    }

    void polyDraw(Call c) {
        const std::size_t count = c.numbers.size() / 3;
        Fields fields = joined(kBounds, {static_cast<std::int64_t>(count)});
        Fields types((count + 3) / 4);
        for (std::size_t point = 0; point < count; ++point) {
            fields = joined(fields, {c.as(3 * point + 1), c.as(3 * point + 2)});
            types[point / 4] |= c.as<std::int64_t>(3 * point) << 8 * (point % 4);
        }
        emf_.add(56, joined(fields, types));
    }

    // The frame's edges land on the centres of pixels, so this is a scale of 1 at the usual size.
    EmfWriter emf_{kUsualSize.width - 1, kUsualSize.height - 1};
    std::int64_t handles_ = 0;
    std::int64_t brush_ = 0;
    Fields logBrush_;
};

} // namespace

std::string metafileOf(const Script& script) {
    return Recorder(script).bytes();
}

} // namespace releases
