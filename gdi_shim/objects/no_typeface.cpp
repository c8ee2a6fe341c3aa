// For a build without FreeType, in which text is skipped and counted.
#include "objects/typeface.hpp"

namespace ddisim {

Typeface* Typeface::match(const Font& /*font*/) {
    return nullptr;
}

std::vector<std::string> Typeface::takeReplacements() {
    return {};
}

} // namespace ddisim
