#include "display/display.hpp"

#include "device/models.hpp"
#include "support/text.hpp"

#include <ddisim/error.hpp>

#include <numeric>

namespace ddisim {
namespace {

std::unique_ptr<Device> makeDevice(const DisplayOptions& options) {
    for (const DeviceModel& model : deviceModels()) {
        if (!equalIgnoringCase(model.name, options.device)) {
            continue;
        }
        std::unique_ptr<Device> device = model.make(options.size);
        if (options.size && *options.size != Size{device->sizl.cx, device->sizl.cy}) {
            throw Error(fmt::format("the {} is {}x{}, and cannot be resized", model.name,
                                    device->sizl.cx, device->sizl.cy));
        }
        device->offerSettings(options.settings);
        device->iGeometry = static_cast<ULONG>(options.geometry);
        return device;
    }
    throw Error(fmt::format("there is no device {}; give {}", quote(options.device),
                            listOf(namesOf(deviceModels()))));
}

DEVMODEW modeOf(const Device& device) {
    DEVMODEW mode{};
    mode.dmSpecVersion = DM_SPECVERSION;
    mode.dmSize = sizeof mode;
    mode.dmFields = DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT;
    mode.dmBitsPerPel = device.cColors == 0 ? 32 : (device.cColors == 2 ? 1 : 4);
    mode.dmPelsWidth = static_cast<DWORD>(device.sizl.cx);
    mode.dmPelsHeight = static_cast<DWORD>(device.sizl.cy);
    return mode;
}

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
    engine_.trace.sendTo(options.trace);
    engine_.counters = &device_->counters;
    engine_.geometry = options.geometry;
    engine_.hardware = device_.get();
    if (options.trace && options.traceDetail != TraceDetail::Calls) {
        deviceTrace_ = std::make_unique<DeviceTrace>(*device_, engine_.trace, options.traceDetail);
    }
    const Engine::Scope scope(engine_);
    try {
        driver_ = std::make_unique<Driver>(options, engine_);
        enableDevice();
        enableSurface();
        checkHooks();
        findScreen(options.keepsBits);
        brushes_ = DriverBrushes(engine_, *driver_, devInfo_, *surface_, hatches_);
        device_->checkSettingsWereRead();
        if (!engine_.fault.empty()) {
            throw Error(engine_.fault);
        }
    } catch (const Error& error) {
        disable();
        throw Error(fmt::format("driver {}: {}", driverName_, error.what()));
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

void Display::enableDevice() {
    DEVMODEW mode = modeOf(*device_);

    std::array<WCHAR, 1> noName{};
    GDIINFO info{};
    engine_.trace("DrvEnablePDEV {}x{}", mode.dmPelsWidth, mode.dmPelsHeight);
    {
        const Trace::Indent indent(engine_.trace);
        engine_.device = driver_->function<decltype(DrvEnablePDEV)>(INDEX_DrvEnablePDEV)(
            &mode, noName.data(), HS_DDI_MAX, hatches_.data(), sizeof info,
            reinterpret_cast<ULONG*>(&info), sizeof devInfo_, &devInfo_, engine_.handle(),
            noName.data(), static_cast<DDISIM_HARDWARE*>(device_.get()));
        if (engine_.device == nullptr) {
            throw Error("DrvEnablePDEV failed" + engine_.explanation());
        }
        engine_.trace("-> style steps {}, {}, {}; flGraphicsCaps {:#x}", info.xStyleStep,
                      info.yStyleStep, info.denStyleStep, devInfo_.flGraphicsCaps);
    }
    engine_.steps = {checkedStep(info.xStyleStep, "xStyleStep"),
                     checkedStep(info.yStyleStep, "yStyleStep"),
                     checkedStep(info.denStyleStep, "denStyleStep")};
    engine_.synchronizeDevice = driver_->function<decltype(DrvSynchronize)>(INDEX_DrvSynchronize);
    engine_.synchronizeSurface =
        driver_->function<decltype(DrvSynchronizeSurface)>(INDEX_DrvSynchronizeSurface);
    pixelShape_ = pixelShapeOf(info);
    gdiInfo_ = info;
    engine_.trace("DrvCompletePDEV");
    driver_->function<decltype(DrvCompletePDEV)>(INDEX_DrvCompletePDEV)(engine_.device,
                                                                        engine_.handle());
}

void Display::enableSurface() {
    engine_.trace("DrvEnableSurface");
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
    engine_.trace("-> {}x{}, {}", size().width, size().height,
                  surface_->hasBits() ? "with bits" : "opaque");
}

void Display::checkHooks() const {
    struct Hook {
        FLONG flag;
        ULONG index;
        std::string_view function;
    };
    for (const Hook& hook :
         {Hook{HOOK_STROKEPATH, INDEX_DrvStrokePath, "DrvStrokePath"},
          {HOOK_FILLPATH, INDEX_DrvFillPath, "DrvFillPath"},
          {HOOK_STROKEANDFILLPATH, INDEX_DrvStrokeAndFillPath, "DrvStrokeAndFillPath"},
          {HOOK_PAINT, INDEX_DrvPaint, "DrvPaint"},
          {HOOK_LINETO, INDEX_DrvLineTo, "DrvLineTo"},
          {HOOK_BITBLT, INDEX_DrvBitBlt, "DrvBitBlt"},
          {HOOK_COPYBITS, INDEX_DrvCopyBits, "DrvCopyBits"},
          {HOOK_TEXTOUT, INDEX_DrvTextOut, "DrvTextOut"}}) {
        if ((surface_->hooks & hook.flag) != 0 && !driver_->has(hook.index)) {
            throw Error(
                fmt::format("it hooks {}, but its DRVFN table lacks that function", hook.function));
        }
    }
    if (!surface_->hasBits() && (surface_->hooks & HOOK_STROKEPATH) == 0) {
        throw Error("its surface has no bits for GDI to draw on, so it must hook DrvStrokePath");
    }
}

void Display::findScreen(bool keepsBits) {
    if (!surface_->hasBits()) {
        if (size() != Size{device_->sizl.cx, device_->sizl.cy}) {
            throw Error("its surface has no bits and is not the size of the device, so there is no "
                        "picture to read; give EngModifySurface the bits");
        }
        screen_ = device_.get();
        return;
    }
    const BitmapView bits = BitmapView::of(*surface_);
    const Palette* palette = engine_.palettes.find(devInfo_.hpalDefault);
    screen_ =
        &bitmapScreen_.emplace(bits, palette != nullptr ? *palette : Palette::usualFor(bits.depth));
    if (!keepsBits) {
        screen_->clear(kWhite);
    }
}

void Display::disable() noexcept {
    if (deviceTrace_) {
        deviceTrace_->stop();
    }
    const Engine::Scope scope(engine_);
    const auto call = [&](ULONG index, std::string_view name) {
        serve([&](Engine& engine) { engine.trace("{}", name); });
        const Trace::Indent indent(engine_.trace);
        driver_->function<void(DHPDEV)>(index)(engine_.device);
    };
    if (std::exchange(surfaceEnabled_, false)) {
        call(INDEX_DrvDisableSurface, "DrvDisableSurface");
    }
    if (engine_.device != nullptr) {
        call(INDEX_DrvDisablePDEV, "DrvDisablePDEV");
        engine_.device = nullptr;
    }
    driver_.reset();
}

std::string Display::shutDown() {
    const bool last = driver_->isLastUser();
    disable();
    engine_.complain(last ? engine_.heap->leaks() : "");
    engine_.complain(engine_.leaks());
    return engine_.fault;
}

std::vector<NativeFile> Display::nativeFiles() const {
    return bitmapScreen_ ? std::vector<NativeFile>() : device_->nativeFiles();
}

std::vector<DeviceInfo> devices() {
    std::vector<DeviceInfo> list;
    for (const DeviceModel& model : deviceModels()) {
        const SIZEL size = model.make(std::nullopt)->sizl;
        list.push_back({std::string(model.name),
                        std::string(model.summary),
                        {size.cx, size.cy},
                        model.resizable});
    }
    return list;
}

} // namespace ddisim
