#pragma once

#include <ddisim/ddisim.hpp>

#include <cstdio>

/// The main() of a sample: draws on each device, and saves NAME-DEVICE.png in the folder given on
/// the command line, or in this one.
inline int drawOnEveryDevice(int argc, char** argv, const std::string& name,
                             void (*draw)(ddisim::DeviceContext&)) {
    const std::filesystem::path folder = argc > 1 ? argv[1] : ".";
    try {
        for (const ddisim::DeviceInfo& device : ddisim::devices()) {
            ddisim::DeviceContext dc({.device = device.name});
            draw(dc);
            const std::filesystem::path file = folder / (name + "-" + device.name + ".png");
            dc.save(file);
            std::printf("wrote %s\n", file.c_str());
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", name.c_str(), error.what());
        return 2;
    }
    return 0;
}
