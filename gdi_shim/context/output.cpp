// DeviceContext: the device's memory, as pictures, files and counts.

#include "context/context.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace ddisim {
namespace {

/// The block of PNG pixels that stands for one of the device's.
Size lifelikeBlock(Size size, Size shape) {
    constexpr int kLongestExactSide = 4;
    constexpr int kReadableSide = 768;
    const int longer = std::max(shape.width, shape.height);
    if (longer > kLongestExactSide) {
        const auto nearest = [&](int side) {
            return std::max((side * kLongestExactSide + longer / 2) / longer, 1);
        };
        shape = {nearest(shape.width), nearest(shape.height)};
        shape = shape.width == shape.height ? Size{1, 1} : shape;
    }
    const int side = std::max(size.width * shape.width, size.height * shape.height);
    if (side > limits::kSurfaceSide) {
        return {1, 1};
    }
    const int times = std::max(kReadableSide / side, 1);
    return {shape.width * times, shape.height * times};
}

} // namespace

void DeviceContext::clear(Color color) {
    context_->display.settledScreen().clear(color);
    context_->pathState.styleState = 0;
}

Size DeviceContext::size() const {
    return context_->display.size();
}

Size DeviceContext::pixelShape() const {
    return context_->display.pixelShape();
}

Color DeviceContext::getPixel(Pixel pixel) const {
    if (!context_->surface().holds(pixel)) {
        throw Error(fmt::format("({},{}) is outside the surface", pixel.x, pixel.y));
    }
    ColorValue value = 0;
    context_->display.settledScreen().decode(pixel, {&value, 1});
    return context_->display.screen().colorOf(value);
}

Picture DeviceContext::picture(Scaling scaling) const {
    const Screen& screen = context_->display.settledScreen();
    Picture picture(size());
    std::vector<ColorValue> values(static_cast<std::size_t>(size().width));
    ColorValue last = 0;
    Color color = screen.colorOf(last);
    for (int y = 0; y < size().height; ++y) {
        screen.decode({0, y}, values);
        std::ranges::transform(values, picture.row(y).begin(), [&](ColorValue value) {
            if (value != last) {
                last = value;
                color = screen.colorOf(value);
            }
            return color;
        });
    }
    const Size block = lifelikeBlock(size(), pixelShape());
    return scaling == Scaling::Raw || block == Size{1, 1} ? std::move(picture)
                                                          : picture.enlarged(block);
}

std::vector<std::uint8_t> DeviceContext::memory() const {
    return context_->display.settledScreen().memory();
}

Stats DeviceContext::stats() const {
    const DDISIM_COUNTERS& counters = context_->display.device().counters;
    Stats stats{{},
                {},
                counters.cRuns,
                counters.cPixels,
                {counters.cReads, counters.cWrites, counters.cPortWrites}};
    context_->ladder.caller().addCallsTo(stats);
    return stats;
}

bool DeviceContext::drawsOnOwnBitmap() const {
    return context_->display.drawsOnOwnBitmap();
}

std::string DeviceContext::strayAccess() const {
    return context_->display.strayAccess();
}

std::vector<std::string> DeviceContext::fileTypes() const {
    std::vector<std::string> types{".png", ".raw"};
    for (const NativeFile& file : context_->display.nativeFiles()) {
        types.emplace_back(file.extension);
    }
    return types;
}

std::vector<std::uint8_t> DeviceContext::fileBytes(std::string_view type, Scaling scaling) const {
    for (const NativeFile& native : context_->display.nativeFiles()) {
        if (native.extension == type) {
            return native.encode(memory());
        }
    }
    if (type != ".raw" && type != ".png") {
        throw Error(fmt::format("this device has no file type {}", quote(type)));
    }
    return type == ".raw" ? memory() : picture(scaling).png();
}

void DeviceContext::save(const std::filesystem::path& path, Scaling scaling) const {
    writeWhole(path, fileBytes(checkedFileType(path, fileTypes()), scaling));
}

} // namespace ddisim
