#include "win32/gdi/handles.hpp"

#include <mutex>
#include <shared_mutex>
#include <unordered_map>

namespace ddisim::win32 {
namespace {

struct HandleTable {
    struct Entry {
        std::weak_ptr<Object> object;
        std::shared_ptr<Object> owner; ///< Null once it is deleted.
    };

    std::shared_mutex mutex;
    std::unordered_map<const void*, Entry> entries;
    std::uintptr_t last = 0x0100'0000; ///< Well past the COLOR_* numbers, which stand for brushes.

    /// Never destroyed, since a program's own destructors may still be deleting objects.
    static HandleTable& instance() {
        static HandleTable& table = *new HandleTable;
        return table;
    }
};

} // namespace

Object::~Object() {
    HandleTable& table = HandleTable::instance();
    const std::scoped_lock lock(table.mutex);
    table.entries.erase(handle);
}

HGDIOBJ publish(const std::shared_ptr<Object>& object) {
    HandleTable& table = HandleTable::instance();
    const std::scoped_lock lock(table.mutex);
    object->handle = reinterpret_cast<HGDIOBJ>(++table.last);
    table.entries[object->handle] = {object, object};
    return object->handle;
}

void withdraw(const Object& object) {
    std::shared_ptr<Object> owner; // Let go after the lock, which the destructor takes.
    HandleTable& table = HandleTable::instance();
    const std::scoped_lock lock(table.mutex);
    owner.swap(table.entries.at(object.handle).owner);
}

std::shared_ptr<Object> lookUp(const void* handle) {
    HandleTable& table = HandleTable::instance();
    const std::shared_lock lock(table.mutex);
    const auto found = table.entries.find(handle);
    return found == table.entries.end() ? nullptr : found->second.object.lock();
}

} // namespace ddisim::win32
