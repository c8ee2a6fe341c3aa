#include "helpers/ink.hpp"
#include "helpers/metafiles.hpp"
#include "helpers/shell.hpp"
#include "helpers/wmf_writer.hpp"

namespace ddisim::testing {
namespace {

/// On smallDib(), a unit of this is a pixel. Slot 0 has a null pen, and slot 1 a red brush.
WmfWriter redWmf(std::optional<std::array<int, 4>> box = std::array{0, 0, 64, 64}) {
    return WmfWriter(box)
        .add(WmfWriter::CreatePen, {5, 0, 0, 0, 0})
        .add(WmfWriter::SelectObject, {0})
        .add(WmfWriter::CreateBrush, {0, 0xFF, 0, 0})
        .add(WmfWriter::SelectObject, {1});
}

std::string withSquare(WmfWriter file) {
    return file.add(WmfWriter::Polygon, {4, 2, 3, 8, 3, 8, 9, 2, 9}).bytes();
}

WmfWriter withFont(const std::string& face, int charSet) {
    return redWmf()
        .add(WmfWriter::CreateFont, {-32, 0, 0, 0, 400, 0, charSet << 8, 0, 0},
             WmfWriter::packed(face + '\0'))
        .add(WmfWriter::SelectObject, {2})
        .add(WmfWriter::SetTextAlign, {24});
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(wmf_suite, Shell)

BOOST_AUTO_TEST_CASE(the_box_is_the_first_window_and_the_files_own_then_fills_it) {
    BOOST_TEST(litBy(withSquare(redWmf())) == Pixels::box(2, 3, 8, 9));
    BOOST_TEST(litBy(withSquare(redWmf(std::array{2, 3, 34, 19}))) == Pixels::box(0, 16, 12, 28));
    BOOST_TEST(litBy(withSquare(redWmf().add(WmfWriter::SetWindowExt, {32, 16}))) ==
               Pixels::box(8, 6, 32, 18));
}

BOOST_AUTO_TEST_CASE(without_a_box_the_first_window_is_the_frame) {
    const WmfWriter upward = redWmf(std::nullopt)
                                 .add(WmfWriter::SetWindowOrg, {64, 0})
                                 .add(WmfWriter::SetWindowExt, {-64, 64});
    BOOST_TEST(litBy(withSquare(upward)) == Pixels::box(2, 55, 8, 61));
}

BOOST_AUTO_TEST_CASE(each_object_takes_the_lowest_free_slot) {
    DeviceContext dc = smallDib();
    play(dc, withSquare(redWmf()
                            .add(WmfWriter::CreatePalette, {0x300, 1, 0, 0})
                            .add(WmfWriter::CreateBrush, {0, 0xFF00, 0, 0})
                            .add(WmfWriter::DeleteObject, {2})
                            .add(WmfWriter::CreateBrush, {0, 0, 0xFF, 0})
                            .add(WmfWriter::SelectObject, {2})));
    BOOST_TEST(pixelsOf(dc, kPureBlue) == Pixels::box(2, 3, 8, 9));
}

BOOST_AUTO_TEST_CASE(escapes_and_trailing_bytes_pass_and_a_bad_record_fails_alone) {
    DeviceContext dc = smallDib();
    const WmfWriter file =
        redWmf().add(WmfWriter::Escape, {15, 2, 0}).add(WmfWriter::SelectObject, {7});
    const PlayReport report = Drawing(withSquare(file) + "rubbish", "a.wmf").playOn(dc);
    BOOST_TEST(lit(dc) == Pixels::box(2, 3, 8, 9));
    BOOST_REQUIRE(report.warnings.size() == 1);
    BOOST_CHECK(mentions(report.warnings[0], "META_SELECTOBJECT, record 6"));
}

BOOST_AUTO_TEST_CASE(a_truncated_file_is_refused_wherever_it_ends) {
    const std::string whole = withSquare(redWmf());
    for (std::size_t size = 4; size < whole.size(); ++size) {
        CHECK_REFUSED(litBy(whole.substr(0, size)), "truncated");
    }
}

BOOST_AUTO_TEST_CASE(bytes_are_in_the_fonts_character_set) {
    const auto inkBy = [](const std::string& face, int charSet, int byte) {
        return litBy(withFont(face, charSet).add(WmfWriter::TextOut, {1, byte, 40, 4}).bytes());
    };
    // The Cyrillic letter er is drawn as p is, and the Greek capital eta as H is.
    BOOST_CHECK(fills(inkBy("Arial", 204, 0xF0), boxOf(inkBy("Arial", 0, 'p')), 1));
    BOOST_CHECK(fills(inkBy("Arial", 161, 0xC7), boxOf(inkBy("Arial", 0, 'H')), 1));
    // Symbol has a small eta where h would be, and that goes below the line.
    BOOST_TEST(boxOf(inkBy("Symbol", 1, 'h'))[3] > 43);
    BOOST_TEST(boxOf(inkBy("Times", 1, 'h'))[3] == 39);
}

BOOST_AUTO_TEST_CASE(an_odd_string_is_padded_before_its_advances) {
    WmfWriter::Words words = WmfWriter::packed("  H");
    words.insert(words.end(), {20, 10, 23});
    // At this size the ink of H runs from 3 to 20, and is 22 high.
    BOOST_CHECK(
        fills(litBy(withFont("Arial", 0).add(WmfWriter::ExtTextOut, {40, 4, 3, 0}, words).bytes()),
              {37, 18, 54, 39}));
}

BOOST_AUTO_TEST_CASE(a_packed_file_is_known_by_its_content) {
    write("wmf", withSquare(redWmf()));
    write("emf", filling().addPoints(POLYGON, {2, 3, 8, 3, 8, 9, 2, 9}).bytes());
    BOOST_TEST(litBy(run("gzip -c wmf").out) == Pixels::box(2, 3, 8, 9));
    const std::string packed = run("gzip -c emf").out;
    BOOST_TEST(litBy(packed) == Pixels::box(2, 3, 8, 9));
    CHECK_REFUSED(litBy(packed.substr(0, packed.size() - 20)), "gzip");
    CHECK_REFUSED(litBy(run("head -c 270000000 /dev/zero | gzip -1").out), "limit of 256 MiB");
}

BOOST_AUTO_TEST_CASE(explain_names_the_record) {
    write("a.wmf", withSquare(redWmf()));
    BOOST_CHECK(mentions(run("ddisim explain a.wmf --size 64x64 --pixel 4,4").out, "META_POLYGON"));
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
