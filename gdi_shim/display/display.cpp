#include "display/display.hpp"

#include "display/device_choice.hpp"
#include "engine/describe.hpp"

#include <ddisim/error.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace ddisim {
namespace {

int checkedStep(LONG step, std::string_view name) {
    if (step < 1 || step > 0xFFFF) {
        throw Error(
            fmt::format("GDIINFO.{} is {}, but a style step must be from 1 to 65535", name, step));
    }
    return step;
}

/// Pixels are square unless the driver gives an aspect in the documented range.
Size pixelShapeOf(const GDIINFO& info) {
    const auto [low, high] = std::minmax(info.ulAspectX, info.ulAspectY);
    if (low < 1 || high > 1000) {
        return {1, 1};
    }
    const ULONG common = std::gcd(low, high);
    return {static_cast<int>(info.ulAspectX / common), static_cast<int>(info.ulAspectY / common)};
}

} // namespace

Display::Display(const DisplayOptions& options)
    : driverName_(options.driver), device_(makeDevice(options)) {
    if (options.trace) {
        engine_.trace.sendTo(
            [print = options.trace](const TraceEvent& event) { print(event.line()); });
    }
    engine_.miniport = Miniport(device_.get());
    engine_.geometry = options.geometry;
    engine_.hardware = device_.get();
    if (options.trace && options.traceDetail != TraceDetail::Calls) {
        deviceTrace_ = std::make_unique<DeviceTrace>(*device_, engine_.trace, options.traceDetail);
        engine_.miniport.onFrameBufferAccess =
            std::bind_front(&DeviceTrace::noteMemory, deviceTrace_.get());
    }
    const Engine::Scope scope(engine_);
    try {
        driver_ = std::make_unique<Driver>(options, engine_);
        enableDevice();
        enableSurface();
        checkHooks();
        realizePalette();
        findScreen(options.keepsBits);
        brushes_ = DriverBrushes(engine_, *driver_, devInfo_, *surface_, hatches_);
        device_->checkSettingsWereRead(options.onUnreadSetting);
        if (!engine_.fault.empty()) {
            throw Error(engine_.fault);
        }
    } catch (const Error& error) {
        refuseDriver(error.what());
    } catch (const std::exception&) {
        disable();
        throw;
    }
    device_->counters = {};
    engine_.drawingCalls.clear();
    if (deviceTrace_) {
        deviceTrace_->start(surface_->hasBits() ? std::optional(BitmapView::of(*surface_))
                                                : std::nullopt);
    }
}

Display::Display(const BitmapView& bits, const Palette& palette, const GDIINFO& like,
                 Geometry geometry)
    : driverName_("of a bitmap"), driver_(std::make_unique<Driver>()) {
    engine_.geometry = geometry;
    takeInfo(like);
    surface_ = &engine_.surfaces.add(
        std::make_unique<Surface>(SIZEL{bits.size.width, bits.size.height}, formatOf(bits.depth)));
    surface_->giveBits(std::min(bits.row(0).data(), bits.row(bits.size.height - 1).data()),
                       static_cast<LONG>(std::abs(bits.stride)), bits.stride > 0);
    surface_->mixedBits = ~ColorValue{0};
    surface_->hooks = HOOK_LINETO;
    screen_ = &bitmapScreen_.emplace(bits, palette);
}

void Display::takeInfo(const GDIINFO& info) {
    engine_.steps = {checkedStep(info.xStyleStep, "xStyleStep"),
                     checkedStep(info.yStyleStep, "yStyleStep"),
                     checkedStep(info.denStyleStep, "denStyleStep")};
    pixelShape_ = pixelShapeOf(info);
    gdiInfo_ = info;
}

void Display::refuseDriver(std::string reason) {
    const bool halted = engine_.isHalted();
    if (halted) {
        reason = engine_.fault;
    } else if (engine_.miniport.wasAsked() && card() == nullptr) {
        reason += " (this device has no video miniport; give --device dib or --device vga)";
    } else if (engine_.miniport.wasAsked() && screen_ == nullptr) {
        reason += fmt::format(" (the device has one mode, {}x{} at a depth of {}; --device, --size "
                              "and --depth choose it)",
                              device_->sizl.cx, device_->sizl.cy, device_->cBitsPerPixel);
    }
    disable();
    const std::string message = fmt::format("driver {}: {}", driverName_, reason);
    if (halted) {
        throw HaltedError(message, engine_.hosted->state);
    }
    throw Error(message);
}

void Display::enableSurface() {
    engine_.trace("DrvEnableSurface");
    const Engine::Serving call(engine_, INDEX_DrvEnableSurface);
    const Trace::Indent indent(engine_.trace);
    HSURF handle =
        driver_->function<decltype(DrvEnableSurface)>(INDEX_DrvEnableSurface)(engine_.device);
    if (handle == nullptr) {
        throw Error("DrvEnableSurface failed" + engine_.explanation());
    }
    surfaceEnabled_ = true;
    surface_ = engine_.surfaces.find(handle);
    if (surface_ == nullptr || surface_->hdev == nullptr) {
        throw Error("DrvEnableSurface must return a surface that has been through "
                    "EngAssociateSurface or EngModifySurface" +
                    engine_.explanation());
    }
    engine_.primary = surface_;
    engine_.trace("-> {}x{}, {}", size().width, size().height,
                  surface_->hasBits() ? "with bits" : "opaque");
}

/// A driver that manages its palette may wait for GDI to say what goes in it.
void Display::realizePalette() {
    const Palette* palette = engine_.palettes.find(devInfo_.hpalDefault);
    if ((capabilities() & GCAPS_PALMANAGED) == 0 || !driver_->has(INDEX_DrvSetPalette) ||
        palette == nullptr || palette->entries().empty()) {
        return;
    }
    PaletteObject object{{}, palette->entries()};
    engine_.trace("DrvSetPalette {} colours", object.entries.size());
    const Engine::Serving call(engine_, INDEX_DrvSetPalette);
    const Trace::Indent indent(engine_.trace);
    driver_->function<decltype(DrvSetPalette)>(INDEX_DrvSetPalette)(
        engine_.device, &object, 0, 0, static_cast<ULONG>(object.entries.size()));
}

void Display::findScreen(bool keepsBits) {
    const bool fitsDevice = size() == Size{device_->sizl.cx, device_->sizl.cy};
    if (!surface_->hasBits() && !fitsDevice) {
        throw Error("its surface has no bits and is not the size of the device, so there is no "
                    "picture to read; give EngModifySurface the bits");
    }
    const BitmapView bits = BitmapView::of(*surface_);
    const Palette* palette = engine_.palettes.find(devInfo_.hpalDefault);
    VideoCard* card = engine_.miniport.claimedCard();
    const bool hasOwnBits = surface_->hasBits() && surface_->pvScan0 != device_->pvBits;
    engine_.palette = palette;
    if (card != nullptr && fitsDevice &&
        (hasOwnBits ? engine_.miniport.isShowing() : palette != nullptr)) {
        const int depth = hasOwnBits ? bits.depth : static_cast<int>(card->cBitsPerPixel);
        screen_ = &cardScreen_.emplace(
            *card, PixelFormat{depth, palette != nullptr ? *palette : Palette::usualFor(depth)});
        cardScreen_->findShadows = [this] { return findShadows(); };
    } else if (surface_->hasBits()) {
        screen_ = &bitmapScreen_.emplace(bits, palette != nullptr ? *palette
                                                                  : Palette::usualFor(bits.depth));
    } else {
        screen_ = device_.get();
    }
    if (!keepsBits && (usesDriversPalette() || card != nullptr)) {
        screen_->clear(kWhite);
    }
}

/// A bitmap that is larger than its memory, as a banked one is, must not be touched.
std::vector<BitmapView> Display::findShadows() const {
    std::vector<BitmapView> shadows;
    for (const auto& [surface, origin] : engine_.surfaces.entries()) {
        const bool whole = surface.get() == surface_ || surface->memory.owner() ||
                           engine_.heap->blockAt(surface->pvBits).bytes().size() >= surface->cjBits;
        const auto start = reinterpret_cast<std::uintptr_t>(surface->pvBits);
        const bool unmoved =
            reinterpret_cast<std::uintptr_t>(surface->pvScan0) - start ==
            (surface->lDelta < 0 ? surface->cjBits + static_cast<ULONG>(surface->lDelta) : 0);
        if (surface->hasBits() && whole && unmoved && surface->size() == size() &&
            surface->iBitmapFormat == surface_->iBitmapFormat &&
            surface->pvScan0 != device_->pvBits) {
            shadows.push_back(BitmapView::of(*surface));
        }
    }
    return shadows;
}

std::size_t Display::digestOf(const Rect& part) {
    const Screen& screen = settledScreen();
    std::vector<ColorValue> row(static_cast<std::size_t>(std::max(part.width(), 0)));
    std::size_t digest = 0;
    for (int y = part.top; y < part.bottom && !row.empty(); ++y) {
        if (surface_->hasBits()) {
            BitmapView::of(*surface_).read(Pixel{part.left, y}, row);
        } else {
            screen.decode({part.left, y}, row);
        }
        const std::string_view bytes(reinterpret_cast<const char*>(row.data()),
                                     std::span(row).size_bytes());
        digest = digest * 31 + std::hash<std::string_view>()(bytes);
    }
    return digest;
}

void Display::reportHalt() {
    if (engine_.isHalted() && !engine_.fault.empty()) {
        throw Error(fmt::format("driver {}: {}", driverName_, std::exchange(engine_.fault, {})));
    }
}

Screen& Display::settledScreen() {
    engine_.synchronize(*surface_);
    reportHalt();
    return *screen_;
}

void Display::disable() noexcept {
    if (deviceTrace_) {
        deviceTrace_->stop();
    }
    const Engine::Scope scope(engine_);
    const auto call = [&](ULONG index) {
        serve([&](Engine& engine) { engine.trace("{}", nameOfDriverFunction(index)); });
        const Engine::Serving serving(engine_, index);
        const Trace::Indent indent(engine_.trace);
        driver_->function<void(DHPDEV)>(index)(engine_.device);
    };
    engine_.primary = nullptr;
    engine_.palette = nullptr;
    engine_.disabling = true;
    if (std::exchange(surfaceEnabled_, false)) {
        call(INDEX_DrvDisableSurface);
    }
    if (engine_.device != nullptr) {
        call(INDEX_DrvDisablePDEV);
        engine_.device = nullptr;
    }
    driver_.reset();
}

std::string Display::shutDown() {
    const bool last = driver_->isLastUser();
    const std::shared_ptr<void> module = driver_->module(); // For the names of leaks' call sites.
    disable();
    const std::string leaks = engine_.leaks(last);
    return engine_.fault + (engine_.fault.empty() || leaks.empty() ? "" : "; ") + leaks;
}

std::vector<NativeFile> Display::nativeFiles() const {
    return bitmapScreen_ ? std::vector<NativeFile>() : device_->nativeFiles();
}

} // namespace ddisim
