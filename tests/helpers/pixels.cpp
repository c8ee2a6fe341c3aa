#include "helpers/pixels.hpp"

#include <fmt/format.h>

std::ostream& reference::operator<<(std::ostream& out, Pixel pixel) {
    return out << '(' << pixel.x << ',' << pixel.y << ')';
}

namespace ddisim::testing {

Pixels Pixels::box(int left, int top, int right, int bottom) {
    Pixels pixels;
    for (int y = top; y < bottom; ++y) {
        for (int x = left; x < right; ++x) {
            pixels.insert({x, y});
        }
    }
    return pixels;
}

Pixels operator+(Pixels a, const Pixels& b) {
    a.insert(b.begin(), b.end());
    return a;
}

Pixels operator-(Pixels a, const Pixels& b) {
    std::erase_if(a, [&](reference::Pixel pixel) { return b.contains(pixel); });
    return a;
}

std::ostream& operator<<(std::ostream& out, const Pixels& pixels) {
    out << pixels.size() << " pixels ";
    std::for_each_n(pixels.begin(), std::min<std::size_t>(pixels.size(), 24),
                    [&](reference::Pixel pixel) { out << pixel; });
    return out;
}

DeviceContext smallDib(DisplayOptions options) {
    options.size = Size{64, 64};
    DeviceContext dc(options);
    dc.setBkMode(BackgroundMode::Transparent);
    return dc;
}

void play(DeviceContext& dc, const std::string& scene) {
    Drawing(scene, "test.gdi").playOn(dc);
}

namespace {

Pixels pixelsWhere(const DeviceContext& dc, Color color, bool matches) {
    const Picture picture = dc.picture();
    Pixels pixels;
    for (int i = 0; const Color shown : picture.pixels()) {
        if ((shown == color) == matches) {
            pixels.insert({i % picture.size().width, i / picture.size().width});
        }
        ++i;
    }
    return pixels;
}

} // namespace

Pixels pixelsOf(const DeviceContext& dc, Color color) {
    return pixelsWhere(dc, color, true);
}

Pixels lit(const DeviceContext& dc, Color background) {
    return pixelsWhere(dc, background, false);
}

Pixels litBy(const std::string& scene, Geometry geometry) {
    DeviceContext dc = smallDib({.geometry = geometry});
    play(dc, scene);
    return lit(dc);
}

std::string rowOf(const Pixels& pixels, int y, int count) {
    std::string text;
    for (int x = 0; x < count; ++x) {
        text += pixels.contains({x, y}) ? '#' : '.';
    }
    return text;
}

std::string columnOf(const Pixels& pixels, int x, int count) {
    std::string text;
    for (int y = 0; y < count; ++y) {
        text += pixels.contains({x, y}) ? '#' : '.';
    }
    return text;
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

boost::test_tools::predicate_result mentions(const std::string& text, std::string_view words) {
    boost::test_tools::predicate_result result(text.find(words) != std::string::npos);
    result.message() << "'" << words << "' is not in: " << text.substr(0, 2000);
    return result;
}

} // namespace ddisim::testing
