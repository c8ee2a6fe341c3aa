#include "engine/engine.hpp"

namespace ddisim {

/// Only a module may call the services in that file, so a static link would leave it out.
[[gnu::used]] static constexpr auto kKeepsUnsupportedServices = &EngBitBlt;

Engine& Engine::idle() {
    thread_local Engine engine;
    return engine;
}

void Engine::complain(std::string complaint) {
    if (complaint.empty()) {
        return;
    }
    trace("the driver broke a rule: {}", complaint);
    if (fault.empty()) {
        fault = std::move(complaint);
    }
}

void Engine::debugPrint(std::string_view text) {
    lastMessage = text.substr(0, text.find_last_not_of("\r\n") + 1);
    trace("EngDebugPrint: {}", lastMessage);
}

void Engine::synchronize(SURFOBJ& object) {
    const Surface* surface = surfaces.find(object.hsurf);
    if (surface == nullptr || (surface->hooks & HOOK_SYNCHRONIZE) == 0 || synchronizing_) {
        return;
    }
    trace("{}", synchronizeSurface != nullptr ? "DrvSynchronizeSurface" : "DrvSynchronize");
    const Scope scope(*this);
    RECTL all = Rect::of(surface->size()).toRectl();
    synchronizing_ = true;
    if (synchronizeSurface != nullptr) {
        synchronizeSurface(&object, &all, 0);
    } else if (synchronizeDevice != nullptr) {
        synchronizeDevice(device, &all);
    }
    synchronizing_ = false;
}

std::string Engine::explanation() const {
    if (!lastMessage.empty()) {
        return ": " + lastMessage;
    }
    if (lastError == ERROR_NOT_ENOUGH_MEMORY) {
        return ": out of memory";
    }
    return lastError == NO_ERROR ? "" : fmt::format(", with error code {}", lastError);
}

std::string Engine::leaks() const {
    for (const auto& [count, deleter] :
         {std::pair{surfaces.size(), "EngDeleteSurface"},
          std::pair{palettes.size(), "EngDeletePalette"}, std::pair{clips.size(), "EngDeleteClip"},
          std::pair{paths.size(), "EngDeletePath"},
          std::pair{semaphores.size(), "EngDeleteSemaphore"}}) {
        if (count != 0) {
            return fmt::format("it left {} object(s) that it should have given to {}", count,
                               deleter);
        }
    }
    return {};
}

} // namespace ddisim
