#include "probe/program.hpp"
#include "support/files.hpp"

#include <ddisim/error.hpp>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <vector>

namespace ddisim::probe {
namespace {

class TemporaryFolder {
public:
    TemporaryFolder() {
        std::string name = std::filesystem::temp_directory_path() / "ddisim-XXXXXX";
        if (mkdtemp(name.data()) == nullptr) {
            throw Error("cannot make a temporary folder, as " + name);
        }
        path = name;
    }
    ~TemporaryFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    std::filesystem::path path;
};

} // namespace

std::string executableOf(const std::string& source) {
    const TemporaryFolder folder;
    const std::filesystem::path input = folder.path / "probe.c";
    const std::filesystem::path output = folder.path / "probe.exe";
    writeWhole(input, source);
    // Windows' own printf, and no instruction that a 486 lacks.
    std::vector<std::string> words{"i686-w64-mingw32-gcc",
                                   "-D__USE_MINGW_ANSI_STDIO=0",
                                   "-march=i486",
                                   "-static",
                                   "-s",
                                   input,
                                   "-o",
                                   output,
                                   "-lgdi32",
                                   "-luser32"};
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);
    pid_t child = 0;
    if (posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0) {
        throw Error("an .exe needs " + words[0] +
                    ": install the package gcc-mingw-w64-i686, or write a .c file and build that");
    }
    if (int status = 0; waitpid(child, &status, 0) != child || status != 0) {
        throw Error(words[0] + " could not build the probe");
    }
    return readInput(output);
}

} // namespace ddisim::probe
