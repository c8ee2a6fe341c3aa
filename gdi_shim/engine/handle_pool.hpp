#pragma once

#include <algorithm>
#include <memory>
#include <vector>

namespace ddisim {

/// The objects of one kind that a driver has made. A handle is an object's address, and is looked
/// up before it is believed.
template <class Object>
class HandlePool {
public:
    Object& add(std::unique_ptr<Object> object) { return *live_.emplace_back(std::move(object)); }

    [[nodiscard]] Object* find(const void* handle) const {
        const auto found = std::ranges::find(live_, handle, addressOf);
        return found == live_.end() ? nullptr : found->get();
    }

    /// Null if there is no such object.
    std::unique_ptr<Object> remove(const void* handle) {
        const auto found = std::ranges::find(live_, handle, addressOf);
        if (found == live_.end()) {
            return nullptr;
        }
        std::unique_ptr<Object> object = std::move(*found);
        live_.erase(found);
        return object;
    }

    [[nodiscard]] std::size_t size() const { return live_.size(); }

private:
    static const void* addressOf(const std::unique_ptr<Object>& object) { return object.get(); }

    std::vector<std::unique_ptr<Object>> live_;
};

} // namespace ddisim
