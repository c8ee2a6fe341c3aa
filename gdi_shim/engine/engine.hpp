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

/// Only its own thread could set one, so no wait ever ends later than it starts.
struct Event {
    bool isSet = false;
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

    /// Notes which of the driver's functions is running, for the length of a call to it.
    class Serving {
    public:
        Serving(Engine& engine, ULONG function)
            : engine_(engine), outer_(std::exchange(engine.serving, function)) {}
        ~Serving() { engine_.serving = outer_; }
        Serving(const Serving&) = delete;
        Serving& operator=(const Serving&) = delete;

    private:
        Engine& engine_;
        ULONG outer_;
    };

    /// `serving`, for a signal handler.
    static ULONG runningFunction() { return active != nullptr ? active->serving : INDEX_LAST; }

    static Engine& current() { return active != nullptr ? *active : idle(); }

    /// Notes a misuse of the interface. The first one fails the call that the driver is serving.
    void complain(std::string complaint);

    /// Keeps it, unless it is known already or very many are.
    void note(Hazard hazard);

    /// Of something that the driver is asking for. `caller` is the service's return address.
    [[nodiscard]] Origin originAt(const void* caller) const {
        return {serving, hosted ? hosted->callSite() : reinterpret_cast<std::uintptr_t>(caller)};
    }

    /// Traces what the driver has printed, and keeps it to explain a failure.
    void debugPrint(std::string_view text);

    [[nodiscard]] bool isHalted() const {
        return hosted && hosted->state != HostedDriver::State::Running;
    }

    /// Lets a driver that hooks it finish what it has queued, before GDI touches a surface.
    void synchronize(SURFOBJ& object);

    /// The driver's own account of its last failure, as the end of a sentence.
    [[nodiscard]] std::string explanation() const;

    /// All that the driver has made and not deleted, and where. Its module must still be loaded.
    [[nodiscard]] std::string leaks(bool countsMemory) const;

    void forgetError() {
        if (lastError != NO_ERROR || !lastMessage.empty()) [[unlikely]] {
            lastError = NO_ERROR;
            lastMessage.clear();
        }
    }

    [[nodiscard]] std::uint64_t drawingCallCount() const {
        std::uint64_t sum = 0;
        for (const auto& [service, count] : drawingCalls) {
            sum += count;
        }
        return sum;
    }

    HDEV handle() { return reinterpret_cast<HDEV>(this); }

    Trace trace;
    std::shared_ptr<DriverHeap> heap = std::make_shared<DriverHeap>();
    HandlePool<Surface> surfaces;
    HandlePool<Palette> palettes;
    HandlePool<ClipObject> clips;
    HandlePool<PathObject> paths;
    HandlePool<Semaphore> semaphores;
    HandlePool<Event> events;
    std::unique_ptr<PathObject> sparePath; ///< A deleted one, kept for its memory.

    Miniport miniport;
    std::shared_ptr<HostedDriver> hosted; ///< Null for native code.
    DHPDEV device = nullptr;
    const Surface* primary = nullptr; ///< From DrvEnableSurface's return until DrvDisableSurface.
    decltype(&DrvSynchronize) synchronizeDevice = nullptr;
    decltype(&DrvSynchronizeSurface) synchronizeSurface = nullptr;
    const Palette* palette = nullptr;   ///< The driver's hpalDefault.
    std::unique_ptr<Renderer> renderer; ///< For the Eng drawing functions, once one is called.
    BitmapView rendered;                ///< The bits that `renderer` was made for.
    StyleSteps steps;
    Geometry geometry = Geometry::Windows;
    DDISIM_HARDWARE* hardware = &noHardware_;
    std::map<std::string_view, std::uint64_t> drawingCalls; ///< Of the Eng functions.
    std::uint64_t realizations = 0;
    std::uint64_t dithers = 0;

    ULONG lastError = NO_ERROR;
    std::string lastMessage;
    std::string fault;
    std::vector<Hazard> hazards;
    /// INDEX_Drv*. A drawing function is noted only while it is watched.
    ULONG serving = INDEX_LAST;
    bool disabling = false;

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
