#pragma once

#include "display/ladder.hpp"
#include "kit/judge/call_tally.hpp"
#include "kit/judge/native_audit.hpp"
#include "kit/judge/pixel_judge.hpp"
#include "kit/trial/recipe.hpp"

namespace ddisim::kit {

/// Enables a driver in this process, and compares what it draws with the reference.
class TrialJudge final : private CallWatcher {
public:
    explicit TrialJudge(const DisplayOptions& display);

    [[nodiscard]] const DriverProfile& profile() const { return profile_; }
    [[nodiscard]] const DeviceContext& context() const { return dc_; }
    [[nodiscard]] CallTally tally() const;
    [[nodiscard]] std::span<const Hazard> hazards() const { return display_.engine().hazards; }
    [[nodiscard]] PixelJudge pixelJudge(const Trial& trial) const {
        return {trial, profile_, display_.screen()};
    }

    /// Lets a driver that can be halted run for this long in a call.
    void allow(std::chrono::duration<double> time);
    /// From now on, measures how much stack native code uses, which is slow.
    void measureStack() { audit_.measuresStack = true; }

    /// After a failure the judge is of no further use.
    std::optional<Failure> check(const Trial& trial, Expectation& expected);
    std::optional<Failure> check(const Trial& trial);

    /// Follows check(). A curve or a wide line that the driver took may be in either geometry, so
    /// this tries the other, and leaves the nearer in `expected` and `failure`.
    void weighOtherGeometry(const Trial& trial, Expectation& expected,
                            std::optional<Failure>& failure);

    /// Draws without looking at the pixels, and says whether the driver took it as one of a family.
    bool takes(Family family, const Trial& trial);

    /// What a case checks after its drawings.
    using LastCheck = std::optional<Failure> (TrialJudge::*)();
    std::optional<Failure> checkPalette();
    /// Disables the driver, and looks for what it has left behind.
    std::optional<Failure> checkShutDown();

private:
    void before(DdiFunction call, const Path* path) override;
    void after(DdiFunction call, const Path* path, BOOL result) override;
    void undrawn(Undrawn what) override { undrawn_ = what; }

    std::optional<Failure> drawAndCheck(const Trial& trial, Expectation& expected);
    std::optional<Failure> switchMode();
    /// Returns the final style state.
    std::uint32_t draw(const Trial& trial);
    [[nodiscard]] std::vector<ColorValue> valuesInReach() const;
    [[nodiscard]] int engineCalls() const;
    [[nodiscard]] std::optional<Failure> halt() const;

    DeviceContext dc_;
    Display& display_;
    Ladder& ladder_;
    Route route_;
    DriverProfile profile_;
    NativeAudit audit_;
    CallTally tally_;
    std::optional<Failure> misconduct_;
    std::optional<Undrawn> undrawn_;
    const Trial* trial_ = nullptr;
    std::optional<Trial> ellipse_; ///< The trial with the curves that GDI chose, if it is one.
    bool keepsValues_ = false;
    bool tookGeometry_ = false; ///< Whether the driver took a curve or a wide line in this trial,
    bool passedItOn_ = false;   ///< and whether GDI then drew for it.
    std::vector<ColorValue> valuesBefore_;
    std::vector<FixPoint> pointsBefore_;
    int engineCallsBefore_ = 0;
    std::string_view lastCalled_;
};

} // namespace ddisim::kit
