#include "explain/recorder.hpp"

#include "context/context.hpp"
#include "explain/rule_marker.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace ddisim::explain {
namespace {

// What keeps a page's size, and the time to make it, within bounds.
constexpr int kLongestSide = 4096;
constexpr std::size_t kMostCalls = 5000;
constexpr std::size_t kMostBytes = 8 << 20;
constexpr std::size_t kMostLines = 200;
constexpr std::size_t kLongestLine = 400;
constexpr std::int64_t kMostPixelsCompared = 400'000'000;

/// About what it adds to the page.
std::size_t sizeOf(const CallRecord& call) {
    constexpr std::size_t kRect = 10;
    std::size_t size = 400 + call.text.size() + call.path.size() + call.outline.size() +
                       call.clip.size() + 6 * call.points.size() + kRect * call.changes.size();
    for (const std::vector<Patch>& layer : call.layers) {
        size += kRect * layer.size();
    }
    for (const Log& log : call.logs) {
        for (const std::string& line : log.lines) {
            size += line.size() + 3;
        }
    }
    return size;
}

/// Which of a call's logs each kind of event goes in.
struct LogFor {
    CallRecord::LogKind operator()(traced::Call /*event*/) const { return CallRecord::Given; }
    CallRecord::LogKind operator()(traced::Answer /*event*/) const { return CallRecord::Rungs; }
    CallRecord::LogKind operator()(traced::Rung /*event*/) const { return CallRecord::Rungs; }
    CallRecord::LogKind operator()(traced::ClipLine /*event*/) const {
        return CallRecord::ClipLines;
    }
    CallRecord::LogKind operator()(traced::Run /*event*/) const { return CallRecord::Runs; }
    CallRecord::LogKind operator()(traced::BusAccess /*event*/) const { return CallRecord::Bus; }
};

/// Who the event says has drawn, if anyone.
std::optional<CallRecord::Drawer> drawerOf(const TraceEvent::Kind& event) {
    if (const auto* rung = std::get_if<traced::Rung>(&event); rung != nullptr && rung->gdiDraws) {
        return CallRecord::Gdi;
    }
    const auto* answer = std::get_if<traced::Answer>(&event);
    if (answer == nullptr || !answer->taken) {
        return std::nullopt;
    }
    constexpr std::array<ULONG, CallRecord::Gdi> kFunctions{
        INDEX_DrvLineTo,     INDEX_DrvStrokeAndFillPath,
        INDEX_DrvStrokePath, INDEX_DrvFillPath,
        INDEX_DrvPaint,      INDEX_DrvBitBlt,
        INDEX_DrvCopyBits};
    return static_cast<CallRecord::Drawer>(std::ranges::find(kFunctions, answer->function) -
                                           kFunctions.begin());
}

std::optional<Size> byteShapeOf(const DDISIM_HARDWARE& device) {
    const int count = 8 / static_cast<int>(device.cBitsPerPixel);
    switch (device.iModel) {
    case DDISIM_EGA:
    case DDISIM_VGA:
        return Size{8, 1};
    case DDISIM_DOTMATRIX:
        return Size{1, 8};
    case DDISIM_COCO:
        return Size{2, 2};
    default:
        if (count < 2) {
            return std::nullopt;
        }
        return (device.flPacking & DDISIM_PACK_COLUMNS) != 0 ? Size{1, count} : Size{count, 1};
    }
}

/// Looks on, and never asks the driver to finish its queue, since a plain render would not.
class Recorder {
public:
    Recorder(DisplayOptions options, std::optional<Pixel> pixel, Story& story)
        : story_(story), forPage_(!pixel), dc_(traced(std::move(options))),
          display_(Context::of(dc_).display), area_(areaFor(pixel)),
          marker_(display_.engine().geometry, display_.engine().steps, Rect::of(dc_.size()), area_),
          values_(static_cast<std::size_t>(area_.width()) *
                  static_cast<std::size_t>(area_.height())) {
        story.pixelShape = dc_.pixelShape();
        story.byteShape = dc_.drawsOnOwnBitmap() ? std::nullopt : byteShapeOf(display_.device());
        story.sharedColors = display_.device().iModel == DDISIM_COCO && !dc_.drawsOnOwnBitmap();
        story.first = picture();
        compare(area_, nullptr);
        Context::of(dc_).ladder.caller().onFigure = [this](const Figure& figure) {
            noteFigure(figure);
        };
        listen(forPage_);
    }

    void play(const Play& play) {
        const PlayReport report = play(dc_, [&](std::string_view place, std::string_view text) {
            namesCalls_ = true;
            begin(place, text);
        });
        story_.warnings = report.warnings;
        // Anything that the driver had queued, or that strayed where we had stopped looking.
        begin("after the last call", "Something");
        isLast_ = true;
        display_.settledScreen();
        touched_ = area_;
        end();
        if (const std::string stray = dc_.strayAccess(); !stray.empty()) {
            story_.warnings.push_back("the driver " + stray);
        }
        story_.last = picture();
    }

private:
    DisplayOptions traced(DisplayOptions options) {
        usersTrace_ = options.trace;
        usersDetail_ = options.traceDetail;
        options.traceDetail =
            std::max(forPage_ ? TraceDetail::Bus : TraceDetail::Runs, usersDetail_);
        // Starting the driver has only calls, which the user's trace takes as they are.
        options.trace = usersTrace_ ? usersTrace_ : [](std::string_view /*line*/) {};
        return options;
    }

    void listen(bool keepsLogs) {
        display_.engine().trace.sendTo([this](const TraceEvent& event) { noteEvent(event); },
                                       keepsLogs || usersTrace_ ? Trace::Wants::Everything
                                                                : Trace::Wants::BareRuns);
    }

    Rect areaFor(std::optional<Pixel> pixel) {
        const auto [width, height] = dc_.size();
        if (pixel && !Rect::of(dc_.size()).holds(*pixel)) {
            throw Error(fmt::format("({},{}) is outside the surface, which is {}x{}", pixel->x,
                                    pixel->y, width, height));
        }
        if (!pixel && std::max(width, height) > kLongestSide) {
            note(
                "Only the first 4,096 rows and columns are shown. --pixel X,Y covers every pixel.");
        }
        return pixel
                   ? Rect{pixel->x, pixel->y, pixel->x + 1, pixel->y + 1}
                   : Rect::of(Size{std::min(width, kLongestSide), std::min(height, kLongestSide)});
    }

    void note(const std::string& text) {
        if (std::ranges::count(story_.notes, text) == 0) {
            story_.notes.push_back(text);
        }
    }

    void begin(std::string_view place, std::string_view text) {
        end();
        if (full_) {
            ++story_.unrecordedCalls;
            return;
        }
        call_ = CallRecord{std::string(place), std::string(text.substr(0, kLongestLine)) +
                                                   (text.size() > kLongestLine ? "..." : "")};
        touched_ = equalIgnoringCase(call_->name(), "Clear") ? area_ : Rect{};
    }

    void end() {
        if (!call_) {
            story_.unrecordedCalls -= isLast_ ? 1 : 0;
            return;
        }
        // A faulty driver may write anywhere, so all of it is compared for as long as that is
        // quick.
        const bool everywhere = call_->drew && compared_ < kMostPixelsCompared;
        compare(everywhere ? area_ : touched_.inflated(touched_.empty() ? 0 : 8).intersected(area_),
                &call_->changes);
        const bool concerns =
            !call_->changes.empty() ||
            std::ranges::any_of(call_->layers, [](const auto& layer) { return !layer.empty(); });
        if (concerns || (forPage_ && !isLast_)) {
            keep();
        }
        call_.reset();
    }

    void keep() {
        bytes_ += sizeOf(*call_);
        if (story_.calls.size() < kMostCalls && bytes_ <= kMostBytes) {
            story_.calls.push_back(std::move(*call_));
            return;
        }
        story_.unrecordedCalls += isLast_ ? 0 : 1;
        full_ = forPage_;
        listen(false);
    }

    void noteEvent(const TraceEvent& event) {
        const CallRecord::LogKind kind = std::visit(LogFor(), event.kind);
        const TraceDetail detail =
            kind == CallRecord::Bus
                ? TraceDetail::Bus
                : (kind == CallRecord::Runs ? TraceDetail::Runs : TraceDetail::Calls);
        if (usersTrace_ && detail <= usersDetail_) {
            usersTrace_(event.line());
        }
        if (const auto* run = std::get_if<traced::Run>(&event.kind)) {
            noteRun(run->pixels);
        }
        if (!call_ || !forPage_) {
            return;
        }
        if (const auto drawer = drawerOf(event.kind)) {
            call_->drawnBy.set(*drawer);
        }
        if (Log& log = call_->logs.at(kind); log.lines.size() < kMostLines) {
            log.lines.push_back(
                (kind == CallRecord::Given ? event.line() : event.words).substr(0, kLongestLine));
        } else {
            ++log.more;
        }
    }

    void noteRun(const Rect& run) {
        const Rect part = run.intersected(area_);
        if (!call_ || part.empty()) {
            return;
        }
        // A pattern's runs are too many to keep apart.
        std::vector<Patch>& runs = call_->layers[Written];
        if (patterned_ && !runs.empty() && runs.back().corner.y == part.top &&
            runs.back().corner.x + runs.back().size.width == part.left) {
            runs.back().size.width += part.width();
        } else {
            runs.push_back({{part.left, part.top}, {part.width(), part.height()}});
        }
    }

    void noteFigure(const Figure& figure) {
        if (!namesCalls_) {
            begin(fmt::format("{}: figure {}", story_.name, ++figures_),
                  figure.attrs != nullptr ? "Stroke" : "Fill");
        }
        if (!call_) {
            return;
        }
        call_->drew = true;
        patterned_ = isPattern(figure.arguments.brush);
        try {
            const Rect bounds = marker_.markPixels(figure, *call_);
            touched_ = touched_.empty() ? bounds
                                        : Rect{std::min(bounds.left, touched_.left),
                                               std::min(bounds.top, touched_.top),
                                               std::max(bounds.right, touched_.right),
                                               std::max(bounds.bottom, touched_.bottom)};
            if (forPage_ && !marker_.addOverlays(figure, *call_)) {
                note("A path, an outline or a clip of more than 20,000 points is not drawn over "
                     "the picture.");
            }
        } catch (const Error&) {
            touched_ =
                area_; // If the figure is past a limit, it is for the drawing itself to say so.
        }
    }

    /// Brings values_ up to date in a rectangle, and lists what has changed.
    void compare(const Rect& rect, std::vector<Change>* changes) {
        if (rect.empty()) {
            return;
        }
        compared_ += std::int64_t{rect.width()} * rect.height();
        std::vector<ColorValue> now(static_cast<std::size_t>(rect.width()));
        for (int y = rect.top; y < rect.bottom; ++y) {
            display_.screen().decode({rect.left, y}, now);
            const auto before = values_.begin() + std::ptrdiff_t{y - area_.top} * area_.width() +
                                (rect.left - area_.left);
            if (std::equal(now.begin(), now.end(), before)) {
                continue;
            }
            bool extends = false;
            for (std::size_t i = 0; changes != nullptr && i < now.size(); ++i) {
                const bool differs = now[i] != before[static_cast<std::ptrdiff_t>(i)];
                if (differs && extends && now[i] == now[i - 1]) {
                    ++changes->back().length;
                } else if (differs) {
                    changes->push_back({{rect.left + static_cast<int>(i), y},
                                        1,
                                        display_.screen().colorOf(now[i])});
                }
                extends = differs;
            }
            std::ranges::copy(now, before);
        }
    }

    [[nodiscard]] Picture picture() const {
        Picture picture({area_.width(), area_.height()});
        std::vector<ColorValue> row(static_cast<std::size_t>(area_.width()));
        for (int y = 0; y < area_.height(); ++y) {
            display_.screen().decode({area_.left, area_.top + y}, row);
            std::ranges::transform(row, picture.row(y).begin(), [&](ColorValue value) {
                return display_.screen().colorOf(value);
            });
        }
        return picture;
    }

    Story& story_;
    bool forPage_;
    // The trace goes on while dc_ is destroyed, and needs these.
    std::function<void(std::string_view)> usersTrace_;
    TraceDetail usersDetail_ = TraceDetail::Calls;
    std::optional<CallRecord> call_;

    DeviceContext dc_;
    Display& display_;
    Rect area_;
    RuleMarker marker_;
    std::vector<ColorValue> values_; ///< The area, as it was after the last call.
    Rect touched_;
    bool namesCalls_ = false; ///< A program does not, so each of its figures stands for a call.
    bool patterned_ = false;
    bool full_ = false;
    bool isLast_ = false;
    std::uint64_t figures_ = 0;
    std::size_t bytes_ = 0;
    std::int64_t compared_ = 0;
};

} // namespace

Story record(const std::string& name, DisplayOptions display, const Play& play,
             std::optional<Pixel> pixel) {
    Story story;
    story.name = name;
    Recorder(std::move(display), pixel, story).play(play);
    return story;
}

} // namespace ddisim::explain
