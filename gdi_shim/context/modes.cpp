// DeviceContext: its life, and the calls that change its state.

#include "context/context.hpp"
#include "support/checks.hpp"

namespace ddisim {
namespace {

/// A driver gets the transform in floats, so it must be a good one in that form too.
Transform checkedProduct(const Transform& world, const Transform& page) {
    for (const double entry : {world.m11, world.m12, world.m21, world.m22, world.dx, world.dy}) {
        finiteValue(entry, "an entry of the transform");
    }
    const Transform t = world.then(page);
    for (const double entry : {t.m11, t.m12, t.m21, t.m22, t.dx, t.dy}) {
        if (!(std::abs(entry) <= std::numeric_limits<FLOATL>::max())) {
            throw CallError(
                "an entry of the transform is too large for the float that a driver gets");
        }
    }
    const auto product = [](double a, double b) {
        return double{static_cast<FLOATL>(a)} * static_cast<FLOATL>(b);
    };
    const double diagonal = product(t.m11, t.m22);
    const double other = product(t.m12, t.m21);
    if (std::abs(diagonal - other) <=
        2 * std::numeric_limits<FLOATL>::epsilon() * std::abs(diagonal)) {
        throw CallError(
            "the transform is singular: it would flatten the drawing to a line or a point");
    }
    return t;
}

void setTransforms(Context& context, Transform world, Transform page) {
    const Transform product = checkedProduct(world, page);
    DrawingState& state = context.change();
    state.world = world;
    state.page = page;
    state.worldToDevice = context.shapes.placing(product);
}

void selectPen(Context& context, Pen pen) {
    context.change().pen = std::move(pen);
    context.pathState.styleState = 0;
}

} // namespace

DeviceContext::DeviceContext(const DisplayOptions& options)
    : context_(std::make_unique<Context>(options)) {}
DeviceContext::DeviceContext(DeviceContext&& other) noexcept = default;
DeviceContext& DeviceContext::operator=(DeviceContext&& other) noexcept = default;
DeviceContext::~DeviceContext() = default;

void DeviceContext::resetDC(const DisplayOptions& options) {
    auto next = std::make_unique<Context>(options);
    next->takeStateOf(*context_);
    context_ = std::move(next);
}

void DeviceContext::createPen(PenStyle style, double width, Color color) {
    selectPen(*context_, Pen(style, width, color));
}

void DeviceContext::extCreatePen(const ExtPen& pen) {
    selectPen(*context_, Pen(pen));
}

bool DeviceContext::penLosesStyle() const {
    const Pen& pen = context_->state().pen;
    return pen.isFromCreatePen() && pen.hasStockDashes() && context_->penIsWide();
}

void DeviceContext::selectBrush(const Brush& brush) {
    context_->change().brush = brush;
}

const Brush& DeviceContext::brush() const {
    return context_->state().brush;
}

void DeviceContext::setRop2(Rop2 rop) {
    context_->change().rop = inRange(rop, Rop2::Black, Rop2::White, "ROP2");
}

void DeviceContext::setBkMode(BackgroundMode mode) {
    context_->change().backgroundMode =
        inRange(mode, BackgroundMode::Transparent, BackgroundMode::Opaque, "background mode");
}

void DeviceContext::setBkColor(Color color) {
    context_->change().backgroundColor = color;
}

void DeviceContext::setTextColor(Color color) {
    context_->change().textColor = color;
}

void DeviceContext::setPolyFillMode(FillMode mode) {
    context_->change().fillMode =
        inRange(mode, FillMode::Alternate, FillMode::Winding, "fill mode");
}

void DeviceContext::setMiterLimit(double limit) {
    if (finiteValue(limit, "the mitre limit") < 1) {
        throw CallError(fmt::format("the mitre limit is {}, but must be at least 1", limit));
    }
    context_->change().miterLimit = limit;
}

void DeviceContext::setBrushOrg(Pixel origin) {
    toDevice({}, {static_cast<double>(origin.x), static_cast<double>(origin.y)});
    context_->change().brushOrigin = origin;
}

void DeviceContext::setArcDirection(ArcDirection direction) {
    context_->change().arcDirection = inRange(direction, ArcDirection::Counterclockwise,
                                              ArcDirection::Clockwise, "arc direction");
}

void DeviceContext::setGraphicsMode(GraphicsMode mode) {
    context_->change().graphicsMode =
        inRange(mode, GraphicsMode::Compatible, GraphicsMode::Advanced, "graphics mode");
}

void DeviceContext::setWorldTransform(const Transform& transform) {
    setTransforms(*context_, transform, context_->state().page);
}

void DeviceContext::page(double width, double height) {
    if (finiteValue(width, "the page's width") <= 0 ||
        finiteValue(height, "the page's height") <= 0) {
        throw CallError(
            fmt::format("a page must have a positive size, not {} by {}", width, height));
    }
    const auto [across, down] = size();
    const Size shape = pixelShape();
    const double scale = std::min(across * shape.width / width, down * shape.height / height);
    const double xScale = scale / shape.width;
    const double yScale = scale / shape.height;
    setTransforms(
        *context_, context_->state().world,
        {xScale, 0, 0, yScale, (across - width * xScale) / 2, (down - height * yScale) / 2});
}

void DeviceContext::resetPage() {
    setTransforms(*context_, context_->state().world, {});
}

Transform DeviceContext::worldToDevice() const {
    return context_->state().worldToDevice;
}

int DeviceContext::saveDC() {
    return context_->save();
}

void DeviceContext::restoreDC(int level) {
    context_->restore(level);
}

} // namespace ddisim
