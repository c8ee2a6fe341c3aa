/* Ports and video memory. In a .so module each access is a call, which goes to the simulated
 * device. In a DLL it is the real instruction. */
#ifndef DDISIM_IOACCESS_H
#define DDISIM_IOACCESS_H

#include "windef.h"

#ifdef _WIN32

static inline ULONG DdisimReadPort(USHORT port, ULONG size) {
    ULONG value = 0;
    if (size == 1) {
        __asm__ volatile("inb %1, %b0" : "+a"(value) : "d"(port));
    } else if (size == 2) {
        __asm__ volatile("inw %1, %w0" : "+a"(value) : "d"(port));
    } else {
        __asm__ volatile("inl %1, %0" : "+a"(value) : "d"(port));
    }
    return value;
}

static inline VOID DdisimWritePort(USHORT port, ULONG size, ULONG value) {
    if (size == 1) {
        __asm__ volatile("outb %b0, %1" : : "a"(value), "d"(port));
    } else if (size == 2) {
        __asm__ volatile("outw %w0, %1" : : "a"(value), "d"(port));
    } else {
        __asm__ volatile("outl %0, %1" : : "a"(value), "d"(port));
    }
}

#define DDISIM_READ(type, at) (*(volatile type*)(at))
#define DDISIM_WRITE(type, at, value) ((void)(*(volatile type*)(at) = (type)(value)))

#else

#define DDISIM_READ(type, at) ((type)DdisimReadRegister((const volatile void*)(at), sizeof(type)))
#define DDISIM_WRITE(type, at, value)                                                              \
    DdisimWriteRegister((volatile void*)(at), sizeof(type), (type)(value))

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

#define READ_REGISTER_UCHAR(at) DDISIM_READ(UCHAR, at)
#define WRITE_REGISTER_UCHAR(at, value) DDISIM_WRITE(UCHAR, at, value)
#define READ_REGISTER_USHORT(at) DDISIM_READ(USHORT, at)
#define WRITE_REGISTER_USHORT(at, value) DDISIM_WRITE(USHORT, at, value)
#define READ_REGISTER_ULONG(at) DDISIM_READ(ULONG, at)
#define WRITE_REGISTER_ULONG(at, value) DDISIM_WRITE(ULONG, at, value)

#endif
