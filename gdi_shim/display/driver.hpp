#pragma once

#include "engine/engine.hpp"

#include <ddisim/display.hpp>

#include <array>

namespace ddisim {

/// One device's share in a loaded driver. As on Windows, a driver is enabled once however many
/// devices it serves, and disabled after the last. A hosted driver is a copy for each device.
class Driver {
public:
    /// `engine` must be current, both here and when this is destroyed.
    Driver(const DisplayOptions& options, Engine& engine);
    /// What a bitmap has for a driver: only GDI's own short way for a line.
    Driver();
    ~Driver();
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;

    [[nodiscard]] bool has(ULONG index) const { return functions_.at(index) != nullptr; }

    /// Null if the driver has none.
    template <class Function>
    [[nodiscard]] Function* function(ULONG index) const {
        return reinterpret_cast<Function*>(reinterpret_cast<void (*)()>(functions_.at(index)));
    }

    /// Whether destroying this disables the driver.
    [[nodiscard]] bool isLastUser() const;

    /// Its code stays loaded while this is held. Null unless it is a module.
    [[nodiscard]] const std::shared_ptr<void>& module() const { return module_; }

    using Table = std::array<PFN, INDEX_LAST>;

private:
    DriverEntry find(const std::string& name);

    std::shared_ptr<void> module_;
    DriverEntry entry_ = nullptr; ///< Null for a hosted driver.
    Table functions_{};
};

} // namespace ddisim
