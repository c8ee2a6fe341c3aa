/* MinGW keeps this header in a folder that is not searched. It needs the port intrinsics. */
#include <intrin.h>

#include <ddk/ioaccess.h>
