#pragma once

#include "cli/subject.hpp"

namespace ddisim::cli {

/// The options that only `conform` has.
struct KitChoices {
    std::string filter;
    std::uint32_t seed = 1;
    std::uint32_t seeds = 1;
    bool strict = false;
    double timeLimit = 2;
    bool list = false;
};

/// Those of `check`.
struct CheckChoices {
    std::vector<std::string> files;
    std::string golden;
    bool update = false;
};

/// Those of `explain`.
struct ExplainChoices {
    std::string pixel;
    std::optional<std::string> show;
};

struct ProbeChoices {
    std::vector<std::string> files;
    std::string output;
    std::string filter;
    std::uint32_t seed = 1;
};

struct JudgeChoices {
    std::string file;
    std::string output = "ddisim-judge";
    bool stats = false;
};

// Each throws Error on bad input.
ExitStatus render(const CommandOptions& choices);
ExitStatus compare(const CommandOptions& choices);
ExitStatus conform(const CommandOptions& choices, const KitChoices& kit);
ExitStatus explainDrawing(const CommandOptions& choices, const ExplainChoices& given);
ExitStatus check(const CommandOptions& choices, const CheckChoices& given);
ExitStatus cost(const CommandOptions& choices);
ExitStatus writeProbe(const ProbeChoices& choices);
ExitStatus judgeRecord(const JudgeChoices& choices);
ExitStatus listDevices();

/// What a drawing did on one display.
struct Rendering {
    DisplayOptions display;
    Size size;
    Stats stats;
    PlayReport report;
};

/// A driver counts its own runs, and its own accesses to memory that it reaches without the bus.
/// These say whether the counts of what has been drawn mean anything.
bool countsRuns(const DeviceContext& dc);
bool countsBus(const DeviceContext& dc);

void warnOfOwnBitmap(const DeviceContext& dc, const DisplayOptions& display);

/// Draws, and logs the warnings.
Rendering renderOn(DeviceContext& dc, const DisplayOptions& display, const Subject& subject);

/// One rendering as an object. Several are an object of them, by device, or by "device driver
/// route", with the geometry too if there are several.
std::string statsJson(std::span<const Rendering> renderings);

} // namespace ddisim::cli
