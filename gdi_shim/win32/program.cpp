#include "win32/program.hpp"

#include "win32/gdi/dc.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

namespace ddisim::win32 {
namespace {

using PaintFunction = void (*)(HDC);

PaintFunction paintFunctionOf(void* module) {
    for (const char* symbol : {"Paint", "_Z5PaintP5HDC__"}) { // As C names it, and as C++ does.
        if (void* found = dlsym(module, symbol)) {
            return reinterpret_cast<PaintFunction>(found);
        }
    }
    throw Error("it does not export void Paint(HDC)");
}

void paintOn(DeviceContext& context, PaintFunction paint) {
    const FreshState fresh(context);
    const auto dc = std::make_shared<Dc>(std::shared_ptr<DeviceContext>(&context, [](void*) {}));
    auto* hdc = static_cast<HDC>(publish(dc));
    Failures::onThisThread() = {};
    SetLastError(ERROR_SUCCESS);
    std::srand(1); // NOLINT(concurrency-mt-unsafe): as at a program's start.
    try {
        paint(hdc);
    } catch (...) {
        // The exception's own code is about to be unloaded, so it must end here.
        Failures::onThisThread().fault = "Paint threw an exception";
    }
    withdraw(*dc);
}

} // namespace

PlayReport runProgram(const std::filesystem::path& module, DeviceContext& dc) {
    const Failures& failures = Failures::onThisThread();
    try {
        // Without a slash, the loader would search the system's folders.
        const std::unique_ptr<void, int (*)(void*)> loaded(
            dlopen((module.has_parent_path() ? module : "." / module).c_str(),
                   RTLD_NOW | RTLD_LOCAL),
            dlclose);
        if (!loaded) {
            throw Error(
                fmt::format("it will not load: {}", dlerror())); // NOLINT(concurrency-mt-unsafe)
        }
        paintOn(dc, paintFunctionOf(loaded.get()));
        if (!failures.fault.empty()) {
            throw Error(failures.fault);
        }
    } catch (const Error& error) {
        throw Error(fmt::format("program {}: {}", module.string(), error.what()));
    }
    PlayReport report;
    report.failedCalls = failures.count;
    if (failures.count > 0) {
        report.warnings.push_back(
            fmt::format("program {}: {} of its calls failed; the first was {}", module.string(),
                        failures.count, failures.first));
    }
    return report;
}

} // namespace ddisim::win32
