// What `ddisim explain` records of a drawing, and the words for it.
#pragma once

#include "report/overlays.hpp"

#include <ddisim/picture.hpp>

#include <array>
#include <bitset>
#include <optional>
#include <string>

namespace ddisim::explain {

/// What can be true of a pixel in one call. The first two were seen to happen. The others are what
/// the pixel rules say of the figures that GDI was given.
enum Fact {
    Written, ///< It is in a run that the driver reported.
    Lit,
    Backdrop, ///< It is in a gap that takes the background colour.
    InShape,  ///< It would be lit but for the clip.
    OnLine,   ///< It would be in the shape but for the style.
    LastPixel,
    TieLoser,
    NearHatch, ///< It is within the bounds of a figure whose hatch lets the background through.
    NearMix,   ///< The same, for one whose mix may leave a pixel as it was.
    Changed,
    Drew, ///< The call had figures at all.
};
using Facts = std::bitset<Drew + 1>;

/// What a call did to a pixel, to follow the call's name. It is empty if the pixel is no concern of
/// the call's. "{}" stands for the new colour. `sharedColors` is for a device whose cells have one
/// colour.
std::string sentenceFor(Facts facts, bool sharedColors);
inline constexpr std::string_view kUntouched =
    "No call changed it, and no line had a reason to leave it out.";

struct Patch {
    Pixel corner;
    Size size;
};

struct Change {
    Pixel start;
    int length;
    Color color;
};

/// Part of the trace, cut short if it is long.
struct Log {
    std::vector<std::string> lines;
    std::uint64_t more = 0;
};

struct CallRecord {
    enum LogKind { Rungs, Given, ClipLines, Runs, Bus, LogKinds };
    enum Drawer {
        LineTo,
        StrokeAndFillPath,
        StrokePath,
        FillPath,
        Paint,
        BitBlt,
        CopyBits,
        Gdi,
        Drawers
    };

    /// Its first word.
    [[nodiscard]] std::string name() const { return text.substr(0, text.find_first_of(" \t(,")); }
    /// How many pixels it changed, and who drew them and why.
    [[nodiscard]] std::string summary() const;
    /// Its runs, or else what it changed, since a driver need not report runs.
    [[nodiscard]] std::vector<Patch> writtenAreas() const;

    std::string place;
    std::string text;
    bool drew = false;
    std::bitset<Drawers> drawnBy = {};
    std::array<std::vector<Patch>, Changed> layers = {}; ///< Where each earlier Fact is true.
    std::vector<Change> changes = {};
    std::array<Log, LogKinds> logs = {};
    std::vector<int> points = {}; ///< x and y in 28.4.
    // As SVG path data, in pixels.
    std::string path = {};
    std::string outline = {};
    std::string clip = {};
};

struct Story {
    std::string name;
    std::string setting; ///< The device, the driver and so on.
    Size pixelShape;
    std::optional<Size> byteShape; ///< The pixels that share a byte, where several do.
    bool sharedColors = false;
    Picture first;
    Picture last;
    std::vector<CallRecord> calls;
    std::uint64_t unrecordedCalls = 0;
    std::vector<std::string> notes; ///< What else was left out.
    std::vector<std::string> warnings;
};

/// `shown` are the overlays that start switched on.
std::string pageOf(const Story& story, Overlays shown);
/// An SVG file of the finished picture, cropped to what was drawn.
std::string figureOf(const Story& story, Overlays shown);

/// For a story that was recorded of this one pixel.
std::string answerFor(const Story& story, Pixel pixel);

} // namespace ddisim::explain
