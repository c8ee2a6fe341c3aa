#pragma once

#include "raster/geometry.hpp"

#include <fmt/format.h>

#include <functional>
#include <string>
#include <variant>

namespace ddisim {

/// The kinds of event in a trace.
namespace traced {

/// A call to the driver with its arguments, or one that the driver makes.
struct Call {};
/// A drawing function of the driver's has returned.
struct Answer {
    ULONG function; ///< INDEX_Drv*
    bool taken;
};
/// The ladder has passed over a rung, or made a simpler form to offer.
struct Rung {
    bool gdiDraws = false;
};
struct ClipLine {};
struct Run {
    Rect pixels;
};
struct BusAccess {};

} // namespace traced

struct TraceEvent {
    using Kind = std::variant<traced::Call, traced::Answer, traced::Rung, traced::ClipLine,
                              traced::Run, traced::BusAccess>;

    /// As --trace prints it, with what a driver does indented under the call that it is serving.
    [[nodiscard]] std::string line() const {
        return std::string(2 * static_cast<std::size_t>(depth), ' ') + words;
    }

    Kind kind;
    int depth;
    std::string words; ///< For people only.
};

/// The stream of all that passes between GDI, a driver and its device.
class Trace {
public:
    using Sink = std::function<void(const TraceEvent&)>;
    enum class Wants { Everything, BareRuns };

    class Indent {
    public:
        explicit Indent(Trace& trace) : trace_(trace) { ++trace_.depth_; }
        ~Indent() { --trace_.depth_; }
        Indent(const Indent&) = delete;
        Indent& operator=(const Indent&) = delete;

    private:
        Trace& trace_;
    };

    /// Runs without their words cost little.
    void sendTo(Sink sink, Wants wants = Wants::Everything) {
        sink_ = std::move(sink);
        enabled_ = sink_ && wants == Wants::Everything;
    }
    [[nodiscard]] bool enabled() const { return enabled_; }

    template <class... Arguments>
    void operator()(const TraceEvent::Kind& kind, fmt::format_string<Arguments...> format,
                    Arguments&&... arguments) const {
        if (enabled()) [[unlikely]] {
            write(kind, format, fmt::make_format_args(arguments...));
        } else if (std::holds_alternative<traced::Run>(kind) && sink_) {
            sink_({kind, depth_, {}});
        }
    }

    /// A traced::Call.
    template <class... Arguments>
    void operator()(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        if (enabled()) [[unlikely]] {
            write(traced::Call{}, format, fmt::make_format_args(arguments...));
        }
    }

private:
    [[gnu::noinline]] void write(const TraceEvent::Kind& kind, fmt::string_view format,
                                 fmt::format_args arguments) const {
        const bool onBus = std::holds_alternative<traced::BusAccess>(kind);
        sink_({kind, depth_ + (onBus ? 1 : 0), fmt::vformat(format, arguments)});
    }

    Sink sink_;
    bool enabled_ = false;
    int depth_ = 0;
};

} // namespace ddisim
