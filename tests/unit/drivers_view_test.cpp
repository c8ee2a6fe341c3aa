// What a driver is given and may offer, and what it is told when it goes astray.
#include "context/context.hpp"
#include "helpers/pixels.hpp"
#include "helpers/spy_driver.hpp"

#include <algorithm>

namespace ddisim::testing {
namespace {

struct IdleWatcher final : CallWatcher {
    void before(DdiFunction /*call*/, const Path* /*path*/) override {}
    void after(DdiFunction /*call*/, const Path* /*path*/, BOOL /*result*/) override {}
    void undrawn(Undrawn /*what*/) override {}
};

/// All that a driver can see of each call. It then spoils what it was lent, as a careless one
/// would.
std::string recordOf(const DisplayOptions& options, CallWatcher* watcher) {
    std::string record;
    const auto note = [&](const Spy::Arguments& given) {
        CLIPOBJ& clip = *given.clip;
        ENUMRECTS rects{};
        const BOOL more = CLIPOBJ_bEnum(&clip, sizeof rects,
                                        &rects.c); // With no CLIPOBJ_cEnumStart, as is allowed.
        for (const RECTL& r :
             {clip.rclBounds, rects.arcl[0], given.bounds != nullptr ? *given.bounds : RECTL{}}) {
            record += fmt::format("({} {} {} {}) ", r.left, r.top, r.right, r.bottom);
        }
        record += fmt::format(
            "{} {} {} {} more {} aliased {} error {} mix {} ink {} curves {} rects {}\n",
            clip.iDComplexity, clip.iFComplexity, clip.iMode, clip.fjOptions, more,
            given.bounds == &clip.rclBounds, EngGetLastError(), given.mix, given.brush->iSolidColor,
            given.path != nullptr ? given.path->cCurves : 0, rects.c);
        clip = {0, {}, DC_COMPLEX, FC_COMPLEX, 9, 9};
        EngSetLastError(ERROR_NOT_SUPPORTED);
        return TRUE;
    };
    Spy spy{.strokePath = note,
            .fillPath = note,
            .lineTo = note,
            .synchronize = [&] { record += "synchronize\n"; },
            .capabilities = GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL};
    DeviceContext dc = spy.enable(options);
    Context::of(dc).ladder.caller().watch(watcher);
    play(dc, "LineTo 9 1; LineTo 9 20; LineTo 1 30; LineTo 99 99; Ellipse 1 1 30 30;"
             "ClipRect RGN_DIFF 4 4 8 8; MoveToEx 1 1; LineTo 2 2; LineTo 20 20; LineTo 30 21");
    return record;
}

} // namespace

BOOST_AUTO_TEST_SUITE(drivers_view_suite)

BOOST_AUTO_TEST_CASE(watching_changes_nothing) {
    const std::string plain = recordOf({}, nullptr);
    BOOST_CHECK(mentions(
        plain, "(1 20 10 31) (1 20 10 31) (1 20 10 31) 0 1 0 0 more 0 aliased false error 0"));
    BOOST_TEST(plain.find("rects 0") == std::string::npos);
    BOOST_TEST(recordOf({.trace = [](std::string_view /*line*/) {}}, nullptr) == plain);
    IdleWatcher watcher;
    BOOST_TEST(recordOf({}, &watcher) == plain);
}

BOOST_AUTO_TEST_CASE(a_drivers_own_dither_is_used) {
    const std::string grey =
        "CreatePen PS_NULL 0 #000000; CreateSolidBrush #808182; Polygon 0 0 4 0 4 2 0 2";
    Spy mono{.ditherColor =
                 [](ULONG mode, ULONG rgb, ULONG* rows) {
                     BOOST_TEST(mode == DM_MONOCHROME);
                     BOOST_TEST(rgb == 0x828180);
                     rows[0] = 0x40;
                     rows[1] = 0xC0;
                     return ULONG{DCR_DRIVER};
                 },
             .format = BMF_1BPP,
             .capabilities = GCAPS_MONO_DITHER};
    {
        DeviceContext dc = mono.enable();
        play(dc, grey);
        BOOST_TEST(lit(dc) == (Pixels{{0, 0}, {2, 0}}));
    }
    ULONG answer = DCR_DRIVER;
    Spy colour{.ditherColor =
                   [&](ULONG mode, ULONG /*rgb*/, ULONG* pixels) {
                       BOOST_TEST(mode == DM_DEFAULT);
                       std::ranges::copy(
                           std::array<ULONG, 4>{0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0x00FF00}, pixels);
                       return answer;
                   },
               .capabilities = GCAPS_COLOR_DITHER};
    DeviceContext dc = colour.enable();
    play(dc, grey);
    BOOST_TEST(pixelsOf(dc, Color::hex(0x00FF00)) == (Pixels{{1, 1}, {3, 1}}));
    answer = DCR_SOLID;
    play(dc, "CreateSolidBrush #102030; Polygon 0 0 4 0 4 2 0 2");
    BOOST_TEST(pixelsOf(dc, Color::hex(0x102030)) == Pixels::box(0, 0, 4, 2));
}

BOOST_AUTO_TEST_CASE(a_printers_own_hatches_are_used) {
    std::array<ULONG, 3> rows{0, 0x80, 0};
    Spy spy{.makeHatches = [&](HSURF* hatches) {
        hatches[HS_VERTICAL] =
            reinterpret_cast<HSURF>(EngCreateBitmap({3, 3}, 4, BMF_1BPP, BMF_TOPDOWN, rows.data()));
    }};
    DeviceContext dc = spy.enable();
    play(dc, "CreatePen PS_NULL 0 #000000; CreateHatchBrush HS_VERTICAL #000000; Polygon 0 0 6 0 6 "
             "3 0 3");
    BOOST_TEST(lit(dc) == (Pixels{{0, 1}, {3, 1}}));
    play(dc, "Clear #ffffff; CreateHatchBrush HS_HORIZONTAL #000000; Polygon 0 0 6 0 6 6 0 6");
    BOOST_TEST(lit(dc) == Pixels::box(0, 3, 6, 4));
}

BOOST_AUTO_TEST_CASE(a_stray_access_is_located_and_explained) {
    const auto accountOf = [](const std::string& device, ULONG address) {
        Spy spy;
        const DeviceContext dc = spy.enable({.device = device});
        BOOST_TEST(dc.strayAccess().empty());
        spy.hardware->pfnWrite8(spy.hardware, address, 0);
        return dc.strayAccess();
    };
    BOOST_CHECK(mentions(accountOf("ega", 0x1F40),
                         "address 1F40h, outside the surface: the pixels are at A0000h to A6D5Fh; "
                         "it may have forgotten to add A0000h"));
    BOOST_CHECK(mentions(accountOf("ega", 0xA6D60), "check its clipping"));
    BOOST_CHECK(mentions(accountOf("dib", 0xA0050), "give --device ega"));
    BOOST_CHECK(mentions(accountOf("dib", 0x0410), "give --device coco"));
    BOOST_CHECK(
        mentions(accountOf("coco", 0xA0050), "400h to 5FFh; if this driver is for the ega"));
    Spy spy;
    const DeviceContext dc = spy.enable();
    static_cast<BYTE*>(spy.hardware->pvBits)[-4] = 0;
    BOOST_CHECK(
        mentions(dc.strayAccess(),
                 "byte -4 of its bitmap, outside the surface: the pixels are bytes 0 to 16383"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
