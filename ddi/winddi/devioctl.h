/* How the code of a request to a device is made. */
#ifndef DDISIM_DEVIOCTL_H
#define DDISIM_DEVIOCTL_H

#define FILE_DEVICE_VIDEO 0x00000023

#define METHOD_BUFFERED 0
#define METHOD_IN_DIRECT 1
#define METHOD_OUT_DIRECT 2
#define METHOD_NEITHER 3

#define FILE_ANY_ACCESS 0x00000000
#define FILE_READ_ACCESS 0x00000001
#define FILE_WRITE_ACCESS 0x00000002

#define CTL_CODE(device, function, method, access)                                                 \
    (((device) << 16) | ((access) << 14) | ((function) << 2) | (method))

#endif
