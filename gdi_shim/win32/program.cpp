#include "win32/program.hpp"

#include "win32/startup/module.hpp"
#include "win32/startup/run.hpp"

namespace ddisim::win32 {

PlayReport runProgram(const std::filesystem::path& module, DeviceContext& dc,
                      const ProgramOptions& options) {
    Run run(module.string(), dc, options);
    try {
        const Module loaded(module);
        // As C names it, and as C++ does.
        if (const auto paint = loaded.find<void(HDC)>({"Paint", "_Z5PaintP5HDC__"})) {
            run.paint(paint);
        } else if (const WinMains mains{loaded.find<decltype(WinMain)>({"WinMain"}),
                                        loaded.find<decltype(wWinMain)>({"wWinMain"})};
                   mains.exist()) {
            run.winMain(mains, "");
        } else {
            throw Error("it does not export void Paint(HDC), WinMain or wWinMain");
        }
        return run.report();
    } catch (const Error& error) {
        throw Error(run.about(error.what()));
    }
}

} // namespace ddisim::win32
