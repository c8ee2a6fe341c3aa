// The objects that a driver is given, as it sees them.

#include "engine/describe.hpp"
#include "helpers/pixels.hpp"
#include "helpers/spy_driver.hpp"

#include <fmt/format.h>

namespace ddisim::testing {
namespace {

using Arguments = Spy::Arguments;

/// What `look` makes of the scene's last DrvStrokePath.
std::string seenIn(const std::string& scene,
                   const std::function<std::string(const Arguments&)>& look) {
    std::string seen = "not called";
    Spy spy{.strokePath =
                [&](const Arguments& given) {
                    seen = look(given);
                    return TRUE;
                },
            .capabilities = GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE};
    DeviceContext dc = spy.enable();
    play(dc, scene);
    return seen;
}

std::string recordsOf(PATHOBJ* path) {
    std::string text;
    PATHOBJ_vEnumStart(path);
    for (BOOL more = TRUE; more != FALSE;) {
        PATHDATA data{};
        more = PATHOBJ_bEnum(path, &data);
        text += fmt::format("[{:#x} {}]", data.flags,
                            data.count > 4 ? std::to_string(data.count)
                                           : describe({data.pptfx, data.count}));
    }
    return text;
}

/// With room for one RUN.
std::string clipLinesOf(const Arguments& given) {
    std::string text;
    PATHOBJ_vEnumStartClipLines(given.path, given.clip, given.surface, given.attrs);
    for (BOOL more = TRUE; more != FALSE;) {
        CLIPLINE line{};
        more = PATHOBJ_bEnumClipLines(given.path, sizeof line, &line);
        text += line.c == 0
                    ? "[none]"
                    : fmt::format("[{} {:#x} {}..{}]", describe(std::array{line.ptfxA, line.ptfxB}),
                                  line.lStyleState, line.arun[0].iStart, line.arun[0].iStop);
    }
    return text + fmt::format(" {:#x}", given.attrs->elStyleState.l);
}

std::string cornersOf(CLIPOBJ* clip, BOOL all, ULONG direction) {
    std::string text = std::to_string(CLIPOBJ_cEnumStart(clip, all, CT_RECTANGLES, direction, 9));
    for (BOOL more = TRUE; more != FALSE;) {
        ENUMRECTS batch{};
        more = CLIPOBJ_bEnum(clip, sizeof batch, &batch.c);
        text += fmt::format(" {},{}", batch.arcl[0].left, batch.arcl[0].top);
    }
    return text;
}

const std::string kFourPanes = "ClipRect RGN_DIFF 10 0 20 64; ClipRect RGN_DIFF 0 10 64 20\n";

} // namespace

BOOST_AUTO_TEST_SUITE(services_suite)

BOOST_AUTO_TEST_CASE(the_life_cycle_is_in_order) {
    Spy spy;
    spy.enable();
    BOOST_CHECK_EQUAL(spy.lifeCycle, "EnableDriver EnablePDEV CompletePDEV EnableSurface "
                                     "DisableSurface DisablePDEV DisableDriver");
}

BOOST_AUTO_TEST_CASE(path_records_have_every_flag) {
    BOOST_CHECK_EQUAL(
        seenIn("BeginPath; MoveToEx 1 1; LineTo 2.5 1; PolyBezierTo 3 3 4 4 5 1; CloseFigure; "
               "Polyline 7 7 8 9; EndPath; StrokePath",
               [](const Arguments& given) {
                   RECTFX bounds{};
                   PATHOBJ_vGetBounds(given.path, &bounds);
                   return fmt::format("{} {} {} {} {} {} {}", given.path->fl, given.path->cCurves,
                                      bounds.xLeft, bounds.yTop, bounds.xRight, bounds.yBottom,
                                      recordsOf(given.path));
               }),
        "1 4 16 16 129 145 [0x1 (1,1) (2.5,1)][0x1a (3,3) (4,4) (5,1)][0x7 (7,7) (8,9)]");
}

BOOST_AUTO_TEST_CASE(a_long_figure_comes_in_records_of_whole_curves) {
    std::string scene = "PolyBezier 0 0";
    for (int curve = 0; curve < 40; ++curve) {
        scene += " 1 2 3 4 5 6";
    }
    BOOST_CHECK_EQUAL(seenIn(scene, [](const Arguments& given) { return recordsOf(given.path); }),
                      "[0x11 97][0x12 24]");
}

BOOST_AUTO_TEST_CASE(a_driver_can_build_a_path) {
    BOOST_CHECK_EQUAL(seenIn("LineTo 1 1",
                             [](const Arguments& /*given*/) {
                                 std::array<POINTFIX, 3> points{{{32, 0}, {32, 32}, {0, 32}}};
                                 PATHOBJ* path = EngCreatePath();
                                 std::string text = recordsOf(path);
                                 PATHOBJ_bMoveTo(path, {16, 16});
                                 PATHOBJ_bPolyLineTo(path, points.data(), 1);
                                 text +=
                                     std::to_string(PATHOBJ_bPolyBezierTo(path, points.data(), 2));
                                 PATHOBJ_bCloseFigure(path);
                                 text += recordsOf(path);
                                 EngDeletePath(path);
                                 return text;
                             }),
                      "[0x0 ]0[0xb (1,1) (2,0)]");
}

BOOST_AUTO_TEST_CASE(clip_lines_with_room_for_one_run) {
    // The period is 6. The second segment is wholly hidden, and the third starts 31 + 5 along.
    BOOST_CHECK_EQUAL(
        seenIn(kFourPanes + "CreatePen PS_DOT 1 #000000; Polyline 1 5 32 5 32 12 25 12 25 22",
               clipLinesOf),
        "[(1,5) (32,5) 0x0 0..8][(1,5) (32,5) 0x0 19..30][(32,5) (32,12) 0x1 0..4][(25,12) (25,22) "
        "0x10000 8..9] 0x1");
    BOOST_CHECK_EQUAL(
        seenIn(kFourPanes + "CreatePen PS_DOT 1 #000000; Polyline 11 0 11 5", clipLinesOf),
        "[none] 0x10002");
    BOOST_CHECK_EQUAL(seenIn("NullBrush; Polygon -2 0 3 0", clipLinesOf),
                      "[(-2,0) (3,0) 0x0 2..4][(3,0) (-2,0) 0x0 0..3] 0x0");
}

BOOST_AUTO_TEST_CASE(a_clips_complexity_is_that_of_the_part_touched) {
    const auto clipOf = [](const Arguments& given) {
        return fmt::format("{} {}", describe(given.clip), given.clip->iFComplexity);
    };
    BOOST_CHECK_EQUAL(seenIn("Polyline 1 1 5 5", clipOf), "clip {DC_TRIVIAL (1,1)-(6,6)} 1");
    BOOST_CHECK_EQUAL(seenIn("Polyline 60 1 70 5", clipOf), "clip {DC_RECT (60,1)-(64,6)} 1");
    BOOST_CHECK_EQUAL(seenIn(kFourPanes + "Polyline 1 1 5 5", clipOf),
                      "clip {DC_TRIVIAL (1,1)-(6,6)} 2");
    BOOST_CHECK_EQUAL(seenIn(kFourPanes + "Polyline 1 1 15 5", clipOf),
                      "clip {DC_RECT (1,1)-(10,6)} 2");
    BOOST_CHECK_EQUAL(
        seenIn(kFourPanes + "ClipRect RGN_DIFF 40 40 41 41; Polyline 1 1 25 5", clipOf),
        "clip {DC_COMPLEX (1,1)-(26,6)} 3");
}

BOOST_AUTO_TEST_CASE(clip_rectangles_come_in_every_direction) {
    const auto inOrder = [](BOOL all, ULONG direction) {
        return seenIn(kFourPanes + "Polyline 2 3 30 5", [=](const Arguments& given) {
            return cornersOf(given.clip, all, direction);
        });
    };
    BOOST_CHECK_EQUAL(inOrder(TRUE, CD_RIGHTDOWN), "4 0,0 20,0 0,20 20,20");
    BOOST_CHECK_EQUAL(inOrder(TRUE, CD_LEFTDOWN), "4 20,0 0,0 20,20 0,20");
    BOOST_CHECK_EQUAL(inOrder(TRUE, CD_RIGHTUP), "4 0,20 20,20 0,0 20,0");
    BOOST_CHECK_EQUAL(inOrder(TRUE, CD_LEFTUP), "4 20,20 0,20 20,0 0,0");
    BOOST_CHECK_EQUAL(inOrder(FALSE, CD_ANY), "2 2,3 20,3");
    BOOST_CHECK_EQUAL(seenIn(kFourPanes + "Polyline 2 3 30 5",
                             [](const Arguments& given) {
                                 return fmt::format("{:x}",
                                                    CLIPOBJ_cEnumStart(given.clip, TRUE,
                                                                       CT_RECTANGLES, CD_ANY, 3));
                             }),
                      "ffffffff");
}

BOOST_AUTO_TEST_CASE(a_clip_has_an_outline) {
    BOOST_CHECK_EQUAL(seenIn("ClipRect RGN_AND 1 2 5 6; LineTo 9 9",
                             [](const Arguments& given) {
                                 PATHOBJ* path = CLIPOBJ_ppoGetPath(given.clip);
                                 std::string text = recordsOf(path);
                                 EngDeletePath(path);
                                 return text;
                             }),
                      "[0xb (1,2) (5,2) (5,6) (1,6)]");
}

BOOST_AUTO_TEST_CASE(the_transform_and_its_four_modes) {
    const auto under = [](const std::string& transform) {
        return seenIn(
            "SetWorldTransform " + transform + "; ExtCreatePen PS_GEOMETRIC 2 #000000; LineTo 3 3",
            [](const Arguments& given) {
                std::string text = std::to_string(XFORMOBJ_iGetXform(given.transform, nullptr));
                for (ULONG mode = XF_LTOL; mode <= XF_INV_FXTOL; ++mode) {
                    POINTL point{80, 160};
                    const BOOL done =
                        XFORMOBJ_bApplyXform(given.transform, mode, 1, &point, &point);
                    text += done == FALSE ? " FALSE" : fmt::format(" {},{}", point.x, point.y);
                }
                return text;
            });
    };
    BOOST_CHECK_EQUAL(under("1 0 0 1 0 0"), "0 80,160 80,160 1280,2560 5,10");
    BOOST_CHECK_EQUAL(under("1 0 0 1 1 2"), "1 81,162 79,158 1296,2592 4,8");
    BOOST_CHECK_EQUAL(under("0 1 -1 0 10 0"), "3 -150,80 160,-70 -2400,1280 10,5");
    BOOST_CHECK_EQUAL(under("4000000 0 0 2 0 0"), "2 320000000,320 0,80 FALSE 0,5");
}

BOOST_AUTO_TEST_CASE(a_brush_has_a_value_a_colour_and_a_mix) {
    const auto brushOf = [](const Arguments& given) {
        return fmt::format("{:x} {:x} {:x}", given.brush->iSolidColor,
                           BRUSHOBJ_ulGetBrushColor(given.brush), given.mix);
    };
    BOOST_CHECK_EQUAL(
        seenIn("CreatePen PS_SOLID 1 #123456; SetROP2 R2_XORPEN; LineTo 3 3", brushOf),
        "123456 563412 707");
    BOOST_CHECK_EQUAL(
        seenIn("CreateHatchBrush HS_CROSS #123456; ExtCreatePen PS_GEOMETRIC 2 BRUSH; LineTo 3 3",
               brushOf),
        "ffffffff ffffffff b0d");
}

BOOST_AUTO_TEST_CASE(misuse_is_reported_and_not_acted_on) {
    const auto complaint = [](const std::function<void(const Arguments&)>& misuse) {
        return errorOf([&] {
            seenIn("LineTo 3 3", [&](const Arguments& given) {
                misuse(given);
                return "";
            });
        });
    };
    CLIPLINE line{};
    BOOST_CHECK(mentions(complaint([](const Arguments& given) { EngFreeMem(given.path); }),
                         "freed memory that is not allocated"));
    BOOST_CHECK(mentions(complaint([](const Arguments& given) { EngDeletePath(given.path); }),
                         "not its own"));
    BOOST_CHECK(
        mentions(complaint([](const Arguments& given) { PATHOBJ_bCloseFigure(given.path); }),
                 "changed GDI's path"));
    BOOST_CHECK(mentions(
        complaint([&](const Arguments& given) { PATHOBJ_bEnumClipLines(given.path, 31, &line); }),
        "no room for a RUN"));
    BOOST_CHECK(mentions(
        complaint([&](const Arguments& given) { PATHOBJ_bEnumClipLines(given.path, 32, &line); }),
        "without PATHOBJ_vEnumStartClipLines"));
    BOOST_CHECK(mentions(complaint([](const Arguments& /*given*/) {
                             EngTextOut({}, {}, {}, {}, {}, {}, {}, {}, {}, 0);
                         }),
                         "EngTextOut"));
}

BOOST_AUTO_TEST_CASE(queued_drawing_is_flushed_before_the_surface_is_read) {
    SURFOBJ* queued = nullptr;
    Spy spy{.strokePath =
                [&](const Arguments& given) {
                    queued = given.surface;
                    return TRUE;
                },
            .synchronize =
                [&] {
                    RECTL dot{1, 1, 2, 2};
                    EngEraseSurface(queued, &dot, 0);
                }};
    DeviceContext dc = spy.enable();
    dc.lineTo({5, 5});
    BOOST_CHECK_EQUAL(lit(dc), (Pixels{{1, 1}}));
}

BOOST_AUTO_TEST_CASE(mul_div_rounds_to_the_nearest) {
    BOOST_CHECK_EQUAL(EngMulDiv(7, 3, 2), 11);
    BOOST_CHECK_EQUAL(EngMulDiv(-7, 3, 2), -11);
    BOOST_CHECK_EQUAL(EngMulDiv(2'000'000'000, 2'000'000'000, 2'000'000'001), 1'999'999'999);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
