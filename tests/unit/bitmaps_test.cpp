#include "helpers/ink.hpp"
#include "helpers/metafiles.hpp"
#include "helpers/shell.hpp"

#include <cstring>

namespace ddisim::testing {
namespace {

constexpr std::int64_t kSrcCopy = 0x00CC'0020;

/// Red and green, over blue and black.
Picture fourColors() {
    Picture picture({2, 2}, kBlack);
    picture.set({0, 0}, kPureRed);
    picture.set({1, 0}, kPureGreen);
    picture.set({0, 1}, kPureBlue);
    return picture;
}

/// The first letters of the colours at the top left, with a slash after each row.
std::string lettersOf(const DeviceContext& dc, Size size = {2, 2}) {
    const std::map<std::uint32_t, char> letters{
        {0xFF0000, 'r'}, {0x00FF00, 'g'}, {0x0000FF, 'b'}, {0, 'k'}, {0xFFFFFF, '.'}};
    const Picture picture = dc.picture();
    std::string text;
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const auto found = letters.find(picture.at({x, y}).toHex());
            text += found == letters.end() ? '?' : found->second;
        }
        text += '/';
    }
    return text;
}

struct Dib {
    int depth;
    int compression;
    Fields table;
    Fields bits;
    int height = 2;
};

/// EMR_STRETCHDIBITS of a bitmap that is two pixels wide, to the same size at the top left.
EmfWriter withDib(EmfWriter file, const Dib& dib, int sourceY = 0, int rows = 2) {
    const std::int64_t infoSize = 40 + 4 * std::ssize(dib.table);
    const std::int64_t bitsSize = 4 * std::ssize(dib.bits);
    // A count of 0 asks for a whole table, and some files then give only the start of one.
    const std::int64_t used = dib.depth == 4 ? std::ssize(dib.table) : 0;
    Fields fields{0, 0, 0, 0, 0, 0, 0, sourceY, 2, rows};
    for (const Fields& part :
         {Fields{80, infoSize, 80 + infoSize, bitsSize, 0, kSrcCopy, 2, rows},
          Fields{40, 2, dib.height, pair(1, dib.depth), dib.compression},
          Fields{dib.compression == 0 ? 0 : bitsSize, 0, 0, used, 0}, dib.table, dib.bits}) {
        fields.insert(fields.end(), part.begin(), part.end());
    }
    return file.add(STRETCHDIBITS, fields);
}

std::string lettersBy(const EmfWriter& file) {
    DeviceContext dc = smallDib();
    const PlayReport report = Drawing(file.bytes(), "a.emf").playOn(dc);
    return report.warnings.empty() ? lettersOf(dc) : report.warnings.front();
}

Fields fieldsOf(std::string bytes) {
    bytes.resize((bytes.size() + 3) / 4 * 4);
    std::vector<std::uint32_t> words(bytes.size() / 4);
    std::memcpy(words.data(), bytes.data(), bytes.size());
    return {words.begin(), words.end()};
}

const Fields kFourEntries{0xFF0000, 0x00FF00, 0x0000FF, 0};

} // namespace

BOOST_AUTO_TEST_SUITE(bitmaps_suite)

BOOST_AUTO_TEST_CASE(every_format_of_dib_is_read) {
    const std::vector<Dib> dibs{
        {4, 0, kFourEntries, {0x23, 0x01}},
        {8, 0, kFourEntries, {0x0302, 0x0100}},
        {8, 1, kFourEntries, {0x0301'0201, 0x0001'0000, 0x0100'0101}},
        {4, 2, kFourEntries, {0x0000'2302, 0x0100'0102}},
        {16, 0, {}, {pair(0x001F, 0), pair(0x7C00, 0x03E0)}},
        {16, 3, {0xF800, 0x07E0, 0x001F}, {pair(0x001F, 0), pair(0xF800, 0x07E0)}},
        {24, 0, {}, {0xFF, 0, 0x00FF'0000, 0xFF}},
        {32, 0, {}, {0xFF, 0, 0xFF0000, 0x00FF00}},
        {32, 0, {}, {0xFF0000, 0x00FF00, 0xFF, 0}, -2},
        {32, 3, {0xFF, 0xFF00, 0xFF0000}, {0xFF0000, 0, 0xFF, 0xFF00}}};
    for (const Dib& dib : dibs) {
        BOOST_TEST_INFO_SCOPE("bitmap " << &dib - dibs.data());
        BOOST_TEST(lettersBy(withDib(emf(), dib)) == "rg/bk/");
    }
    BOOST_TEST(lettersBy(withDib(emf(), {1, 0, {0xFF0000, 0xFF}, {0x80, 0x40}})) == "rb/br/");
}

BOOST_FIXTURE_TEST_CASE(a_dib_may_hold_a_png_or_a_jpeg, Shell) {
    write("a.ppm", "P3 2 2 255 255 0 0 0 255 0 0 0 255 0 0 0\n");
    BOOST_TEST(lettersBy(withDib(emf(), {0, 5, {}, fieldsOf(run("pnmtopng a.ppm").out)})) ==
               "rg/bk/");
    const Fields black = fieldsOf(run("ppmmake black 2 2 | pnmtojpeg").out);
    BOOST_TEST(lettersBy(withDib(emf(), {0, 4, {}, black})) == "kk/kk/");
}

BOOST_AUTO_TEST_CASE(part_of_a_bottom_up_dib_is_counted_from_the_bottom) {
    BOOST_TEST(lettersBy(withDib(emf(), {8, 0, kFourEntries, {0x0302, 0x0100}}, 0, 1)) == "bk/../");
}

BOOST_AUTO_TEST_CASE(a_small_file_cannot_ask_for_gigabytes) {
    BOOST_CHECK(
        mentions(lettersBy(withDib(emf(), {8, 1, kFourEntries, {0x0100}, 1 << 30})), "limit"));
}

BOOST_AUTO_TEST_CASE(a_negative_side_mirrors_and_the_clip_applies) {
    DeviceContext dc = smallDib();
    dc.clipRect(RegionOp::Diff, {0, 0, 1, 1});
    dc.stretchBlt({3, 0}, {-4, 2}, fourColors());
    BOOST_TEST(lettersOf(dc, {5, 2}) == ".grr./kkbb./");
}

BOOST_AUTO_TEST_CASE(a_quarter_turn_turns_it) {
    DeviceContext dc = smallDib();
    dc.setGraphicsMode(GraphicsMode::Advanced);
    dc.setWorldTransform({0, 1, -1, 0, 4, 0});
    dc.stretchBlt({0, 0}, {4, 4}, fourColors());
    const std::string letters = lettersOf(dc, {5, 4});
    BOOST_CHECK(mentions(letters, "bbrr"));
    BOOST_TEST(letters.find("bbrr") < letters.find("kkgg"));
}

BOOST_AUTO_TEST_CASE(the_stretch_mode_says_how_pixels_merge) {
    using enum DeviceContext::StretchMode;
    Picture thinLine({4, 1});
    thinLine.set({1, 0}, kBlack);
    for (const auto& [mode, hex] :
         {std::pair(BlackOnWhite, 0U), {WhiteOnBlack, 0xFFFFFFU}, {Halftone, 0xBFBFBFU}}) {
        DeviceContext dc = smallDib();
        dc.setStretchMode(mode);
        dc.stretchBlt({}, {1, 1}, thinLine);
        BOOST_TEST(dc.picture().at({0, 0}) == Color::hex(hex));
    }
}

// With F0h in the brush, CCh in the source and AAh on the surface, the result is the operation's
// own number: that is how they are numbered.
BOOST_AUTO_TEST_CASE(all_256_operations_are_right_by_every_route) {
    const Picture source({1, 1}, Color::hex(0xCCCCCC));
    for (const Route route : {Route::Driver, Route::Fill, Route::Paint}) {
        DeviceContext dc = smallDib({.route = route});
        dc.selectBrush(Color::hex(0xAAAAAA));
        dc.patBlt({}, {64, 4}, 0x00F0'0021);
        dc.selectBrush(Color::hex(0xF0F0F0));
        for (int rop = 0; rop < 256; ++rop) {
            const int row = rop / 64;
            dc.stretchBlt({1.0 * (rop % 64), 1.0 * row}, {1, 1}, source,
                          static_cast<std::uint32_t>(rop) << 16);
        }
        const Picture picture = dc.picture();
        for (int rop = 0; rop < 256; ++rop) {
            BOOST_TEST(picture.at({rop % 64, rop / 64}).toHex() == 0x010101U * unsigned(rop));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_device_with_few_colours_dithers) {
    DeviceContext dc({.device = "dotmatrix"});
    dc.stretchBlt({}, {32, 32}, Picture({1, 1}, Color::hex(0x808080)));
    BOOST_TEST(std::abs(std::ssize(lit(dc)) - 512) <= 16);
}

BOOST_AUTO_TEST_CASE(every_route_gives_the_same_picture_on_every_device) {
    for (const DeviceInfo& device : devices()) {
        const auto by = [&](Route route) {
            DeviceContext dc({.device = device.name, .route = route});
            dc.stretchBlt({3, 1}, {21, 13}, fourColors());
            dc.stretchBlt({8, 4}, {21, 13}, fourColors(), 0x0066'0046);
            BOOST_CHECK_GT(dc.stats().pixels, 0);
            return dc.memory();
        };
        const std::vector<std::uint8_t> first = by(Route::Driver);
        BOOST_CHECK_MESSAGE(by(Route::Fill) == first && by(Route::Paint) == first, device.name);
    }
}

BOOST_AUTO_TEST_CASE(alpha_blend_and_transparent_blt_leave_what_is_under_them) {
    const auto played = [](int type, std::int64_t operation) {
        DeviceContext dc = smallDib();
        Fields fields{0, 0, 0, 0, 0, 0, 2, 1, operation, 0, 0, real(1), 0, 0, real(1), 0, 0};
        fields.insert(fields.end(), {0, 0, 108, 40, 148, 8, 2, 1});
        fields.insert(fields.end(), {40, 2, 1, pair(1, 32), 0, 0, 0, 0, 0, 0, 0x8080'0000, 0xFF});
        play(dc, emf().add(type, fields).bytes());
        return dc.picture();
    };
    BOOST_TEST(played(114, 0x01FF'0000).at({0, 0}) == Color::hex(0xFF7F7F));
    BOOST_TEST(played(114, 0x0033'0000).at({1, 0}) == Color::hex(0xCCCCFF));
    BOOST_TEST(played(116, 0x80).at({0, 0}) == kWhite);
    BOOST_TEST(played(116, 0x80).at({1, 0}) == kPureBlue);
}

BOOST_AUTO_TEST_CASE(a_gradient_runs_from_one_corner_to_the_other) {
    DeviceContext dc = smallDib();
    play(dc, emf().add(118, {0, 0, 0, 0, 2, 1, 0, 0, 0, 0, 0, 50, 4, 0xC800, 0, 0, 1}).bytes());
    BOOST_TEST(lit(dc) == Pixels::box(0, 0, 50, 4));
    for (int x = 0; x < 50; ++x) {
        BOOST_TEST(std::abs(dc.picture().at({x, 2}).red - 4 * x) <= 2);
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
