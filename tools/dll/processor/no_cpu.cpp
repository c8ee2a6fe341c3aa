// What stands in for unicorn_cpu.cpp in a build without Unicorn.

#include "dll/processor/cpu.hpp"

#include <ddisim/error.hpp>

namespace ddisim::dll {

std::unique_ptr<Cpu> Cpu::make(std::size_t /*wordSize*/, Bus& /*bus*/) {
    throw Error("this ddisim was built without the Unicorn emulator, which it needs to run a DLL; "
                "install libunicorn-dev, and build it again");
}

} // namespace ddisim::dll
