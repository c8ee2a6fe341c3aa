#pragma once

#include "display/ddi_caller.hpp"
#include "kit/call_tally.hpp"
#include "kit/expectation.hpp"

namespace ddisim::kit {

enum class Fault {
    Pixels,
    StyleState,
    OutsideClip,
    OutsideSurface,
    ChangedPath,
    DrewThenDeclined,
    Refused,
    LifeCycle,
    Crash,
    Hang
};

struct Failure {
    Fault fault;
    std::string detail;
    std::string_view function = {}; ///< The last of the driver's to be given the drawing, if any.
    int wrongPixels = 0;
};

/// Of a driver that has been halted.
constexpr Fault faultOf(HostedDriver::State state) {
    return state == HostedDriver::State::Hung ? Fault::Hang : Fault::Crash;
}

/// Enables a driver in this process, and compares what it draws with the reference.
class TrialJudge final : private CallWatcher {
public:
    explicit TrialJudge(const DisplayOptions& display);

    [[nodiscard]] const DriverProfile& profile() const { return profile_; }
    [[nodiscard]] const DeviceContext& context() const { return dc_; }
    [[nodiscard]] CallTally tally() const;

    /// Keeps the name of the drawing function that is running in `name`, which can outlive a crash.
    void noteCallsIn(std::string_view& name) { running_ = &name; }

    /// Lets a driver that can be halted run for this long in a call.
    void allow(std::chrono::duration<double> time);

    /// After a failure the judge is of no further use.
    std::optional<Failure> check(const Trial& trial, const Expectation& expected);
    std::optional<Failure> check(const Trial& trial) { return check(trial, {trial, profile_}); }

    /// Follows check(). A curve or a wide line that the driver took may be in either geometry, so
    /// this tries the other, and leaves the nearer in `expected` and `failure`.
    void weighOtherGeometry(const Trial& trial, Expectation& expected,
                            std::optional<Failure>& failure);

    /// What a case checks after its drawings.
    using LastCheck = std::optional<Failure> (TrialJudge::*)();
    std::optional<Failure> checkFunctions();
    std::optional<Failure> checkPalette();
    /// Disables the driver, and looks for what it has left behind.
    std::optional<Failure> checkShutDown();

    /// The colour of a pixel after so many of the trial's writes.
    [[nodiscard]] Color colorAfter(const Trial& trial, reference::Pixel pixel, int writes) const;

    /// The colour that the rules give a pixel. Where they allow two, `actual` if it is one of them.
    [[nodiscard]] Color rightColor(const Trial& trial, const Expectation& expected,
                                   reference::Pixel pixel, Color actual) const;

private:
    void before(DdiFunction call, const Path* path) override;
    void after(DdiFunction call, const Path* path, BOOL result) override;
    std::optional<Failure> drawAndCheck(const Trial& trial, const Expectation& expected);
    [[nodiscard]] int engineCalls() const;
    [[nodiscard]] std::optional<Failure> halt() const;
    [[nodiscard]] std::optional<Failure> checkPixels(const Trial& trial,
                                                     const Expectation& expected) const;

    DeviceContext dc_;
    Display& display_;
    DriverProfile profile_;
    CallTally tally_;
    std::optional<Failure> misconduct_;
    const Trial* trial_ = nullptr;
    bool keepsMemory_ = false;
    bool tookGeometry_ = false; ///< Whether the driver took a curve or a wide line in this trial,
    bool passedItOn_ = false;   ///< and whether GDI then drew for it.
    Bytes memoryBefore_;
    std::vector<FixPoint> pointsBefore_;
    int engineCallsBefore_ = 0;
    std::string_view lastCalled_;
    std::string_view unnoted_;
    std::string_view* running_ = &unnoted_;
};

} // namespace ddisim::kit
