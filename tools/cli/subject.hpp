#pragma once

#include "cli/command_options.hpp"

namespace ddisim::cli {

/// What a command draws: FILE, or the module that --program names. A FILE is only ever read.
class Subject {
public:
    /// Throws unless exactly one of the two was given.
    explicit Subject(const CommandOptions& choices);

    /// For a heading.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// A program tells the listener nothing.
    // NOLINTNEXTLINE(modernize-use-nodiscard)
    PlayReport playOn(DeviceContext& dc, const CallListener& listener = {}) const;

private:
    std::string name_;
    std::optional<Drawing> drawing_; ///< Empty for a program.
    win32::ProgramOptions programOptions_;
};

} // namespace ddisim::cli
