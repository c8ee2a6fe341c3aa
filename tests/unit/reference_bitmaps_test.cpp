// The product, through <windows.h>, against the reference renderer: every bit of random bitmaps of
// every depth, after random drawing.
#include "helpers/random_scenes.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>

#include <windows.h>

namespace reference::testing {
namespace {

constexpr int kBitmapSide = 32;

/// A BITMAPINFO with room for any table.
struct DibInfo {
    BITMAPINFOHEADER header;
    std::array<DWORD, 256> colours;
};

DibInfo infoOf(const Bitmap& bitmap) {
    const Format& format = bitmap.format;
    DibInfo info{};
    info.header.biSize = sizeof info.header;
    info.header.biWidth = bitmap.width;
    info.header.biHeight = -bitmap.height;
    info.header.biPlanes = 1;
    info.header.biBitCount = static_cast<WORD>(format.depth);
    if (format.depth == 16 || format.depth == 32) {
        info.header.biCompression = BI_BITFIELDS;
        std::ranges::copy(format.masks, info.colours.begin());
    }
    std::ranges::transform(format.table, info.colours.begin(),
                           [](Rgb rgb) { return Format{}.valueOf({rgb}); });
    return info;
}

/// A plain bitmap's rows are padded to 16 bits, and a DIB's to 32.
std::vector<BYTE> bytesOf(const Bitmap& bitmap) {
    const int depth = bitmap.format.depth;
    const int padding = bitmap.format.isPlainMono ? 16 : 32;
    const int rowBits = (bitmap.width * depth + padding - 1) / padding * padding;
    std::vector<BYTE> bytes(static_cast<size_t>(rowBits / 8 * bitmap.height));
    for (int y = 0; y < bitmap.height; ++y) {
        for (int x = 0; x < bitmap.width; ++x) {
            const int bit = y * rowBits + x * depth;
            const uint32_t value = bitmap.at({x, y}) << (depth < 8 ? 8 - depth - bit % 8 : 0);
            for (int byte = 0; 8 * byte < depth; ++byte) {
                bytes.at(static_cast<size_t>(bit / 8) + static_cast<size_t>(byte)) |=
                    static_cast<BYTE>(value >> 8 * byte);
            }
        }
    }
    return bytes;
}

COLORREF colorRefOf(Colour colour) {
    return colour.index ? DIBINDEX(*colour.index) : RGB(colour.rgb.r, colour.rgb.g, colour.rgb.b);
}

HBRUSH patternBrushOf(const Bitmap& tile) {
    const std::vector<BYTE> bits = bytesOf(tile);
    if (tile.format.isPlainMono) {
        HBITMAP bitmap = CreateBitmap(tile.width, tile.height, 1, 1, bits.data());
        HBRUSH brush = CreatePatternBrush(bitmap);
        DeleteObject(bitmap);
        return brush;
    }
    const DibInfo info = infoOf(tile);
    const size_t colours = info.header.biCompression == BI_BITFIELDS ? 3 : tile.format.table.size();
    std::vector<BYTE> packed(sizeof info.header + colours * sizeof(DWORD));
    std::memcpy(packed.data(), &info, packed.size());
    packed.insert(packed.end(), bits.begin(), bits.end());
    return CreateDIBPatternBrushPt(packed.data(), DIB_RGB_COLORS);
}

/// One random bitmap twice, and each random call made on both.
class TwinBitmaps : Dice {
public:
    TwinBitmaps(unsigned seed, int depth, bool plain)
        : Dice(seed),
          model_(noise(kBitmapSide, kBitmapSide, plain ? Format::plainMono() : formatOf(depth))) {
        const std::vector<BYTE> bytes = bytesOf(model_.bitmap());
        if (plain) {
            select(CreateBitmap(kBitmapSide, kBitmapSide, 1, 1, bytes.data()));
            return;
        }
        const DibInfo info = infoOf(model_.bitmap());
        select(CreateDIBSection(hdc_, reinterpret_cast<const BITMAPINFO*>(&info), DIB_RGB_COLORS,
                                &bits_, nullptr, 0));
        std::memcpy(bits_, bytes.data(), bytes.size());
    }
    ~TwinBitmaps() {
        DeleteDC(hdc_);
        std::ranges::for_each(objects_, DeleteObject);
    }
    TwinBitmaps(const TwinBitmaps&) = delete;
    TwinBitmaps& operator=(const TwinBitmaps&) = delete;

    /// Says what it drew. The modes come last, since a pen or a brush must use those that it finds.
    std::string drawSomething() {
        std::string said = choosePen();
        said += chooseBrush();
        said += chooseModes();
        return said + draw();
    }

    bool haveTheSameBits() const {
        const std::vector<BYTE> bytes = bytesOf(model_.bitmap());
        return bits_ == nullptr || std::memcmp(bits_, bytes.data(), bytes.size()) == 0;
    }

    bool readTheSame() const {
        for (int i = 0; i < kBitmapSide * kBitmapSide; ++i) {
            const Pixel pixel{i % kBitmapSide, i / kBitmapSide};
            const Rgb expected = format().colourOf(model_.bitmap().at(pixel));
            if (GetPixel(hdc_, pixel.x, pixel.y) != colorRefOf({expected})) {
                return false;
            }
        }
        return true;
    }

private:
    const Format& format() const { return model_.bitmap().format; }

    void select(HGDIOBJ object) {
        BOOST_REQUIRE_MESSAGE(object != nullptr, DdisimLastErrorText());
        objects_.push_back(object);
        SelectObject(hdc_, object);
    }

    Rgb rgb() { return oneOf({kBlackRgb, kWhiteRgb, anyRgb(), anyRgb(), anyRgb(), anyRgb()}); }
    Rgb anyRgb() { return Format{}.colourOf(bits()); }

    /// Often the background colour, an entry of the table, or a DIBINDEX.
    Colour colour() {
        const std::vector<Rgb>& table = format().table;
        if (!table.empty() && oneIn(4)) {
            const auto index = static_cast<uint32_t>(bits() % std::max<size_t>(table.size(), 3));
            return oneIn(2) ? Colour{.index = index} : Colour{table[index % table.size()]};
        }
        return oneIn(4) ? model_.inks.background : Colour{rgb()};
    }

    Format formatOf(int depth) {
        using Masks = std::array<uint32_t, 3>;
        Format made{depth};
        if (depth <= 8) {
            made.table.resize(size_t{1} << depth);
            std::ranges::generate(made.table, [&] { return anyRgb(); });
            if (depth == 1 && oneIn(2)) {
                made.table = oneOf<std::vector<Rgb>>(
                    {{kBlackRgb, kWhiteRgb}, {kWhiteRgb, kBlackRgb}, {kWhiteRgb, anyRgb()}});
            }
        } else if (depth == 16) {
            made.masks =
                oneOf<Masks>({{0x7c00, 0x3e0, 0x1f}, {0xf800, 0x7e0, 0x1f}, {0xf00, 0xf0, 0xf}});
        } else if (depth == 32 && oneIn(2)) {
            made.masks = oneOf<Masks>({{0x3ff00000, 0xffc00, 0x3ff},
                                       {0x3f000, 0xfc0, 0x3f},
                                       {0xff, 0xff00, 0xff0000},
                                       {0xff000000, 0xff0000, 0xff00},
                                       {0x1c, 0xfff00000, 0x7f00}});
        }
        return made;
    }

    Bitmap noise(int width, int height, const Format& inFormat) {
        Bitmap bitmap = Bitmap::white(width, height, inFormat);
        std::ranges::generate(bitmap.values, [&] { return bits() >> (32 - inFormat.depth); });
        return bitmap;
    }

    std::string chooseModes() {
        Inks& inks = model_.inks;
        inks.text = {rgb()};
        inks.background = oneIn(2) ? inks.background : Colour{rgb()};
        inks.opaque = oneIn(2);
        inks.brushOrigin = {between(-9, 9), between(-9, 9)};
        model_.rop2 = oneIn(2) ? R2_COPYPEN : between(R2_BLACK, R2_WHITE);
        SetTextColor(hdc_, colorRefOf(inks.text));
        SetBkColor(hdc_, colorRefOf(inks.background));
        SetBkMode(hdc_, inks.opaque ? OPAQUE : TRANSPARENT);
        SetBrushOrgEx(hdc_, inks.brushOrigin.x, inks.brushOrigin.y, nullptr);
        SetROP2(hdc_, model_.rop2);
        return fmt::format("background {:06x}, opaque {}, ROP2 {}, ", colorRefOf(inks.background),
                           inks.opaque, model_.rop2);
    }

    std::string choosePen() {
        using Pen = windows::Pen;
        Pen pen{oneOf({Pen::Kind::Plain, Pen::Kind::Cosmetic, Pen::Kind::Geometric}),
                oneOf({Pen::Style::Solid, Pen::Style::Dot}), oneOf({1, 1, 5}), colour()};
        pen.width = pen.kind == Pen::Kind::Cosmetic ? 1 : pen.width;
        model_.selectPen(pen);
        const LOGBRUSH brush{BS_SOLID, colorRefOf(pen.colour), 0};
        const DWORD type = pen.kind == Pen::Kind::Geometric ? PS_GEOMETRIC : PS_COSMETIC;
        select(pen.kind == Pen::Kind::Plain
                   ? CreatePen(static_cast<int>(pen.style), pen.width, brush.lbColor)
                   : ExtCreatePen(type | static_cast<DWORD>(pen.style),
                                  static_cast<DWORD>(pen.width), &brush, 0, nullptr));
        return fmt::format("pen of kind {} style {} width {} {:06x}, ", static_cast<int>(pen.kind),
                           static_cast<int>(pen.style), pen.width, brush.lbColor);
    }

    std::string chooseBrush() {
        const Colour ink = colour();
        if (oneIn(3)) {
            model_.brush = ink;
            select(CreateSolidBrush(colorRefOf(ink)));
            return fmt::format("solid brush {:06x}, ", colorRefOf(ink));
        }
        if (oneIn(3)) {
            const int lines = between(HS_HORIZONTAL, HS_DIAGCROSS);
            model_.brush = HatchBrush{static_cast<HatchBrush::Lines>(lines), ink};
            select(CreateHatchBrush(lines, colorRefOf(ink)));
            return fmt::format("hatch {} {:06x}, ", lines, colorRefOf(ink));
        }
        // A plain pattern on a section of one bit has not been measured.
        const bool plain = oneIn(4) && (format().depth > 1 || format().isPlainMono);
        const Format tileFormat = plain ? Format::plainMono()
                                  : format().depth > 8 && oneIn(3)
                                      ? format()
                                      : formatOf(oneOf({1, 4, 8, 16, 24, 32}));
        const int side = oneOf({8, 16, 16, 21});
        const Bitmap tile = noise(side, side, tileFormat);
        model_.brush = tile;
        select(patternBrushOf(tile));
        return fmt::format("pattern of {} pixels, {} bits, plain {}, masks {::x}, ", side,
                           tileFormat.depth, plain, tileFormat.masks);
    }

    std::string draw() {
        const windows::Rect box{between(-2, 12), between(-2, 12), between(16, 34), between(16, 34)};
        const auto [left, top, right, bottom] = box;
        switch (between(0, 5)) {
        case 0: {
            const Colour ink = colour();
            model_.setPixel({left, top}, ink);
            SetPixel(hdc_, left, top, colorRefOf(ink));
            return fmt::format("SetPixel {:06x}", colorRefOf(ink));
        }
        case 1: {
            const RECT rect{left, top, right, bottom};
            model_.patBlt(box, R2_NOT);
            InvertRect(hdc_, &rect);
            return "InvertRect";
        }
        case 2:
            model_.moveTo({left, top});
            model_.polylineTo({{{right, bottom}}});
            MoveToEx(hdc_, left, top, nullptr);
            LineTo(hdc_, right, bottom);
            return "LineTo";
        case 3:
            model_.rectangle(box);
            Rectangle(hdc_, left, top, right, bottom);
            return "Rectangle";
        default:
            const auto [code, rop2] = oneOf<std::pair<DWORD, int>>({{PATCOPY, R2_COPYPEN},
                                                                    {PATCOPY, R2_COPYPEN},
                                                                    {PATINVERT, R2_XORPEN},
                                                                    {DSTINVERT, R2_NOT},
                                                                    {BLACKNESS, R2_BLACK},
                                                                    {WHITENESS, R2_WHITE}});
            model_.patBlt(box, rop2);
            PatBlt(hdc_, left, top, right - left, bottom - top, code);
            return fmt::format("PatBlt {:08x}", code);
        }
    }

    windows::Dc model_;
    HDC hdc_ = CreateCompatibleDC(nullptr);
    void* bits_ = nullptr; // of a section
    std::vector<HGDIOBJ> objects_;
};

void compareBitmaps(int depth, bool plain = false) {
    for (unsigned seed = 0; seed < seedsToTry(); ++seed) {
        TwinBitmaps twins(seed, depth, plain);
        const std::string drawn = twins.drawSomething();
        BOOST_CHECK_MESSAGE(twins.haveTheSameBits() && twins.readTheSame(),
                            "seed " << seed << " at " << depth << " bits: " << drawn);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(reference_bitmaps_suite)

BOOST_AUTO_TEST_CASE(plain_bitmaps_of_one_bit) {
    compareBitmaps(1, true);
}

BOOST_AUTO_TEST_CASE(sections_with_a_table) {
    for (const int depth : {1, 4, 8}) {
        compareBitmaps(depth);
    }
}

BOOST_AUTO_TEST_CASE(sections_with_masks) {
    for (const int depth : {16, 24, 32}) {
        compareBitmaps(depth);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace reference::testing
