#include "dll/dll.hpp"

#include "dll/host.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fstream>

namespace ddisim::dll {
namespace {

bool isDll(const std::string& driver) {
    if (driver.find_first_of("./") == std::string::npos) {
        return false;
    }
    std::error_code ignored;
    std::array<char, 2> magic{};
    if (std::filesystem::is_regular_file(driver, ignored)) {
        std::ifstream(driver, std::ios::binary).read(magic.data(), magic.size());
    }
    return extensionOf(driver) == ".dll" || magic == std::array{'M', 'Z'};
}

/// Otherwise its entry point would be run as DrvEnableDriver, and fail in some puzzling way.
void checkIsDriver(const PeImage& image) {
    const auto isGdis = [](const PeImage::Import& import) {
        return equalIgnoringCase(import.library, "win32k.sys") || import.name.starts_with("Eng");
    };
    if (!image.imports.empty() && std::ranges::none_of(image.imports, isGdis)) {
        throw Error(fmt::format(
            "it is not a display driver: it imports from {}, and nothing from win32k.sys",
            image.imports.front().library));
    }
}

} // namespace

void hostIfDll(DisplayOptions& options, const Warn& warn) {
    if (!isDll(options.driver)) {
        return;
    }
    try {
        const auto image = std::make_shared<const PeImage>(readInput(options.driver));
        checkIsDriver(*image);
        options.host = [name = std::filesystem::path(options.driver).filename().string(), image,
                        warn] { return std::make_shared<Host>(name, image, warn); };
    } catch (const Error& error) {
        throw Error(fmt::format("driver {}: {}", options.driver, error.what()));
    }
}

} // namespace ddisim::dll
