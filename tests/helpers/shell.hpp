#pragma once

#include <ddisim/picture.hpp>

#include <filesystem>
#include <string>

namespace ddisim::testing {

struct Ran {
    int status = 0;
    std::string out;
    std::string err;
};

/// A temporary folder to run commands in, with the built programs on the PATH.
class Shell {
public:
    Shell();
    ~Shell();
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    Ran run(const std::string& command) const; // NOLINT(modernize-use-nodiscard)
    void write(const std::string& name, const std::string& content) const;
    [[nodiscard]] std::string read(const std::string& name) const;
    /// The names in the folder, sorted, with spaces between.
    [[nodiscard]] std::string files() const;
    /// From a command that prints a Netpbm picture.
    [[nodiscard]] Picture picture(const std::string& command) const;

    const std::filesystem::path folder;
};

/// A module of tests/drivers.
std::string testDriver(const std::string& name);

/// The folder that an environment variable names. Without one it is empty, and the suite is
/// reported as skipped.
std::filesystem::path outsideData(const char* variable);

} // namespace ddisim::testing
