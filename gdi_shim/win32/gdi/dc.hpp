#pragma once

#include "context/context.hpp"
#include "win32/gdi/objects.hpp"
#include "win32/gdi/points.hpp"

namespace ddisim::win32 {

/// From StartDoc to EndDoc.
struct Document {
    std::filesystem::path path;
    std::string type;
    std::vector<std::vector<std::uint8_t>> pages = {};
    bool inPage = false;
};

/// What an HDC stands for. All its drawing state is the DeviceContext's.
class Dc : public Object {
public:
    explicit Dc(std::shared_ptr<DeviceContext> context)
        : paper(context->getPixel({0, 0})), gdi_(std::move(context)) {}

    [[nodiscard]] DWORD type() const override { return state().bitmap ? OBJ_MEMDC : OBJ_DC; }

    [[nodiscard]] DeviceContext& gdi() const {
        takeTurn();
        return *gdi_;
    }
    [[nodiscard]] Context& context() const { return Context::of(gdi()); }
    [[nodiscard]] const DrawingState& state() const { return context().state(); }

    /// Fails the call if it has failed quietly.
    void reportFailure() const {
        if (!context().quietFailure.empty()) [[unlikely]] {
            throw QuietError(gdi_->takeQuietFailure());
        }
    }

    std::string port; ///< From CreateDC.
    Color paper;      ///< What the device showed at first.
    std::optional<Document> document;

private:
    /// DCs that share a DeviceContext take turns in it. So after a use of another DC, ask again for
    /// this one's state.
    virtual void takeTurn() const {}

    std::shared_ptr<DeviceContext> gdi_;
};

/// For a DC on a context that outlives it.
inline std::shared_ptr<DeviceContext> borrowed(DeviceContext& context) {
    return {std::shared_ptr<void>(), &context};
}

/// A DC on a new device.
std::shared_ptr<Dc> deviceDc(const DisplayOptions& options);
/// Of the device that a WinMain runs on, or else of the dib.
const DeviceLikeness& screenLikeness();

/// The body of a function that takes an HDC, as for guarded().
template <class Result, class Body>
Result withDc(HDC hdc, Result failure, Body&& body,
              const char* call = __builtin_FUNCTION()) noexcept {
    return guarded(
        failure, [&] { return body(*objectOf<Dc>(hdc)); }, call);
}

/// The same, for one that needs only the DeviceContext and gives TRUE or FALSE.
template <class Body>
BOOL withGdi(HDC hdc, Body&& body, const char* call = __builtin_FUNCTION()) noexcept {
    return withDc(
        hdc, FALSE,
        [&](Dc& dc) {
            body(dc.gdi());
            dc.reportFailure();
        },
        call);
}

} // namespace ddisim::win32
