#pragma once

#include <csetjmp>

namespace ddisim::dll {

/// Unicorn aborts the process on a few invalid instructions. This turns that into a result.
class SignalNet {
public:
    /// Takes over the fatal signals. Outside survives() they go where they went before.
    static void install();

    /// If this returns false, `work` was cut off and nothing that it used can be trusted.
    template <class Work>
    static bool survives(Work&& work) {
        sigjmp_buf here;
        if (sigsetjmp(here, 0) != 0) {
            landing = nullptr;
            return false;
        }
        landing = &here;
        work();
        landing = nullptr;
        return true;
    }

private:
    static void handle(int signal);

    static inline thread_local sigjmp_buf* landing = nullptr;
};

} // namespace ddisim::dll
