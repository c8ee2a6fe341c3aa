// Real metafiles, each with a picture of it that Wine 8.0 drew.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"
#include "support/byte_reader.hpp"

namespace ddisim::testing {
namespace {

/// 64-bit Wine 8.0 makes no pen from any EMR_EXTCREATEPEN, so its pictures are of the file without
/// them. This turns each into an EMR_SETMAPPERFLAGS, which draws nothing. emf_test.cpp has the
/// pens.
std::string asWinePlayedIt(std::string file) {
    for (std::size_t offset = 0; offset < file.size();) {
        ByteReader record(std::string_view(file).substr(offset));
        if (record.u32() == 95) {
            file[offset] = 16;
        }
        offset += record.u32();
    }
    return file;
}

/// The share of one picture's pixels that are not white, whose colour is within two pixels in the
/// other.
double shareFound(const Picture& of, const Picture& in) {
    const auto isNear = [&](int x, int y) {
        for (int v = std::max(y - 2, 0); v < std::min(y + 3, in.size().height); ++v) {
            for (int u = std::max(x - 2, 0); u < std::min(x + 3, in.size().width); ++u) {
                if (in.at({u, v}) == of.at({x, y})) {
                    return true;
                }
            }
        }
        return false;
    };
    double inked = 0;
    double found = 0;
    for (int y = 0; y < of.size().height; ++y) {
        for (int x = 0; x < of.size().width; ++x) {
            inked += of.at({x, y}) != kWhite ? 1 : 0;
            found += of.at({x, y}) != kWhite && isNear(x, y) ? 1 : 0;
        }
    }
    return found / inked;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(emf_files_suite, Shell)

BOOST_AUTO_TEST_CASE(those_without_text_or_bitmaps_look_like_wines_pictures) {
    const std::filesystem::path data = outsideData("DDISIM_EMF_FILES");
    if (data.empty()) {
        return;
    }
    for (const std::string number : {"012", "027", "065", "104", "153", "154", "160", "186"}) {
        const std::string stem = data / ("test-" + number);
        const Picture wines = picture("pngtopam '" + stem + ".png'");
        DeviceContext dc({.size = wines.size()});
        Drawing(asWinePlayedIt(read(stem + ".emf")), stem).playOn(dc);
        const double share =
            std::min(shareFound(wines, dc.picture()), shareFound(dc.picture(), wines));
        BOOST_TEST_MESSAGE(number << ": " << share);
        BOOST_CHECK_MESSAGE(share >= 0.95, stem << ".png agrees on only " << share);
    }
}

BOOST_AUTO_TEST_CASE(each_plays_on_every_device_the_same_by_every_route) {
    const std::filesystem::path data = outsideData("DDISIM_EMF_FILES");
    if (data.empty()) {
        return;
    }
    for (const std::string number :
         {"012", "027", "040", "065", "104", "153", "154", "160", "169", "186"}) {
        const Drawing drawing = Drawing::load(data / ("test-" + number + ".emf"));
        for (const DeviceInfo& device : devices()) {
            const auto by = [&](Route route) {
                DeviceContext dc({.device = device.name, .route = route});
                drawing.playOn(dc);
                BOOST_CHECK_GT(dc.stats().pixels, 0);
                return dc.memory();
            };
            const std::vector<std::uint8_t> first = by(Route::Driver);
            BOOST_CHECK_MESSAGE(by(Route::Fill) == first && by(Route::Paint) == first,
                                number << " differs on " << device.name);
        }
    }
}

// Wine smooths its text and has a Symbol of its own, so only the places of the ink are compared.
BOOST_AUTO_TEST_CASE(wmfs_have_their_ink_where_wines_pictures_do) {
    const std::filesystem::path data = outsideData("DDISIM_WMF_FILES");
    if (data.empty()) {
        return;
    }
    const auto inkOf = [](Picture picture) {
        for (int y = 0; y < picture.size().height; ++y) {
            for (Color& color : picture.row(y)) {
                color = std::min({color.red, color.green, color.blue}) < 200 ? kBlack : kWhite;
            }
        }
        return picture;
    };
    for (const char* name : {"64716_image1", "batik-rendering-nothing2", "bm0", "cell", "fjftest",
                             "formula2", "negApmText2", "testChart"}) {
        const std::string stem = data / name;
        const Picture wines = inkOf(picture("pngtopam '" + stem + ".png'"));
        DeviceContext dc({.size = wines.size()});
        Drawing::load(stem + ".wmf").playOn(dc);
        const Picture ours = inkOf(dc.picture());
        const double share = std::min(shareFound(wines, ours), shareFound(ours, wines));
        BOOST_TEST_MESSAGE(name << ": " << share);
        BOOST_CHECK_MESSAGE(share >= 0.85, stem << ".png agrees on only " << share);
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
