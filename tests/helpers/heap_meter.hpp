#pragma once

#include <cstddef>
#include <cstdint>

namespace ddisim::testing {

/// Measures this thread's use of operator new since it was made. A program that has one links
/// heap_meter.cpp, which replaces that operator.
class HeapMeter {
public:
    HeapMeter();

    [[nodiscard]] std::int64_t allocations() const;
    [[nodiscard]] std::int64_t peakBytes() const;

private:
    std::int64_t allocationsBefore_;
    std::int64_t bytesBefore_;
};

} // namespace ddisim::testing
