#pragma once

#include "device/palette.hpp"
#include "engine/clip_object.hpp"
#include "engine/driver_heap.hpp"
#include "engine/handle_pool.hpp"
#include "engine/hosted_driver.hpp"
#include "engine/miniport.hpp"
#include "engine/path_object.hpp"
#include "engine/surface.hpp"
#include "engine/trace.hpp"

#include <ddisim_hardware.h>

#include <map>
#include <utility>

namespace ddisim {

/// One thread draws on a device, and may hold a semaphore many times over, so none ever waits.
struct Semaphore {
    std::int64_t holds = 0;
};

/// A PALOBJ.
struct PaletteObject : PALOBJ {
    std::vector<COLORREF> entries;
};

/// GDI's side of one device: all that the Eng* and *OBJ_* services work on. They take no context
/// argument, so they use the engine that is calling the driver on their thread.
struct Engine {
    /// Makes an engine current for the length of a call into the driver.
    class Scope {
    public:
        explicit Scope(Engine& engine) : outer_(std::exchange(active, &engine)) {}
        ~Scope() { active = outer_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        Engine* outer_;
    };

    static Engine& current() { return active != nullptr ? *active : idle(); }

    /// Notes a misuse of the interface. The first one fails the call that the driver is serving.
    void complain(std::string complaint);

    /// Traces what the driver has printed, and keeps it to explain a failure.
    void debugPrint(std::string_view text);

    [[nodiscard]] bool isHalted() const {
        return hosted && hosted->state != HostedDriver::State::Running;
    }

    /// Lets a driver that hooks it finish what it has queued, before GDI touches a surface.
    void synchronize(SURFOBJ& object);

    /// The driver's own account of its last failure, as the end of a sentence.
    [[nodiscard]] std::string explanation() const;

    /// What the driver has made and not deleted, or has written outside of.
    [[nodiscard]] std::string leaks() const;

    void forgetError() {
        if (lastError != NO_ERROR || !lastMessage.empty()) [[unlikely]] {
            lastError = NO_ERROR;
            lastMessage.clear();
        }
    }

    HDEV handle() { return reinterpret_cast<HDEV>(this); }

    Trace trace;
    std::shared_ptr<DriverHeap> heap = std::make_shared<DriverHeap>();
    HandlePool<Surface> surfaces;
    HandlePool<Palette> palettes;
    HandlePool<ClipObject> clips;
    HandlePool<PathObject> paths;
    HandlePool<Semaphore> semaphores;
    std::unique_ptr<PathObject> sparePath; ///< A deleted one, kept for its memory.

    Miniport miniport;
    std::shared_ptr<HostedDriver> hosted; ///< Null for native code.
    DHPDEV device = nullptr;
    const Surface* primary = nullptr; ///< From DrvEnableSurface's return until DrvDisableSurface.
    decltype(&DrvSynchronize) synchronizeDevice = nullptr;
    decltype(&DrvSynchronizeSurface) synchronizeSurface = nullptr;
    StyleSteps steps;
    Geometry geometry = Geometry::Windows;
    DDISIM_HARDWARE* hardware = &noHardware_;
    std::map<std::string_view, std::uint64_t> drawingCalls; ///< Of the Eng functions.
    std::uint64_t realizations = 0;
    std::uint64_t dithers = 0;

    ULONG lastError = NO_ERROR;
    std::string lastMessage;
    std::string fault;

private:
    /// For a service that is called from a thread or a constructor of the driver's own.
    static Engine& idle();

    [[gnu::tls_model("initial-exec")]] static inline thread_local constinit Engine* active =
        nullptr;
    DDISIM_HARDWARE noHardware_{};
    bool synchronizing_ = false; ///< The driver may flush its queue through the Eng functions.
};

/// Runs a service. No exception may reach the driver, so one is logged and becomes `failure`.
template <class Result, class Service>
Result serve(Result failure, Service&& service) noexcept {
    Engine& engine = Engine::current();
    try {
        return service(engine);
    } catch (const std::bad_alloc&) {
        engine.lastError = ERROR_NOT_ENOUGH_MEMORY;
        engine.lastMessage.clear();
    } catch (const std::exception& error) {
        engine.lastError = ERROR_INVALID_PARAMETER;
        engine.lastMessage = error.what();
    }
    return failure;
}

template <class Service>
void serve(Service&& service) noexcept {
    serve(false, [&](Engine& engine) {
        service(engine);
        return true;
    });
}

constexpr BOOL toBool(bool value) {
    return value ? TRUE : FALSE;
}

} // namespace ddisim
