#pragma once

#include "raster/geometry.hpp"

#include <span>

namespace ddisim {

/// Receives an area as batches of whole rows, from the top. Spans in a row ascend and never touch.
class SpanSink {
public:
    virtual ~SpanSink() = default;
    virtual void take(std::span<const Span> spans) = 0;

    /// Enough to spread the cost of a call, and few enough to stay in the cache.
    static constexpr std::size_t kBatch = 512;
};

} // namespace ddisim
