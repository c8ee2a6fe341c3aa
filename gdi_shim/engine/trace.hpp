#pragma once

#include <fmt/format.h>

#include <functional>
#include <string_view>

namespace ddisim {

/// The log of DDI calls, with a driver's callbacks indented under the call that it is serving.
class Trace {
public:
    using Sink = std::function<void(std::string_view line)>;

    class Indent {
    public:
        explicit Indent(Trace& trace) : trace_(trace) { ++trace_.depth_; }
        ~Indent() { --trace_.depth_; }
        Indent(const Indent&) = delete;
        Indent& operator=(const Indent&) = delete;

    private:
        Trace& trace_;
    };

    void sendTo(Sink sink) { sink_ = std::move(sink); }
    [[nodiscard]] bool enabled() const { return static_cast<bool>(sink_); }

    template <class... Arguments>
    void operator()(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        if (enabled()) [[unlikely]] {
            write(format, fmt::make_format_args(arguments...));
        }
    }

private:
    void write(fmt::string_view format, fmt::format_args arguments) const {
        sink_(std::string(2 * static_cast<std::size_t>(depth_), ' ') +
              fmt::vformat(format, arguments));
    }

    Sink sink_;
    int depth_ = 0;
};

} // namespace ddisim
