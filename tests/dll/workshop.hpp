#pragma once

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>

namespace ddisim::testing {

/// A folder in which drivers are built from source, and run by the command.
struct Workshop : Shell {
    /// `source` is from the top of the checkout. Returns the module and the two DLLs.
    std::array<std::string, 3> build(const std::string& source,
                                     const std::string& name, // NOLINT(modernize-use-nodiscard)
                                     const std::string& flags = "") const {
        mustRun(
            fmt::format(R"("$SOURCE"/tests/dll/build.sh "$SOURCE"/{} {} {})", source, name, flags));
        return {name + ".so", name + "32.dll", name + "64.dll"};
    }

    void mustRun(const std::string& command) const {
        const Ran ran = run(command);
        BOOST_REQUIRE_MESSAGE(ran.status == 0, command << "\n" << ran.out << ran.err);
    }

    /// The SHA-1 of a file that a sample scene is drawn into.
    [[nodiscard]] std::string digest(const std::string& scene, const std::string& flags,
                                     const std::string& type = "png") const {
        mustRun(fmt::format(R"(ddisim render "$SOURCE"/samples/scenes/{}.gdi {} -o out.{})", scene,
                            flags, type));
        return run("sha1sum <out." + type).out;
    }

    [[nodiscard]] Ran render(const std::string& scene, const std::string& flags) const {
        write("scene.gdi", scene);
        return run("ddisim render scene.gdi -o out.png " + flags);
    }
};

} // namespace ddisim::testing
