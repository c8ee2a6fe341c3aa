#include "dll/processor/signal_net.hpp"

#include <array>
#include <csignal>
#include <mutex>

namespace ddisim::dll {
namespace {

std::array<struct sigaction, NSIG> formerActions;

} // namespace

void SignalNet::install() {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    for (const int signal : {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL}) {
        struct sigaction ours {};
        struct sigaction former {};
        ours.sa_handler = handle;
        ours.sa_flags = SA_NODEFER;
        if (sigaction(signal, &ours, &former) == 0 && former.sa_handler != handle) {
            formerActions.at(static_cast<std::size_t>(signal)) = former;
        }
    }
}

void SignalNet::handle(int signal) {
    if (landing != nullptr) {
        siglongjmp(*landing, 1);
    }
    sigaction(signal, &formerActions[static_cast<std::size_t>(signal)], nullptr);
    static_cast<void>(std::raise(signal));
}

} // namespace ddisim::dll
