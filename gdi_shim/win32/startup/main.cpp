// The main of a program that has only a WinMain or a wWinMain.

#include <cstdlib>
#include <ctime>

// These give way to anything of the program's that has the same name.
#pragma weak exit
#pragma weak time
#pragma weak clock

#include "win32/startup/c_library.hpp"
#include "win32/startup/linked.hpp"

// The one that the program lacks is null.
#pragma weak WinMain
#pragma weak wWinMain

// A call of exit brings this file in too, so it must give way to a program's own main.
[[gnu::weak]] int main(int argc, char** argv) {
    return ddisim::win32::runLinked({WinMain, wWinMain}, {argv, static_cast<std::size_t>(argc)});
}
