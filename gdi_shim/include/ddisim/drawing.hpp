#pragma once

#include <ddisim/device_context.hpp>

namespace ddisim {

/// What was left out of a drawing.
struct PlayReport {
    std::map<std::string, std::uint64_t>
        skipped; ///< EMF records: "text", "bitmap", "emf_plus", "other".
    std::vector<std::string> warnings;
    std::uint64_t failedCalls = 0; ///< EMF records that Windows would fail too, and play on.
};

/// Is told of each call just before it is made: where it stands, as "a.gdi:12" or "a.emf: record
/// 12", and what it says.
using CallListener = std::function<void(std::string_view place, std::string_view text)>;

/// A scene, an EMF or a WMF, told apart by its content. It may be packed with gzip.
class Drawing {
public:
    /// `name` is what messages call it.
    Drawing(std::string content, std::string name);

    /// "-" is standard input.
    static Drawing load(const std::filesystem::path& path);

    /// Throws Error, naming the place, at a scene's first bad call, or where an EMF is broken or
    /// passes a limit. A scene acts on the context's state as its calls would; an EMF starts from
    /// the defaults and restores it.
    PlayReport playOn(DeviceContext& dc) const; // NOLINT(modernize-use-nodiscard)
    // NOLINTNEXTLINE(modernize-use-nodiscard)
    PlayReport playOn(DeviceContext& dc, const CallListener& listener) const;

private:
    std::string content_;
    std::string name_;
};

} // namespace ddisim
