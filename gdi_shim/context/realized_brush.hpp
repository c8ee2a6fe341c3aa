#pragma once

#include "display/ddi_caller.hpp"

#include <ddisim/brush.hpp>

namespace ddisim {

/// A Brush as a BRUSHOBJ for one display. It is made again only when it would differ.
class RealizedBrush {
public:
    struct Request {
        Brush brush;
        Color text;
        Color background;
        bool mayDither; ///< Brushes may, but pens stay ink.

        bool operator==(const Request&) const = default;
    };

    BrushObject& realize(const Request& request, Display& display);

private:
    std::optional<Request> current_;
    BrushObject object_;
};

} // namespace ddisim
