#include "players/emf/player.hpp"
#include "players/scene/encoding.hpp"
#include "players/scene/scene.hpp"
#include "support/files.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim {
namespace {

using namespace std::string_view_literals;

/// Says what a file is, if it is something that people mistake for an EMF.
void refuseLookalikes(std::string_view content, const std::string& name) {
    if (content.starts_with("\x1F\x8B")) {
        throw Error(name + ": this is gzipped, as an EMZ is; unpack it with gunzip to get the EMF");
    }
    for (const std::string_view magic :
         {"\xD7\xCD\xC6\x9A"sv, "\x01\x00\x09\x00"sv, "\x02\x00\x09\x00"sv}) {
        if (content.starts_with(magic)) {
            throw Error(name + ": this is a WMF, the older 16-bit metafile; convert it to an EMF");
        }
    }
}

} // namespace

Drawing::Drawing(std::string content, std::string name)
    : content_(std::move(content)), name_(std::move(name)) {
    refuseLookalikes(content_, name_);
    if (emf::isEmf(content_)) {
        return;
    }
    if (std::optional<std::string> text = narrowedText(content_)) {
        content_ = std::move(*text);
    }
    constexpr std::size_t kSample = 256;
    if (const std::size_t at = std::string_view(content_).substr(0, kSample).find('\0');
        at != std::string_view::npos) {
        throw Error(name_ + ": this is neither a scene nor an EMF: it has no EMF header, and a " +
                    "NUL byte at offset " + std::to_string(at) + " shows that it is not text");
    }
}

Drawing Drawing::load(const std::filesystem::path& path) {
    return {readInput(path), path == "-" ? "<stdin>" : path.string()};
}

PlayReport Drawing::playOn(DeviceContext& dc) const {
    return playOn(dc, {});
}

PlayReport Drawing::playOn(DeviceContext& dc, const CallListener& listener) const {
    return emf::isEmf(content_) ? emf::play(content_, name_, dc, listener)
                                : playScene(content_, name_, dc, listener);
}

} // namespace ddisim
