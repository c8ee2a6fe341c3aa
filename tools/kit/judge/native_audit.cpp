#include "kit/judge/native_audit.hpp"

#include <cfenv>

namespace ddisim::kit {
namespace {

constexpr std::size_t kPaintedBytes = std::size_t{512} << 10;
constexpr std::uint64_t kNativePaint = 0xCDCDCDCDCDCDCDCD;
/// GDI's services and the C library run on the driver's stack here, and are not to count.
constexpr std::size_t kOurShare = std::size_t{16} << 10;

/// A sanitizer makes every frame larger, and may keep some elsewhere.
constexpr bool isSanitized() {
#if defined(__SANITIZE_ADDRESS__)
    return true;
#elif defined(__has_feature)
    return __has_feature(address_sanitizer);
#else
    return false;
#endif
}

/// Leaves the stack below its caller painted, and returns where the paint starts.
[[gnu::noinline]] std::uintptr_t paintStack() {
    std::array<volatile std::uint64_t, kPaintedBytes / 8> room;
    for (volatile std::uint64_t& word : room) {
        word = kNativePaint;
    }
    const volatile auto start = reinterpret_cast<std::uintptr_t>(room.data());
    return start;
}

} // namespace

void NativeAudit::beforeCall() {
    rounding_ = std::fegetround();
    painted_ = measuresStack && !isSanitized() ? paintStack() : 0;
    top_ = painted_ + kPaintedBytes;
}

void NativeAudit::afterCall(std::string_view function, Engine& engine) const {
    std::uintptr_t lowest = painted_;
    while (lowest != 0 && lowest < top_ &&
           *reinterpret_cast<const volatile std::uint64_t*>(lowest) == kNativePaint) {
        lowest += 8;
    }
    const std::size_t allowed = kernelStackBytes(sizeof(void*));
    if (lowest != 0 && top_ - lowest > allowed + kOurShare) {
        engine.note(tooMuchStack(top_ - lowest, allowed).in(function));
    }
    if (std::fegetround() != rounding_) {
        std::fesetround(rounding_);
        engine.note(
            {Hazard::Kind::Register,
             fmt::format("{} changed the rounding mode of the x87, which is the application's",
                         function)});
    }
}

} // namespace ddisim::kit
