#include "dll/host.hpp"

#include "dll/image/win32k_exports.hpp"
#include "dll/services/service.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::dll {
namespace {

const Service* serviceNamed(std::string_view name) {
    for (const std::span<const Service> group :
         {gdiServices(), drawingServices(), floatServices(), runtimeServices()}) {
        if (const auto found = std::ranges::find(group, name, &Service::name);
            found != group.end()) {
            return &*found;
        }
    }
    return nullptr;
}

} // namespace

Host::Host(std::string name, std::shared_ptr<const PeImage> image, Warn warn)
    : machine(*image, [this](std::size_t import,
                             Address arguments) { return serveImport(import, arguments); }),
      name_(std::move(name)), image_(std::move(image)), warn_(std::move(warn)) {
    for (const PeImage::Import& import : image_->imports) {
        services_.push_back(serviceNamed(import.name));
        if (const std::string_view code = helperCode(import.name, machine.wordSize);
            !code.empty()) {
            machine.bindToCode(import, code);
        }
    }
}

Host::~Host() {
    if (haltedInShutDown_ && warn_) {
        warn_(report);
    }
}

std::string Host::nameOfSite(std::uint64_t site) const {
    return fmt::format("{}+{:#x}", name_, site);
}

std::vector<Hazard> Host::hazardsOfLoading() const {
    std::vector<Hazard> hazards;
    for (const PeImage::Import& import : image_->imports) {
        if (std::string objection = objectionTo(import); !objection.empty()) {
            hazards.push_back({Hazard::Kind::Import, std::move(objection)});
        }
    }
    return hazards;
}

std::size_t Host::serveImport(std::size_t import, Address arguments) {
    const Service* service = services_[import];
    if (service == nullptr) {
        const PeImage::Import& missing = image_->imports[import];
        throw Crash(fmt::format("it called {} of {}, which ddisim does not provide", missing.name,
                                missing.library));
    }
    const std::string_view outer = std::exchange(serving_, service->name);
    Frame frame(*this, arguments);
    service->run(frame);
    if (state != State::Running) {
        throw Crash(report); // The service called the driver back.
    }
    frame.scope.finish();
    serving_ = outer;
    return service->callerPops ? 0 : frame.next - arguments;
}

std::uint64_t Host::call(std::string_view function, Address address, ULONG curves,
                         const std::function<Words(Scope&)>& prepare) noexcept {
    constexpr int kDeepest = 8;
    Engine& engine = Engine::current();
    Scope scope;
    if (depth_++ == 0) {
        const Size size = engine.primary != nullptr ? engine.primary->size() : Size{};
        const int megapixels = size.width * size.height / 1'000'000;
        const ULONG thousands = curves / 1000;
        machine.watchdog.start(patience * (1.0 + megapixels + thousands));
        outermost_ = &scope;
    }
    const std::string_view outer = std::exchange(serving_, {});
    std::uint64_t result = 0;
    try {
        if (depth_ > kDeepest) {
            throw Crash("it keeps calling a service that calls it back");
        }
        if (state == State::Running) {
            result = machine.call(address, prepare(scope));
            scope.finish();
        }
        for (const Hazard& lapse : std::exchange(machine.audit().lapses, {})) {
            engine.note(lapse.in(function));
        }
    } catch (const Hang& hang) {
        halt(function, State::Hung, hang.what());
    } catch (const std::bad_alloc&) {
        halt(function, State::Crashed, "it used up the memory");
    } catch (const std::exception& crash) {
        halt(function, State::Crashed, crash.what());
    }
    serving_ = outer;
    if (--depth_ == 0) {
        objects.endCall();
    }
    if (state != State::Running) {
        engine.fault = report;
    }
    return state == State::Running ? result : 0;
}

void Host::halt(std::string_view function, State cause, std::string_view reason) {
    if (state != State::Running) {
        return;
    }
    state = cause;
    haltedInShutDown_ = Engine::current().disabling;
    report =
        fmt::format("{} {} at {}{}: {}", function, cause == State::Hung ? "hung" : "crashed",
                    nameOfSite(machine.offset()),
                    serving_.empty() ? "" : fmt::format(", in its call to {}", serving_), reason);
    serve([&](Engine& engine) { engine.trace("{}", report); });
}

} // namespace ddisim::dll
