// What GDI calls in place of the DLL's functions. Each is made from the function's prototype.

#include "dll/host.hpp"
#include "engine/describe.hpp"

#include <algorithm>

namespace ddisim::dll {
namespace {

struct DriverFunction {
    ULONG index;
    PFN standIn;
};

std::uint64_t callDriver(ULONG index, const std::function<Host::Words(Scope&)>& prepare,
                         ULONG curves = 0) {
    Host& host = Host::current();
    return host.call(nameOfDriverFunction(index), host.functions.at(index), curves, prepare);
}

template <class Type>
std::uint64_t wordFor(Host& host, Scope& scope, Type value) {
    if constexpr (std::is_integral_v<Type>) {
        return static_cast<ULONG>(value);
    } else if constexpr (std::is_same_v<Type, DHPDEV>) {
        return addressIn(value);
    } else if constexpr (GdiHandle<Type>) {
        return host.codec.toGuest(value);
    } else {
        return value == nullptr ? 0 : host.objects.lend(scope, value);
    }
}

ULONG curvesIn(PATHOBJ* path) {
    return path->cCurves;
}
ULONG curvesIn(auto /*other*/) {
    return 0;
}

template <ULONG Index, class Prototype>
struct StandIn;

template <ULONG Index, class Result, class... Arguments>
struct StandIn<Index, Result(Arguments...)> {
    static Result call(Arguments... arguments) {
        Host& host = Host::current();
        const std::uint64_t result = callDriver(
            Index,
            [&]([[maybe_unused]] Scope& scope) {
                return Host::Words{wordFor(host, scope, arguments)...};
            },
            (curvesIn(arguments) + ... + 0));
        if constexpr (GdiHandle<Result>) {
            return static_cast<Result>(host.codec.toHost(result));
        } else {
            return static_cast<Result>(result);
        }
    }
};

/// Gives the driver a zeroed structure, and afterwards reads what it has put there.
template <class Structure>
Address lendForFilling(Host& host, Scope& scope, Structure& result) {
    const Address address = host.objects.lendCopy(scope, host.codec.encode(Structure{}));
    scope.afterwards([&host, &result, address] { result = host.codec.read<Structure>(address); });
    return address;
}

DHPDEV enablePdev(DEVMODEW* mode, LPWSTR /*address*/, ULONG hatchCount, HSURF* hatches,
                  ULONG /*capsSize*/, ULONG* caps, ULONG /*infoSize*/, DEVINFO* info, HDEV device,
                  LPWSTR /*name*/, HANDLE miniport) {
    Host& host = Host::current();
    std::array<HSURF, HS_DDI_MAX> given{};
    const std::uint64_t result = callDriver(INDEX_DrvEnablePDEV, [&](Scope& scope) {
        const Address noName = host.objects.lendCopy(host.lifetime, Bytes(sizeof(WCHAR)));
        return Host::Words{
            host.objects.lendCopy(
                host.lifetime,
                {reinterpret_cast<std::uint8_t*>(mode),
                 std::max<std::size_t>(sizeof *mode, mode->dmSize + mode->dmDriverExtra)}),
            noName,
            hatchCount,
            lendForFilling(host, scope, given),
            host.codec.sizeOf<GDIINFO>(),
            lendForFilling(host, scope, *reinterpret_cast<GDIINFO*>(caps)),
            host.codec.sizeOf<DEVINFO>(),
            lendForFilling(host, scope, host.devInfo),
            host.codec.toGuest(device),
            noName,
            host.codec.toGuest(miniport)};
    });
    std::ranges::copy(given, hatches);
    *info = host.devInfo;
    return reinterpret_cast<DHPDEV>(result);
}

ULONG ditherColor(DHPDEV device, ULONG mode, ULONG color, ULONG* bits) {
    Host& host = Host::current();
    const DEVINFO& info = host.devInfo;
    const int depth = mode == DM_MONOCHROME ? 1 : depthOf(info.iDitherFormat);
    const auto words = static_cast<std::size_t>((info.cxDither * depth + 31) / 32) * info.cyDither;
    return static_cast<ULONG>(callDriver(INDEX_DrvDitherColor, [&](Scope& scope) {
        const Address address = host.objects.lendCopy(scope, bytesOf(bits, words));
        scope.afterwards([&, address] { host.machine.memory.read(address, bytesOf(bits, words)); });
        return Host::Words{addressIn(device), mode, color, address};
    }));
}

ULONG getModes(HANDLE miniport, ULONG size, DEVMODEW* modes) {
    Host& host = Host::current();
    const std::span bytes(reinterpret_cast<std::uint8_t*>(modes), size);
    return static_cast<ULONG>(callDriver(INDEX_DrvGetModes, [&](Scope& scope) {
        const Address address = modes == nullptr ? 0 : host.objects.lendCopy(scope, bytes);
        if (address != 0) {
            scope.afterwards([&, address] { host.machine.memory.read(address, bytes); });
        }
        return Host::Words{host.codec.toGuest(miniport), size, address};
    }));
}

template <class Function>
PFN asPfn(Function* function) {
    return reinterpret_cast<PFN>(reinterpret_cast<void (*)()>(function));
}

#define DDISIM_FUNCTION(name)                                                                      \
    DriverFunction {                                                                               \
        INDEX_##name, asPfn(StandIn<INDEX_##name, decltype(name)>::call)                           \
    }

const std::array kDriverFunctions{
    DriverFunction{INDEX_DrvEnablePDEV, asPfn(enablePdev)},
    DriverFunction{INDEX_DrvDitherColor, asPfn(ditherColor)},
    DriverFunction{INDEX_DrvGetModes, asPfn(getModes)},
    DDISIM_FUNCTION(DrvAssertMode),
    DDISIM_FUNCTION(DrvCompletePDEV),
    DDISIM_FUNCTION(DrvDisablePDEV),
    DDISIM_FUNCTION(DrvEnableSurface),
    DDISIM_FUNCTION(DrvDisableSurface),
    DDISIM_FUNCTION(DrvDisableDriver),
    DDISIM_FUNCTION(DrvSetPalette),
    DDISIM_FUNCTION(DrvSynchronize),
    DDISIM_FUNCTION(DrvSynchronizeSurface),
    DDISIM_FUNCTION(DrvRealizeBrush),
    DDISIM_FUNCTION(DrvStrokePath),
    DDISIM_FUNCTION(DrvFillPath),
    DDISIM_FUNCTION(DrvPaint),
    DDISIM_FUNCTION(DrvLineTo),
    DDISIM_FUNCTION(DrvStrokeAndFillPath),
    DDISIM_FUNCTION(DrvBitBlt),
    DDISIM_FUNCTION(DrvCopyBits),
};

/// For the functions that GDI only checks the presence of.
void neverCalled() {}

void readFunctionTable(Host& host, Address first, ULONG count) {
    for (Address i = 0; first != 0 && i < count; ++i) {
        if (i == std::size_t{4} * INDEX_LAST) {
            throw Crash(fmt::format("it says that its DRVFN table has {} entries", count));
        }
        const auto given = host.codec.read<DRVFN>(first + i * host.codec.sizeOf<DRVFN>());
        const auto* ours = std::ranges::find(kDriverFunctions, given.iFunc, &DriverFunction::index);
        PFN standIn = asPfn(neverCalled);
        if (ours != kDriverFunctions.end() && given.pfn != nullptr) {
            host.functions.at(given.iFunc) = addressIn(given.pfn);
            standIn = ours->standIn;
        }
        host.table.push_back({given.iFunc, given.pfn == nullptr ? nullptr : standIn});
    }
}

BOOL enableDriver(ULONG version, ULONG /*size*/, DRVENABLEDATA* data) {
    Host& host = Host::current();
    DRVENABLEDATA given{};
    const auto result =
        static_cast<BOOL>(host.call("DrvEnableDriver", host.machine.entry(), 0, [&](Scope& scope) {
            const Address address = lendForFilling(host, scope, given);
            scope.afterwards([&] { readFunctionTable(host, addressIn(given.pdrvfn), given.c); });
            return Host::Words{version, host.codec.sizeOf<DRVENABLEDATA>(), address};
        }));
    if (result != FALSE && given.iDriverVersion == 0 && given.c == 0) {
        Engine::current().lastMessage =
            "the DLL's entry point filled in nothing, so it may not be a display driver";
        return FALSE;
    }
    *data = {given.iDriverVersion, static_cast<ULONG>(host.table.size()), host.table.data()};
    return result;
}

} // namespace

DriverEntry Host::entry() const {
    return enableDriver;
}

} // namespace ddisim::dll
