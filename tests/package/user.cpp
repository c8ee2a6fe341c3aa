// Draws through the driver module that it is given.

#include <ddisim/ddisim.hpp>

int main(int argc, char** argv) {
    ddisim::DeviceContext dc({.driver = argc > 1 ? argv[1] : "giq"});
    dc.lineTo({4, 0});
    return !dc.fileBytes(".png").empty() && dc.getPixel({3, 0}) == ddisim::kBlack &&
                   dc.getPixel({4, 0}) == ddisim::kWhite
               ? 0
               : 1;
}
