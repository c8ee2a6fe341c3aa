// The frame of a still figure.
#pragma once

#include <string>
#include <string_view>

namespace ddisim::svg {

/// A whole file, on white. `body` is SVG.
std::string document(double width, double height, std::string_view title, std::string_view body);

/// `anchor` is start, middle or end.
std::string text(double x, double y, std::string_view words, std::string_view anchor = "start");

} // namespace ddisim::svg
