#pragma once

#include <ddisim/ddisim.hpp>

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace releases {

/// A call, with Win32's values for its named constants. A colour is a COLORREF.
struct Step {
    /// ExtCreatePen's colour, where it paints with the current brush.
    static constexpr int kCurrentBrush = -1;

    std::string name;
    std::vector<double> numbers;

    double operator[](std::size_t at) const { return numbers.at(at); }
    template <class T = int>
    [[nodiscard]] T as(std::size_t at) const {
        return static_cast<T>(static_cast<std::int64_t>(numbers.at(at)));
    }
};

/// A drawing's text, read.
struct Script {
    explicit Script(const std::string& text);

    /// One of the words of a line such as "@size 48 40", or else the default.
    [[nodiscard]] std::string setting(const std::string& name, const std::string& otherwise,
                                      std::size_t word = 0) const;
    [[nodiscard]] ddisim::DisplayOptions display() const;

    std::map<std::string, std::vector<std::string>> settings;
    std::vector<Step> steps;
    std::string scene; ///< The text without its settings.
};

inline constexpr ddisim::Size kUsualSize{48, 40};

/// What a way in does for each name.
using Actions = std::map<std::string, std::function<void(const Step&)>>;

void perform(const Actions& actions, const Step& step);

/// A BITMAPINFO and then its rows, in 32-bit words. The table and the pixels are noise.
struct NoiseDib {
    NoiseDib(int width, int height, int depth, int seed);

    std::vector<std::uint32_t> words;
    std::size_t bitsAt = 0; ///< The word at which the rows start.
};

/// The device's memory after the drawing, by each way in.
std::string drawWithApi(const Script& script);
std::string drawAsFile(const Script& script, std::string content);
/// `watch` is given the HDC after each step.
using Win32Watcher = std::function<void(void* hdc, const Step& step)>;
std::string drawWithWin32(const Script& script, const Win32Watcher& watch = {});

std::string metafileOf(const Script& script);

} // namespace releases
