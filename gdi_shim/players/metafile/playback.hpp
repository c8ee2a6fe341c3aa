#pragma once

#include "context/bitmaps/blt.hpp"
#include "context/text/text.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim {

/// What every kind of metafile needs while it plays: a DC of its own, the place that it has got to,
/// and a count of all that is left out, so that nothing is left out in silence.
class Playback {
public:
    enum class Skipped { Text, Bitmap, EmfPlus, Other };
    using TypeNames = std::string (*)(std::uint32_t type);

    Playback(const std::string& name, DeviceContext& target, const CallListener& listener,
             TypeNames nameOf);

    /// Has playAll() play the records, and puts the place into any error that ends it.
    PlayReport run(const std::function<void()>& playAll);

    /// Plays the record at offset(), and moves on. A call that Windows would fail fails alone.
    template <class Play>
    void play(std::uint32_t type, std::size_t size, Play&& playRecord) {
        if (listener_) {
            listener_(fmt::format("{}: record {}", name_, number_), nameOf_(type));
        }
        try {
            playRecord();
            if (const std::string cause = dc.takeQuietFailure(); !cause.empty()) {
                fail(type, cause);
            }
        } catch (const NoFontError&) {
            skip(Skipped::Text);
        } catch (const CallError& error) {
            fail(type, error.what());
        }
        passOver(size);
    }
    void passOver(std::size_t size) {
        ++number_;
        offset_ += size;
    }
    /// Some programs write no EOF record. Such a file is whole if it is as long as its header says.
    bool endsWithoutEof(std::string_view bytes, std::size_t statedSize);
    [[nodiscard]] std::size_t offset() const { return offset_; }

    void skip(Skipped kind) { ++skipped_.at(static_cast<std::size_t>(kind)); }
    [[nodiscard]] bool hasSkipped(Skipped kind) const {
        return skipped_.at(static_cast<std::size_t>(kind)) != 0;
    }
    /// Says what stands in for something that the file lacks.
    void guess(std::string_view words);

    [[nodiscard]] Context& context() const { return Context::of(dc); }

    DeviceContext& dc;

private:
    struct Failures {
        std::uint32_t type;
        std::string first;
        std::uint64_t count;
    };

    void fail(std::uint32_t type, std::string_view cause);
    [[nodiscard]] std::string place() const;
    [[nodiscard]] PlayReport report() const;

    FreshState fresh_;
    const std::string& name_;
    const CallListener& listener_;
    TypeNames nameOf_;
    std::size_t number_ = 0;
    std::size_t offset_ = 0;
    std::array<std::uint64_t, 4> skipped_{};
    std::vector<Failures> failures_;
    std::vector<std::string> guesses_;
};

/// The first `size` bytes of what is left of a file. Throws if there are fewer.
ByteReader recordOf(std::string_view rest, std::size_t size);

/// Runs play(). If its record is too short, that fails the one call and not the file.
template <class Play>
auto leniently(Play&& play) {
    try {
        return play();
    } catch (const TooShortError& error) {
        throw CallError(error.what());
    }
}

/// A small file must not ask for much memory, so one that is compressed and large is grey.
Brush patternBrushOf(const DibHeader& header, const ByteReader& bits, Playback& playback);

/// The fields that a LOGFONT has after its sizes, in both kinds of file.
void readFontFlags(ByteReader& record, Font& font);

} // namespace ddisim
