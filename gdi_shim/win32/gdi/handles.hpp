// The table of handles, which all threads share.
#pragma once

#include "win32/kernel/errors.hpp"

#include <memory>

namespace ddisim::win32 {

/// What a handle stands for. The table owns it until it is deleted, and any DC that has it
/// selected does so too: its handle works until the last of them lets go.
class Object {
public:
    Object() = default;
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    virtual ~Object();

    /// An OBJ_* constant.
    [[nodiscard]] virtual DWORD type() const = 0;
    /// GetObject.
    [[nodiscard]] virtual std::size_t describe(std::size_t /*room*/, void* /*buffer*/) const {
        throw CodedError(ERROR_INVALID_HANDLE, "a DC or a region has no description");
    }

    HGDIOBJ handle = nullptr;
    bool isStock = false; ///< Deleting it does nothing.
};

/// Gives the object a handle that no other has had.
HGDIOBJ publish(const std::shared_ptr<Object>& object);
/// Ends the table's ownership.
void withdraw(const Object& object);
/// Null if the handle stands for nothing.
std::shared_ptr<Object> lookUp(const void* handle);

template <class Kind = Object>
std::shared_ptr<Kind> objectOf(const void* handle, DWORD code = ERROR_INVALID_HANDLE) {
    std::shared_ptr<Kind> object = std::dynamic_pointer_cast<Kind>(lookUp(handle));
    require(object != nullptr, "a handle is null, deleted or of the wrong type", code);
    return object;
}

/// Publishes an object that is never deleted.
template <class Kind>
std::shared_ptr<Kind> asStock(std::shared_ptr<Kind> object) {
    object->isStock = true;
    publish(object);
    return object;
}

/// The body of a function that makes an object.
template <class Handle, class Make>
Handle created(Make&& make, const char* call = __builtin_FUNCTION()) noexcept {
    return guarded(
        Handle{}, [&] { return publish(make()); }, call);
}

} // namespace ddisim::win32
