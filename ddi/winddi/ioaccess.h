/* Ports and video memory, for a driver that is built from source as a .so module. Each access goes
 * to the simulated device. A DLL needs none of this: its instructions are seen. */
#ifndef DDISIM_IOACCESS_H
#define DDISIM_IOACCESS_H

#include "windef.h"

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)
ULONG DdisimReadPort(USHORT port, ULONG size);
VOID DdisimWritePort(USHORT port, ULONG size, ULONG value);
ULONG DdisimReadRegister(const volatile void* address, ULONG size);
VOID DdisimWriteRegister(volatile void* address, ULONG size, ULONG value);
void* DdisimFillMemory(void* to, int value, size_t size);
void* DdisimMoveMemory(void* to, const void* from, size_t size);
#pragma GCC visibility pop

#ifdef __cplusplus
}
#else
/* Drivers use these on video memory too. C++ would have them renamed in its own headers. */
#undef memset
#undef memcpy
#undef memmove
#define memset(to, value, size) DdisimFillMemory(to, value, size)
#define memcpy(to, from, size) DdisimMoveMemory(to, from, size)
#define memmove(to, from, size) DdisimMoveMemory(to, from, size)
#endif

#define READ_PORT_UCHAR(at) ((UCHAR)DdisimReadPort((USHORT)(ULONG_PTR)(at), sizeof(UCHAR)))
#define WRITE_PORT_UCHAR(at, value)                                                                \
    DdisimWritePort((USHORT)(ULONG_PTR)(at), sizeof(UCHAR), (UCHAR)(value))
#define READ_PORT_USHORT(at) ((USHORT)DdisimReadPort((USHORT)(ULONG_PTR)(at), sizeof(USHORT)))
#define WRITE_PORT_USHORT(at, value)                                                               \
    DdisimWritePort((USHORT)(ULONG_PTR)(at), sizeof(USHORT), (USHORT)(value))
#define READ_PORT_ULONG(at) ((ULONG)DdisimReadPort((USHORT)(ULONG_PTR)(at), sizeof(ULONG)))
#define WRITE_PORT_ULONG(at, value)                                                                \
    DdisimWritePort((USHORT)(ULONG_PTR)(at), sizeof(ULONG), (ULONG)(value))

#define READ_REGISTER_UCHAR(at)                                                                    \
    ((UCHAR)DdisimReadRegister((const volatile void*)(at), sizeof(UCHAR)))
#define WRITE_REGISTER_UCHAR(at, value)                                                            \
    DdisimWriteRegister((volatile void*)(at), sizeof(UCHAR), (UCHAR)(value))
#define READ_REGISTER_USHORT(at)                                                                   \
    ((USHORT)DdisimReadRegister((const volatile void*)(at), sizeof(USHORT)))
#define WRITE_REGISTER_USHORT(at, value)                                                           \
    DdisimWriteRegister((volatile void*)(at), sizeof(USHORT), (USHORT)(value))
#define READ_REGISTER_ULONG(at)                                                                    \
    ((ULONG)DdisimReadRegister((const volatile void*)(at), sizeof(ULONG)))
#define WRITE_REGISTER_ULONG(at, value)                                                            \
    DdisimWriteRegister((volatile void*)(at), sizeof(ULONG), (ULONG)(value))

#endif
