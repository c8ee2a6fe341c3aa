#pragma once

#include "engine/hazard.hpp"

#include <ddisim/display.hpp>
#include <ddisim/error.hpp>

#include <chrono>

namespace ddisim {

/// A driver that is not native code, and the host that runs it for one device. The host's functions
/// find it as Engine::hosted. Unlike native code it can be halted, and then every call to it fails.
class HostedDriver {
public:
    enum class State { Running, Crashed, Hung };

    virtual ~HostedDriver() = default;

    [[nodiscard]] virtual DriverEntry entry() const = 0;
    /// Where in the driver the service that is running was called from.
    [[nodiscard]] virtual std::uint64_t callSite() const = 0;
    [[nodiscard]] virtual std::string nameOfSite(std::uint64_t site) const = 0;
    /// Why Windows would not load it.
    [[nodiscard]] virtual std::vector<Hazard> hazardsOfLoading() const = 0;

    State state = State::Running;
    std::string report; ///< Why it was halted, and where.
    /// The processor time that one call may take. The host adds some for a large surface or path.
    std::chrono::duration<double> patience{10};
};

/// A hosted driver was halted while it was being enabled.
struct HaltedError : Error {
    HaltedError(const std::string& message, HostedDriver::State cause)
        : Error(message), state(cause) {}

    HostedDriver::State state;
};

} // namespace ddisim
