// The default driver as a loadable module, with nothing that an outside driver lacks.

#include "entry/builtin_drivers.hpp"

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    return ddisim::builtinDrivers().front().enable(iEngineVersion, cj, pded);
}
