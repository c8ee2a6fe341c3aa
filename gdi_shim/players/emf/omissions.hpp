#pragma once

#include "players/emf/record_type.hpp"
#include "support/byte_reader.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim::emf {

/// Keeps count of all that is left out of a picture, so that nothing is left out in silence.
class Omissions {
public:
    /// Takes a record that was not played, and counts it if it would have drawn.
    void skip(RecordType type, ByteReader& record);
    void skipText() { ++skipped_["text"]; }
    void skipBitmap() { ++skipped_["bitmap"]; }
    /// A call that Windows would fail.
    void fail(RecordType type, const std::string& place, std::string_view cause);

    /// Whether the file says that its picture is in EMF+ records, and never hands over to GDI's.
    [[nodiscard]] bool isEmfPlusOnly() const { return emfPlusOnly_; }
    /// With one warning for what was skipped, and one for what failed.
    [[nodiscard]] PlayReport report(const std::string& name) const;

private:
    struct Failures {
        RecordType type;
        std::string first;
        std::uint64_t count;
    };

    void skipEmfPlus(ByteReader& comment);

    std::map<std::string, std::uint64_t> skipped_;
    std::vector<Failures> failures_;
    bool emfPlusOnly_ = false;
};

} // namespace ddisim::emf
