// Prints the gallery's page. Each line of input is a sample's name and its caption; its pictures
// are NAME-DEVICE.png.
#include "report/gallery_page.hpp"

#include <ddisim/device_context.hpp>

#include <iostream>

int main() try {
    using namespace ddisim;
    std::vector<html::Section> sections;
    for (std::string name, caption; std::getline(std::cin >> name >> std::ws, caption);) {
        html::Section& section = sections.emplace_back(html::Section{name, {}, caption});
        for (const DeviceInfo& device : devices()) {
            const auto [width, height] = DeviceContext({.device = device.name}).pixelShape();
            section.panels.push_back({device.name,
                                      name + "-" + device.name + ".png",
                                      {device.size.width * width, device.size.height * height}});
        }
    }
    std::cout << galleryPage(sections, "sailboat");
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
