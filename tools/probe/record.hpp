// The file that a probe writes. docs/probe.md gives its format.
#pragma once

#include "probe/drawings.hpp"

namespace ddisim::probe {

inline constexpr int kRecordVersion = 1;

struct Vertex {
    int type;
    int x; ///< In 28.4, as y is.
    int y;
    bool operator==(const Vertex&) const = default;
};

/// Calls count from 1.
using Paths = std::map<int, std::vector<Vertex>>;

struct RecordedDrawing : ProbeDrawing {
    struct Run {
        int length;
        Color color;
    };

    bool isFinished = false;
    std::string skipped = {};                   ///< Why the probe could not draw it.
    std::map<int, std::uint32_t> failures = {}; ///< Each call's error code.
    Paths paths = {};
    std::vector<Run> runs = {};

    [[nodiscard]] Picture picture() const;
};

struct Record {
    bool isOfScreen = false;
    std::string system;
    std::map<std::string, int, std::less<>> caps;
    std::string dotsAcross; ///< A line in the style {1,1} on the screen, with # for a lit pixel.
    std::string dotsDown;
    int planned = 0;
    int leftOut = 0;
    std::vector<RecordedDrawing> drawings;
};

/// Throws Error, with the line, if it is not a record or is past a limit.
Record readRecord(std::string_view bytes, const std::string& name);

/// The lines that a probe writes before it draws.
std::string headingOf(const ProbeDrawing& drawing);

/// Whether a probe reads the path after this call.
bool leavesPath(const calls::Call& call);

} // namespace ddisim::probe
