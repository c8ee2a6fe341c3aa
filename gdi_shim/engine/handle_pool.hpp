#pragma once

#include <winddi.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace ddisim {

/// Where a driver asked for something that it must give back.
struct Origin {
    ULONG function = INDEX_LAST; ///< The one of its own that was running, if that is known.
    std::uint64_t site = 0;

    auto operator<=>(const Origin&) const = default;
};

/// The objects of one kind that a driver has made. A handle is an object's address, and is looked
/// up before it is believed.
template <class Object>
class HandlePool {
public:
    struct Entry {
        std::unique_ptr<Object> object;
        Origin origin;
    };

    Object& add(std::unique_ptr<Object> object, Origin origin = {}) {
        return *live_.emplace_back(Entry{std::move(object), origin}).object;
    }

    [[nodiscard]] Object* find(const void* handle) const {
        const auto found = std::ranges::find(live_, handle, addressOf);
        return found == live_.end() ? nullptr : found->object.get();
    }

    /// Null if there is no such object.
    std::unique_ptr<Object> remove(const void* handle) {
        const auto found = std::ranges::find(live_, handle, addressOf);
        if (found == live_.end()) {
            return nullptr;
        }
        std::unique_ptr<Object> object = std::move(found->object);
        live_.erase(found);
        return object;
    }

    [[nodiscard]] const std::vector<Entry>& entries() const { return live_; }

private:
    static const void* addressOf(const Entry& entry) { return entry.object.get(); }

    std::vector<Entry> live_;
};

} // namespace ddisim
