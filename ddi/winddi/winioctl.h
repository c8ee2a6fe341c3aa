/* A display driver needs only this much of it. */
#include "devioctl.h"
