#include "helpers/shell.hpp"

#include "support/files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/wait.h>

#include <set>
#include <sstream>

namespace ddisim::testing {
namespace {

std::filesystem::path makeTemporaryFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "ddisim-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
        throw std::system_error(errno, std::generic_category());
    }
    std::filesystem::create_directory(pattern + "/work");
    return pattern + "/work";
}

} // namespace

Shell::Shell() : folder(makeTemporaryFolder()) {}

Shell::~Shell() {
    std::error_code ignored;
    std::filesystem::remove_all(folder.parent_path(), ignored);
}

Ran Shell::run(const std::string& command) const {
    write("../command", fmt::format("PATH='{}/bin':$PATH SOURCE='{}'\n{}\n", DDISIM_BUILD,
                                    DDISIM_SOURCE, command));
    const std::string line =
        fmt::format("cd '{}' && bash ../command >../out 2>../err </dev/null", folder.string());
    const int status = std::system(line.c_str()); // NOLINT(cert-env33-c, concurrency-mt-unsafe)
    return {WEXITSTATUS(status), read("../out"), read("../err")};
}

void Shell::write(const std::string& name, const std::string& content) const {
    writeWhole(folder / name, content);
}

std::string Shell::read(const std::string& name) const {
    return readInput(folder / name);
}

std::string Shell::files() const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        names.insert(entry.path().lexically_relative(folder).string());
    }
    return fmt::to_string(fmt::join(names, " "));
}

Picture Shell::picture(const std::string& command) const {
    std::istringstream in(run(command + " | ppmtoppm | pamdepth 255").out);
    std::string magic;
    Size size;
    int top = 0;
    in >> magic >> size.width >> size.height >> top;
    in.get();
    Picture picture(size);
    for (int y = 0; y < size.height; ++y) {
        in.read(reinterpret_cast<char*>(picture.row(y).data()), std::streamsize{size.width} * 3);
    }
    if (!in) {
        throw std::runtime_error("no picture came from: " + command);
    }
    return picture;
}

std::string testDriver(const std::string& name) {
    return DDISIM_BUILD "/tests/drivers/" + name + ".so";
}

std::filesystem::path outsideData(const char* variable) {
    const char* folder = std::getenv(variable); // NOLINT(concurrency-mt-unsafe)
    if (folder == nullptr || *folder == '\0') {
        fmt::print("SKIPPED: {} does not name a folder of outside files\n", variable);
        return {};
    }
    return std::filesystem::absolute(folder);
}

} // namespace ddisim::testing
