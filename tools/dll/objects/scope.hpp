#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace ddisim::dll {

/// What lasts for one call across the boundary, in either direction.
class Scope {
public:
    template <class Value>
    std::shared_ptr<Value> keep(std::shared_ptr<Value> value) {
        kept_.push_back(value);
        return value;
    }

    template <class Value>
    Value& make(Value value = {}) {
        return *keep(std::make_shared<Value>(std::move(value)));
    }

    /// For copying results back. It is not done if the guest crashes.
    void afterwards(std::function<void()> step) { steps_.push_back(std::move(step)); }

    void finish() {
        for (const auto& step : steps_) {
            step();
        }
    }

private:
    std::vector<std::shared_ptr<void>> kept_;
    std::vector<std::function<void()>> steps_;
};

} // namespace ddisim::dll
