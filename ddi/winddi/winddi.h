/* The Windows graphics driver interface for lines and fills, with x64's names and layouts. */
#ifndef DDISIM_WINDDI_H
#define DDISIM_WINDDI_H

#include "windef.h"
#include "wingdi.h"

#include "winddi_device.h"
#include "winddi_float.h"
#include "winddi_functions.h"
#include "winddi_objects.h"
#include "winddi_unused.h"

#endif
