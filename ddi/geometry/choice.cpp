#include "geometry/choice.hpp"

#include "ideal/ideal_rules.hpp"
#include "windows/windows_rules.hpp"

namespace ddisim {

std::unique_ptr<GeometryRules> rulesOf(Geometry geometry) {
    if (geometry == Geometry::Ideal) {
        return std::make_unique<IdealRules>();
    }
    return std::make_unique<windows::WindowsRules>();
}

} // namespace ddisim
