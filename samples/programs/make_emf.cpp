// A compass rose, written as an Enhanced Metafile for ddisim to play.

#include "emf_writer.hpp"

#include <cmath>
#include <fstream>
#include <iostream>
#include <numbers>

namespace {

enum Record {
    Polygon = 3,
    SetWorldTransform = 35,
    SelectObject = 37,
    CreateBrush = 39,
    DeleteObject = 40,
    Ellipse = 42,
    ExtCreatePen = 95
};

constexpr std::int64_t kNullBrush = 0x8000'0005;
constexpr std::int64_t kBlackPen = 0x8000'0007;

void drawRing(EmfWriter& emf, int radius, int style, int width, int bgr) {
    constexpr int kGeometricFlat = 0x10200;
    emf.add(ExtCreatePen, {1, 0, 0, 0, 0, kGeometricFlat | style, width, 0, bgr, 0, 0})
        .add(SelectObject, {1});
    emf.add(Ellipse, {500 - radius, 500 - radius, 500 + radius, 500 + radius});
    emf.add(SelectObject, {kBlackPen}).add(DeleteObject, {1});
}

void drawNeedle(EmfWriter& emf, int eighths, int length) {
    const double cosine = std::cos(eighths * std::numbers::pi / 4);
    const double sine = std::sin(eighths * std::numbers::pi / 4);
    emf.add(SetWorldTransform,
            {EmfWriter::real(cosine), EmfWriter::real(sine), EmfWriter::real(-sine),
             EmfWriter::real(cosine), EmfWriter::real(500), EmfWriter::real(500)});
    emf.add(SelectObject, {2}).addPoints(Polygon, {0, 0, 75, -75, 0, -length});
    emf.add(SelectObject, {3}).addPoints(Polygon, {0, 0, -75, -75, 0, -length});
}

} // namespace

int main(int argc, char** argv) {
    EmfWriter emf(1000, 1000);
    emf.add(SelectObject, {kNullBrush});
    drawRing(emf, 400, 0, 14, 0xAA0000);
    drawRing(emf, 350, 2, 36, 0xAAAA00);
    emf.add(CreateBrush, {2, 0, 0x0000AA, 0}).add(CreateBrush, {3, 0, 0x55FFFF, 0});
    for (const int eighths : {1, 3, 5, 7, 0, 2, 4, 6}) {
        drawNeedle(emf, eighths, eighths % 2 == 0 ? 490 : 310);
    }

    const char* path = argc > 1 ? argv[1] : "compass.emf";
    if (!(std::ofstream(path, std::ios::binary) << emf.bytes() << std::flush)) {
        std::cerr << "cannot write " << path << '\n';
        return 2;
    }
    std::cout << "wrote " << path << '\n';
}
