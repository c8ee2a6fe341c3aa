// The reference renderer on facts about Windows that the Wine project's conformance tests measured.
#include "helpers/reference_scene.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>

namespace reference::testing {
namespace {

using windows::Dc;
using Numbers = std::vector<int>;

constexpr int kCopyPen = 13;
constexpr Rgb kRed{255, 0, 0};

Dc afterScene(const std::string& scene, const Format& format = {}) {
    Dc dc(Bitmap::white(16, 16, format));
    playOnReference(dc, scene);
    return dc;
}

Numbers pathInPixels(const std::string& scene) {
    Numbers numbers = ListedPath(afterScene("BeginPath\n" + scene).path()).numbers;
    std::ranges::for_each(numbers, [](int& number) { number /= kFixPerPixel; });
    return numbers;
}

Bitmap tileOf(uint32_t value, const Format& format) {
    return {16, 16, format, std::vector<uint32_t>(256, value)};
}

Bitmap paintedWith(const Brush& brush, const Format& format, const Inks& inks = {}) {
    Dc dc(Bitmap::white(16, 16, format));
    dc.brush = brush;
    dc.inks = inks;
    dc.patBlt({0, 0, 16, 16}, kCopyPen);
    return dc.bitmap();
}

/// The first four rows of a bitmap of one bit, with the leftmost pixel highest.
Numbers firstRowsOf(const Bitmap& bitmap) {
    Numbers rows(4);
    for (int i = 0; i < 64; ++i) {
        int& row = rows.at(static_cast<size_t>(i / 16));
        row = 2 * row + static_cast<int>(bitmap.at({i % 16, i / 16}));
    }
    return rows;
}

} // namespace

BOOST_AUTO_TEST_SUITE(reference_examples_suite)

BOOST_AUTO_TEST_CASE(closing_a_figure_leaves_the_position) {
    BOOST_CHECK((afterScene("BeginPath\nLineTo 10 0\nLineTo 10 10\nCloseFigure").position() ==
                 windows::Point{10, 10}));
}

BOOST_AUTO_TEST_CASE(a_failed_polydraw_keeps_its_good_points) {
    BOOST_TEST(pathInPixels("PolyDraw 2 10 0 4 10 10 2 5 5\nLineTo 0 20") ==
               (Numbers{0, 0, 10, 0, 0, 0, 0, 20}));
}

BOOST_AUTO_TEST_CASE(an_empty_path_makes_no_clip) {
    Dc dc(Bitmap::white(2, 2));
    BOOST_TEST(playOnReference(dc, "BeginPath\nEndPath\nSelectClipPath RGN_COPY\nFillPath\n"
                                   "PatBlt 0 0 2 2 BLACKNESS") ==
               (std::vector<std::string>{"SelectClipPath", "FillPath"}));
    BOOST_TEST(dc.bitmap().at({1, 1}) == 0U);
}

BOOST_AUTO_TEST_CASE(a_box_is_ordered_on_the_device) {
    BOOST_TEST(pathInPixels("SetViewportExtEx -1 1\nRectangle 10 10 20 20") ==
               (Numbers{-11, 10, -20, 10, -20, 19, -11, 19}));
    BOOST_TEST(pathInPixels("SetWindowExtEx 8 8\nRectangle 80 80 82 160").empty());
}

BOOST_AUTO_TEST_CASE(a_raster_operation_acts_on_spare_bits) {
    Dc dc(tileOf(0xcccccccc, {}));
    playOnReference(dc, "PatBlt 0 0 1 1 DSTINVERT");
    BOOST_TEST(dc.bitmap().at({0, 0}) == 0x33333333U);
}

BOOST_AUTO_TEST_CASE(a_byte_goes_at_the_top_of_its_field) {
    const Format wide{32, {0x3ff00000, 0xffc00, 0x3ff}};
    const Format narrow{32, {0x3f000, 0xfc0, 0x3f}};
    BOOST_TEST(afterScene("SetPixel 0 0 #ff8001", wide).bitmap().at({0, 0}) == 0x3fc80004U);
    BOOST_TEST(afterScene("SetPixel 0 0 #000003", narrow).bitmap().at({0, 0}) == 0U);
}

BOOST_AUTO_TEST_CASE(a_pattern_is_widened_or_matched_coarsely) {
    BOOST_TEST(paintedWith(tileOf(28, {16, {0x7c00, 0x3e0, 0x1f}}), {}).at({0, 0}) == 0xe7U);
    Format greys{8};
    for (uint32_t grey = 0; grey < 256; ++grey) {
        greys.table.push_back(Format{}.colourOf(grey * 0x010101));
    }
    BOOST_TEST(paintedWith(tileOf(0, {24}), greys).at({0, 0}) == 4U);
}

BOOST_AUTO_TEST_CASE(a_pale_line_shows_on_one_bit) {
    const Dc dc = afterScene("CreatePen PS_SOLID 0 #ffff00\nLineTo 8 0", Format::plainMono());
    BOOST_TEST(firstRowsOf(dc.bitmap()).front() == 0x00ff);
}

BOOST_AUTO_TEST_CASE(brushes_are_dithered_on_one_bit) {
    BOOST_TEST(firstRowsOf(paintedWith(Colour{{64, 64, 64}}, Format::plainMono())) ==
               (Numbers{0xaaaa, 0, 0xaaaa, 0}));
    const Bitmap red = tileOf(Format{}.valueOf({kRed}), {24});
    BOOST_TEST(firstRowsOf(paintedWith(red, Format::plainMono())) ==
               (Numbers{0, 0xaaaa, 0x0404, 0xaaaa}));
}

BOOST_AUTO_TEST_CASE(a_plain_pattern_is_copied_to_a_plain_bitmap) {
    const Bitmap stripes{8, 1, Format::plainMono(), {1, 1, 1, 1, 0, 0, 0, 0}};
    const Inks reversed{.text = {kWhiteRgb}, .background = {kBlackRgb}};
    BOOST_TEST(firstRowsOf(paintedWith(stripes, Format::plainMono(), reversed)).front() == 0xf0f0);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace reference::testing
