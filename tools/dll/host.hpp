#pragma once

#include "dll/dll.hpp"
#include "dll/objects/objects.hpp"
#include "dll/processor/machine.hpp"

namespace ddisim::dll {

struct Service;

/// One device's copy of a DLL. To GDI it is a driver, and to the DLL it is win32k.sys.
class Host final : public HostedDriver {
public:
    using Words = std::vector<std::uint64_t>;

    /// `name` is the file's, for messages.
    Host(std::string name, std::shared_ptr<const PeImage> image, Warn warn);
    ~Host() override;
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;

    static Host& current() { return static_cast<Host&>(*Engine::current().hosted); }

    [[nodiscard]] DriverEntry entry() const override;
    [[nodiscard]] std::uint64_t callSite() const override { return machine.offset(); }
    [[nodiscard]] std::string nameOfSite(std::uint64_t site) const override;
    [[nodiscard]] std::vector<Hazard> hazardsOfLoading() const override;

    /// Calls one of the driver's functions with the arguments that `prepare` gives. If the driver
    /// crashes or hangs, or did before, that is the engine's fault and the result is 0.
    std::uint64_t call(std::string_view function, Address address, ULONG curves,
                       const std::function<Words(Scope&)>& prepare) noexcept;

    /// The scope of GDI's own call, within which any others are made.
    [[nodiscard]] Scope& outermost() const { return *outermost_; }

    Machine machine;
    Codec codec{machine.memory, machine.wordSize};
    Objects objects{machine.memory, codec};
    std::array<Address, INDEX_LAST> functions{};
    std::vector<DRVFN> table; ///< Of our stand-ins for them.
    DEVINFO devInfo{};
    Scope lifetime; ///< For what a driver may keep a pointer to.

private:
    std::size_t serveImport(std::size_t import, Address arguments);
    void halt(std::string_view function, State cause, std::string_view reason);

    std::string name_;
    std::shared_ptr<const PeImage> image_;
    Warn warn_;
    std::vector<const Service*> services_; ///< For each import. Null if we lack it.
    Scope* outermost_ = nullptr;
    int depth_ = 0;
    std::string_view serving_;
    bool haltedInShutDown_ = false;
};

} // namespace ddisim::dll
