#include "display/line_painter.hpp"

#include <algorithm>

namespace ddisim {
namespace {

struct RunCollector {
    void setInk(Ink /*ink*/) {}
    void read(const Rect& /*rect*/, std::span<ColorValue> /*values*/) {}
    void hline(Pixel at, int length) const {
        runs->push_back({at.x, at.y, at.x + length, at.y + 1});
    }
    void vline(Pixel at, int length) const {
        runs->push_back({at.x, at.y, at.x + 1, at.y + length});
    }

    std::vector<Rect>* runs;
};

/// Two runs of one segment have either the same rows or none in common.
Region regionOfRuns(std::vector<Rect>& runs) {
    std::ranges::sort(runs, {}, [](const Rect& run) { return std::pair(run.top, run.left); });
    Region region;
    std::vector<Region::Interval> band;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        if (!band.empty() && band.back().right == runs[i].left) {
            band.back().right = runs[i].right;
        } else {
            band.push_back({runs[i].left, runs[i].right});
        }
        if (i + 1 == runs.size() || runs[i + 1].top != runs[i].top) {
            region.append(runs[i].top, runs[i].bottom, band);
            band.clear();
        }
    }
    return region;
}

/// Paints a segment at a time, so that a pixel on two of them is mixed twice, as in a stroke.
class PaintingBackEnd final : public BurstBackEnd<RunCollector> {
public:
    PaintingBackEnd(std::vector<Rect>& runs, DDISIM_COUNTERS& counters, std::function<void()> paint)
        : BurstBackEnd({&runs}, counters), paint_(std::move(paint)) {}

    void drawLine(Ink ink, const Line& line, IndexRange range) override {
        BurstBackEnd::drawLine(ink, line, range);
        paint_();
    }
    void drawDashes(Ink ink, const Line& line, std::span<const IndexRange> ranges,
                    const CosmeticStyle& style, const CosmeticStyle::Phase& phase) override {
        BurstBackEnd::drawDashes(ink, line, ranges, style, phase);
        paint_();
    }

private:
    std::function<void()> paint_;
};

} // namespace

bool paintLines(Display& display, const Path& path, LINEATTRS& attrs,
                const DrawArguments& arguments,
                const std::function<bool(const DrawArguments&)>& offer) {
    std::vector<Rect> runs;
    bool taken = true;
    const auto paint = [&] {
        if (taken && !runs.empty()) {
            const Region area = regionOfRuns(runs);
            taken = offer(
                {arguments.brush, arguments.brushOrigin, arguments.mix, {&area, area.bounds(), 0}});
        }
        runs.clear();
    };
    Engine& engine = display.engine();
    const Engine::Scope scope(engine);
    PathObject lines;
    lines.show(path);
    ClipObject clip;
    clip.show(arguments.clip, path.pixelBounds());
    Renderer(std::make_unique<PaintingBackEnd>(runs, engine.hardware->counters, paint),
             display.size(), engine.steps, LineAlgorithm::Giq, engine.geometry)
        .strokePath(display.surface(), lines, &clip, nullptr,
                    Paint::of(arguments.brush, nullptr, nullptr, arguments.mix), attrs);
    return taken;
}

} // namespace ddisim
