#include "search.hpp"

#include "kit/run/isolation.hpp"

#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>

namespace ddisim::mutants {
namespace {

using kit::Trial;
using reference::Fix;

class Dice {
public:
    explicit Dice(Size surface) : surface_(surface) {}

    Trial drawing() {
        Trial trial{.kind = static_cast<Trial::Kind>(roll(0, 2))};
        const bool wide = trial.kind == Trial::Kind::Wide;
        unit_ = pick({16, 16, 8, 1, 1});
        farthest_ = roll(0, 2) != 0 ? 0 : (wide ? 1 << 24 : ((1 << 27) - 40'001) * 16);
        squareness_ = pick({0, 2, 5, 9});
        middle_ = {roll(-4, surface_.width + 4), roll(-4, surface_.height + 4)};
        spread_ = pick({1, 6, 20, 20, trial.kind == Trial::Kind::Cosmetic ? 90 : 20});
        for (int figures = pick({1, 1, 1, 1, 2, 3}); figures > 0; --figures) {
            trial.path.push_back(figure(
                wide ? pick({1, 1, 2, 3})
                     : pick({1, 1, 1, 2, 2, 2, 3, 3, 3, 6, roll(0, 9) == 0 ? roll(90, 200) : 4})));
        }
        for (int rects = pick({0, 0, 0, 1, 1, 2, 3, 5, 60}), left = rects; left > 0; --left) {
            const Fix corner{middle_.x + roll(-24, 12), middle_.y + roll(-20, 10)};
            const int most = rects > 5 ? 4 : 30;
            trial.clip.push_back(
                {corner.x, corner.y, corner.x + roll(1, most), corner.y + roll(1, most)});
        }
        if (trial.clip.empty() && farthest_ != 0 && trial.kind != Trial::Kind::Cosmetic) {
            trial.clip = {{middle_.x - 20, middle_.y - 15, middle_.x + 20, middle_.y + 15}};
        }
        trial.fillMode = roll(0, 1) == 0 ? FillMode::Alternate : FillMode::Winding;
        trial.route =
            pick({Route::Driver, Route::Driver, Route::Driver, Route::Driver, Route::Paint});
        addColors(trial);
        if (wide) {
            addWidePen(trial);
        } else if (trial.kind == Trial::Kind::Cosmetic) {
            addStyle(trial);
        }
        return trial;
    }

private:
    int roll(int low, int high) {
        return static_cast<int>(
            low + static_cast<std::int64_t>(
                      random_() % static_cast<std::uint64_t>(std::int64_t{high} - low + 1)));
    }
    template <class Value>
    Value pick(std::initializer_list<Value> values) {
        return std::data(values)[random_() % values.size()];
    }

    Fix nearPoint() {
        const auto near = [&](int middle) {
            return (middle + roll(-spread_, spread_)) * 16 + roll(0, 15) / unit_ * unit_;
        };
        return {near(middle_.x), near(middle_.y)};
    }

    Fix pointAfter(Fix last) {
        Fix point = nearPoint();
        const auto limited = [&](std::int64_t value) {
            return static_cast<int>(std::clamp<std::int64_t>(value, -farthest_, farthest_));
        };
        if (farthest_ != 0 && std::max(std::abs(last.x), std::abs(last.y)) > 20'000 &&
            roll(0, 2) != 0) {
            point = {limited(2LL * point.x - last.x), limited(2LL * point.y - last.y)};
        } else if (farthest_ != 0 && roll(0, 1) == 0) {
            const int reach = pick({farthest_, farthest_, farthest_ >> roll(0, 11)}) / unit_;
            const int major = pick({reach, -reach, roll(-reach, reach)});
            const int minor = pick({major, -major, major / 2, major / 4 * 3, roll(-reach, reach),
                                    roll(-reach, reach)}) +
                              pick({0, 0, 1});
            point = {limited(point.x + std::int64_t{major} * unit_),
                     limited(point.y + std::int64_t{minor} * unit_)};
            point = roll(0, 1) == 0 ? point : Fix{point.y, point.x};
        }
        if (roll(0, 9) < squareness_) {
            across_ = roll(0, 5) == 0 ? across_ : !across_;
            return across_ ? Fix{point.x, last.y} : Fix{last.x, point.y};
        }
        if (farthest_ == 0 &&
            roll(0, 3) == 0) { // At 45 degrees, with ties, or where the styled axis changes.
            const Fix way = pick<Fix>({{1, 1}, {1, 1}, {2, 1}, {1, 2}, {4, 3}});
            const int times = roll(-8, 8) * pick({unit_, 16});
            return {last.x + way.x * times, last.y + way.y * times * pick({1, -1})};
        }
        return point;
    }

    reference::Figure figure(int segments) {
        reference::Figure made{pointAfter(nearPoint()), {}, roll(0, 3) == 0};
        for (Fix last = made.start; segments > 0; --segments) {
            last = pointAfter(last);
            made.segments.push_back({last});
        }
        if (made.segments.size() == 3 && squareness_ != 0 &&
            roll(0, 1) == 0) { // A rectangle, or all but one.
            const Fix far = made.segments[1].end;
            Fix& last = made.segments[2].end;
            last = made.segments[0].end.y == made.start.y ? Fix{made.start.x, far.y}
                                                          : Fix{far.x, made.start.y};
        }
        return made;
    }

    void addColors(Trial& trial) {
        if (roll(0, 1) == 0) {
            trial.rop = static_cast<Rop2>(pick({R2_XORPEN, roll(1, 16)}));
            for (Color* color : {&trial.ink, &trial.paper, &trial.background}) {
                *color = Color::hex(static_cast<std::uint32_t>(roll(0, 0xFFFFFF)));
            }
        }
        if (trial.kind != Trial::Kind::Cosmetic && roll(0, 4) == 0) {
            const int away = pick({9, 40'000});
            trial.pattern = {pick({8, roll(1, 20)}), {}, {roll(-away, away), roll(-away, away)}};
            for (int rows = pick({8, roll(1, 20)}); rows > 0; --rows) {
                trial.pattern.rows.push_back(
                    static_cast<std::uint64_t>(roll(0, (1 << trial.pattern.width) - 1)));
            }
        }
    }

    void addStyle(Trial& trial) {
        const int kind = roll(0, 6);
        trial.form = pick({Trial::Form::Path, Trial::Form::Calls});
        trial.compatible = kind < 3 && trial.form == Trial::Form::Path && roll(0, 1) == 0;
        if (kind < 3) {
            return;
        }
        trial.style.alternate = kind == 3;
        int sum = 0;
        for (int entries = kind == 3 ? 0 : pick({1, 2, 2, 3, 4, 15, 16}); entries > 0; --entries) {
            const auto room = static_cast<int>(limits::kCosmeticStyleSum - sum);
            const int length = std::min(
                kind == 6 && roll(0, 2) == 0 ? pick({room, roll(0, room), 256}) : roll(0, 4), room);
            sum += trial.style.lengths.emplace_back(entries == 1 && sum == 0 ? std::max(length, 1)
                                                                             : length);
        }
        if (roll(0, 2) != 0) {
            trial.form = Trial::Form::Attrs;
            trial.judged = Trial::Judged::PixelsAndState;
            trial.style.startGap = roll(0, 3) == 0;
            const int high = kind == 3
                                 ? roll(0, 1)
                                 : std::max(pick({roll(0, 2 * sum), sum, 2 * sum}) - roll(1, 3), 0);
            trial.styleState = static_cast<std::uint32_t>(high) << 16 |
                               static_cast<std::uint32_t>(kind == 3 ? 0 : roll(0, 2));
        }
    }

    void addWidePen(Trial& trial) {
        reference::WidePen& pen = trial.wide;
        pen = {pick({1.0 * roll(2, 9), 1.0 * roll(2, 20), roll(8, 40) / 4.0}),
               static_cast<reference::Cap>(roll(0, 2)), static_cast<reference::Join>(roll(0, 2)),
               pick({10.0, roll(4, 16) / 4.0})};
        for (int entries = farthest_ == 0 && roll(0, 2) == 0 ? roll(1, 4) : 0; entries > 0;
             --entries) {
            pen.lengths.push_back(entries > 1 && roll(0, 7) == 0 ? 0 : roll(6, 50) / 4.0);
        }
        if (!pen.lengths.empty() && roll(0, 1) == 0) {
            trial.form = Trial::Form::Attrs;
            pen.phase = roll(0, 160) / 4.0;
            pen.startGap = roll(0, 1) == 0;
        }
        if (roll(0, 4) == 0 && pen.width < 10) {
            pen.toDevice = pick<reference::Matrix>({{2, 0, 0, 2},
                                                    {1.5, 0, 0, -1},
                                                    {1, 0.5, 0, 1},
                                                    {0, 1, -2, 0},
                                                    {1, 0.75, -0.5, 1.25}});
        }
    }

    std::mt19937_64 random_{2000}; // NOLINT(cert-msc51-cpp)
    Size surface_;
    Fix middle_{}; ///< In pixels.
    int spread_ = 0;
    int unit_ = 1;
    int farthest_ = 0;
    int squareness_ = 0;
    bool across_ = false;
};

} // namespace

/// GDI draws the true shapes here, as the drivers do, so that each drawing has one expectation.
Search::Search(const DisplayOptions& sound, std::size_t count) : display_(sound) {
    display_.geometry = Geometry::Ideal;
    kit::TrialJudge judge(display_);
    Dice dice(judge.profile().size);
    for (std::size_t tried = 0; drawings_.size() < count; ++tried) {
        const Trial trial = dice.drawing();
        const int before = judge.tally().total().drawn;
        judge.takes(kit::Family::Lines, trial);
        // A mutant may take what it should decline.
        if (judge.tally().total().drawn == before && tried % 40 != 0) {
            continue;
        }
        kit::Expectation expected(trial, judge.profile());
        if (const auto failure = judge.check(trial, expected)) {
            throw Error(fmt::format("{} is not sound: {}\n{}", sound.driver, failure->detail,
                                    trial.scene()));
        }
        drawings_.emplace_back(trial, std::move(expected));
    }
}

Search::Verdict Search::judge(const std::string& driver, std::string& witness) const {
    const std::shared_ptr<std::size_t> reached(
        static_cast<std::size_t*>(mmap(nullptr, sizeof(std::size_t), PROT_READ | PROT_WRITE,
                                       MAP_SHARED | MAP_ANONYMOUS, -1, 0)),
        [](std::size_t* memory) { munmap(memory, sizeof *memory); });
    const pid_t child = fork();
    if (child == 0) {
        DisplayOptions display = display_;
        display.driver = driver;
        kit::TrialJudge judge(display);
        for (auto [trial, expected] : drawings_) {
            const itimerval limit{{}, {0, 300'000}};
            setitimer(ITIMER_PROF, &limit, nullptr);
            if (judge.check(trial, expected)) {
                _exit(1);
            }
            ++*reached;
        }
        _exit(judge.checkShutDown() ? 1 : 0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (status == 0) {
        return Verdict::Right;
    }
    const Trial& last = drawings_.at(std::min(*reached, drawings_.size() - 1)).first;
    witness = fmt::format("// Drawing {} of the search\n{}", *reached, last.scene());
    // It may only be stepping through a far line, which is no fault.
    const bool timedOut = WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF;
    return timedOut && last.length() > kit::kFarLength ? Verdict::Slow : Verdict::Wrong;
}

} // namespace ddisim::mutants
