// The conformance kit, for a test suite of your own. Link ddisim::kit.
#pragma once

#include <ddisim/ddisim.hpp>

namespace ddisim::kit {

/// One rule that a driver is held to.
struct CaseInfo {
    std::string name; ///< Such as "giq/ties".
    std::string rule;
};

enum class Status {
    Passed,
    Failed,
    WouldBreak,    ///< It is right here, but would break on Windows. `conform --strict` fails it.
    NotJudged,     ///< The case applies, but could not be tried to the end.
    NotApplicable, ///< The driver does not offer what the case is about.
};

/// What a case found.
struct Judgement {
    Status status = Status::Passed;
    std::string detail = {};   ///< Why, unless it passed.
    std::string function = {}; ///< The driver's, where one is to blame.
    std::string scene = {};    ///< The smallest drawing that fails, if there was a folder for it.
};

struct CaseOptions {
    std::uint32_t seed = 1; ///< Chooses the random drawings.
    double timeLimit = 2;   ///< In seconds, for one drawing.
    /// For a failure's scene and pictures. With none, no file is written, and no failure is shrunk.
    std::filesystem::path folder = {};
};

/// From the most basic rule onward.
std::vector<CaseInfo> cases();

/// Runs the driver in child processes, so its crash or hang is a failure like any other. Throws
/// Error if no case has that name, or the driver cannot be enabled.
Judgement runCase(std::string_view name, const DisplayOptions& display,
                  const CaseOptions& options = {});

std::ostream& operator<<(std::ostream& out, const CaseInfo& info);
std::ostream& operator<<(std::ostream& out, Status status);
std::ostream& operator<<(std::ostream& out, const Judgement& judgement);

} // namespace ddisim::kit
