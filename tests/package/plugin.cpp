// ddisim inside a library, which a program opens without RTLD_GLOBAL, as Python does.
#ifdef HOST

#include <dlfcn.h>

int main(int argc, char** argv) {
    void* library = argc == 3 ? dlopen(argv[1], RTLD_NOW | RTLD_LOCAL) : nullptr;
    return library == nullptr
               ? 2
               : reinterpret_cast<int (*)(const char*)>(dlsym(library, "drawWith"))(argv[2]);
}

#else

#include <ddisim/ddisim.hpp>

extern "C" int drawWith(const char* driver) {
    ddisim::DeviceContext dc({.driver = driver});
    dc.lineTo({9, 9});
    return dc.getPixel({4, 4}) == ddisim::kBlack ? 0 : 1;
}

#endif
