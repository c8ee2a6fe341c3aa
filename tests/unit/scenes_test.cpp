#include "helpers/pixels.hpp"

namespace ddisim::testing {
namespace {

std::string widened(std::string_view text, std::size_t width, bool bigEndian) {
    std::string bytes;
    for (const char c : text) {
        std::string unit(width, '\0');
        (bigEndian ? unit.back() : unit.front()) = c;
        bytes += unit;
    }
    return bytes;
}

std::string faultIn(const std::string& scene) {
    return errorOf([&] { litBy(scene); });
}

} // namespace

BOOST_AUTO_TEST_SUITE(scenes_suite)

BOOST_AUTO_TEST_CASE(scenes_are_read_as_people_type_and_save_them) {
    using namespace std::string_literals;
    const std::string plain =
        "ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 2 #ff0000\nMoveToEx -1 5\nLineTo 16 5\n";
    for (
        const std::string& scene :
        {plain,
         "extcreatepen ps_geometric | PS_EndCap_Flat,2,rgb(255, 0, 0)\r\n\r\n\tMoveToEx(-1, 5, NULL);\r\nLINETO ( +0x10 ,5.0f ) ;\r\n\x1A"s,
         "// caf\xE9\rExtCreatePen 0x10200 2e0 #FF0000// \xFF\rMoveToEx\xC2\xA0\xE2\x88\x92"
         "1 5; LineTo 16\xA0"
         "5."s,
         "\xEF\xBB\xBF" + plain, "\xFF\xFE" + widened(plain, 2, false),
         "\xFE\xFF" + widened(plain, 2, true), widened(plain, 2, false), widened(plain, 2, true),
         "\xFF\xFE\0\0"s + widened(plain, 4, false)}) {
        DeviceContext dc = smallDib();
        play(dc, scene);
        BOOST_CHECK_EQUAL(pixelsOf(dc, Color::hex(0xFF0000)), Pixels::box(0, 4, 16, 6));
    }
}

BOOST_AUTO_TEST_CASE(an_error_gives_the_place_the_cause_and_the_nearest_name) {
    BOOST_CHECK_EQUAL(faultIn("\r\n\n  LinTo 1 2"),
                      "test.gdi:3:3: unknown call 'LinTo'; did you mean LineTo?");
    BOOST_CHECK_EQUAL(faultIn("MoveTo 1 2"),
                      "test.gdi:1:1: unknown call 'MoveTo'; did you mean MoveToEx?");
    BOOST_CHECK_EQUAL(faultIn("CreatePen PS_DAHS 1 #000000"),
                      "test.gdi:1:11: CreatePen: unknown name 'PS_DAHS'; did you mean PS_DASH?");
    BOOST_CHECK_EQUAL(faultIn("LineTo 1"), "test.gdi:1:9: LineTo: too few arguments; it takes x y");
    BOOST_CHECK_EQUAL(faultIn("LineTo 1 2,5"),
                      "test.gdi:1:12: LineTo: too many arguments; it takes x y");
    BOOST_CHECK_EQUAL(faultIn("LineTo\xC2\xA0"
                              "1 2px"),
                      "test.gdi:1:10: LineTo: '2px' is not a finite number");
    for (const auto& [scene, words] : std::initializer_list<std::pair<const char*, const char*>>{
             {"Polyline 1 2 3", "too few arguments; it takes x y pairs"},
             {"Polyline 1 2", "at least 2 points"},
             {"LineTo nan 1", "not a finite number"},
             {"LineTo 1e999 1", "not a finite number"},
             {"LineTo --1 1", "not a finite number"},
             {"Clear red", "write #rrggbb or RGB(r,g,b)"},
             {"Clear #fff", "not a colour"},
             {"Clear RGB(0,256,0)", "from 0 to 255"},
             {"SetROP2 17", "17 is not a known ROP2"},
             {"SetBrushOrgEx 1.5 0", "not a whole number"},
             {"CreatePen PS_DASH|PS_DOT 1 #000000", "contradicts"},
             {"CreatePen PS_GEOMETRIC 1 #000000", "need ExtCreatePen"},
             {"ExtCreatePen PS_DASH 1 #000000 3 1", "only a PS_USERSTYLE pen takes lengths"},
             {"CreatePatternBrush 3 8", "does not fit in 3 bits"},
             {"Page 0 10", "positive size"},
             {"SelectObject pen", "also selects it"},
             {"LineTo(hdc, 1, 2);", "leave the HDC out"},
             {"PolyBezier 1 1 2 2 3 3", "1:1: PolyBezier needs 4, 7, 10"},
             {"# note", "a comment starts with //"},
             {"\x1B[31m", "'\\x1b[31m'; it holds a terminal's colour code"}}) {
        BOOST_CHECK(mentions(faultIn(scene), words));
    }
    CHECK_REFUSED(Drawing(std::string("LineTo 1 2\0 ", 12), "a"), "NUL byte at offset 10");
}

BOOST_AUTO_TEST_CASE(an_unfinished_path_is_mentioned) {
    DeviceContext dc = smallDib();
    BOOST_CHECK(
        mentions(Drawing("BeginPath; LineTo 5 5", "a").playOn(dc).warnings.at(0), "no EndPath"));
    BOOST_CHECK(mentions(Drawing("EndPath", "a").playOn(dc).warnings.at(0), "was not drawn"));
    BOOST_CHECK(Drawing("StrokePath", "a").playOn(dc).warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_styled_pen_that_draws_solid_is_warned_of_once) {
    const auto warningsOf = [](const std::string& scene) {
        DeviceContext dc = smallDib();
        return Drawing(scene, "a.gdi").playOn(dc).warnings;
    };
    const auto warnings = warningsOf("\nCreatePen PS_DASH 1 #000000\nPage 8 8\nLineTo 5 "
                                     "5\nCreatePen PS_DOT 1 #000000\nLineTo 1 5");
    BOOST_REQUIRE(warnings.size() == 1);
    BOOST_CHECK(mentions(warnings[0], "a.gdi:2:1: this styled pen"));
    BOOST_CHECK(mentions(warnings[0], "ExtCreatePen"));
    BOOST_TEST(warningsOf("Page 8 8; CreatePen PS_DASH 0 #000000; LineTo 5 5").empty());
    BOOST_TEST(warningsOf("CreatePen PS_DASH 4 #000000; Page 640 640; LineTo 50 50").empty());
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
