// Whole Win32 programs, as users run them. The orders of messages are Windows' documented ones.

#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>

namespace ddisim::testing {
namespace {

struct ProgramShell : Shell {
    /// Builds app.so from tests/win32/programs/frame.h and the cases of its window procedure.
    void build(const std::string& cases, const std::string& options = "",
               const std::string& name = "app.c") const {
        write("cases.h", cases);
        buildSource(name, "#include \"frame.h\"", options);
    }

    void buildSource(const std::string& name, const std::string& code,
                     const std::string& options = "") const {
        write(name, code + "\n");
        BOOST_REQUIRE_EQUAL(
            run(fmt::format(
                    R"(cc -shared -fPIC -fshort-wchar -I. -I"$SOURCE"/tests/win32/programs )"
                    R"(-I"$SOURCE"/gdi_shim/win32/include -I"$SOURCE"/ddi/winddi {} {} -o app.so)",
                    options, name))
                .err,
            "");
    }

    [[nodiscard]] Ran render(const std::string& options = "") const {
        return run("ddisim render --program app.so --size 40x30 --raw -o app.png " + options);
    }

    /// Whether the latest picture is that of a scene.
    [[nodiscard]] bool shows(const std::string& scene) const {
        write("same.gdi", scene);
        return run("ddisim render same.gdi --size 40x30 --raw -o same.png && cmp same.png app.png")
                   .status == 0;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(programs_suite, ProgramShell)

BOOST_AUTO_TEST_CASE(a_windows_messages_come_in_windows_order) {
    const std::string shown = "18 46 1c 86 6 7 85 14 47 ";
    const std::string closed = "f 112 10 46 47 86 6 1c 8 2 82 ";
    build(R"(default: printf("%x ", message);)");
    BOOST_CHECK_EQUAL(render().out, "24 81 83 1 " + shown + "5 3 " + closed);
    build(R"(default: printf("%x ", message);)", "-DSTYLE=WS_POPUP -DUNICODE");
    BOOST_CHECK_EQUAL(render().out, "81 83 1 5 3 " + shown + closed);
    build("case WM_CREATE: return -1;");
    BOOST_CHECK(mentions(render().err, "gave -1 for WM_CREATE"));
}

BOOST_AUTO_TEST_CASE(each_input_is_handled_with_what_it_causes_before_the_next) {
    build(R"(case WM_PAINT: printf("paint "); break;
             case WM_USER: printf("posted "); break;
             case WM_CHAR: printf("'%c' ", (int)wParam); break;
             case WM_KEYDOWN: printf("key%x ", (int)wParam); break;
             case WM_LBUTTONDOWN: InvalidateRect(window, NULL, FALSE); PostMessage(window, WM_USER, 0, 0);
             case WM_LBUTTONUP: case WM_RBUTTONDOWN: case WM_MOUSEMOVE:
                 printf("%x:%d,%d,%d ", message, GET_X_LPARAM(lParam), GET_Y_LPARAM(lParam), (int)wParam);)");
    BOOST_CHECK_EQUAL(
        render(
            "--input 'down 1 2; move -3 4; rdown 5 6; up 7 8; key A; key Shift+B; key ?; key Left'")
            .out,
        "paint 201:1,2,1 posted paint 200:-3,4,1 204:5,6,3 202:7,8,2 key41 'a' key10 key42 'B' "
        "key10 keybf '?' key25 ");
    for (const char* bad :
         {"--input 'down 1'", "--input 'key Lfet'", "--input 'jump 1 2'", "--input 'up 1 99999'",
          "--time 24:00:00", "--time noon", "--run-for 3x", "--run-for 25h", "--timeout 0"}) {
        const Ran ran = render(bad);
        BOOST_CHECK_MESSAGE(ran.status == 2 && mentions(ran.err, std::string(bad, 6)), bad);
    }
}

BOOST_AUTO_TEST_CASE(time_is_simulated) {
    build(
        R"(case WM_CREATE: SetTimer(window, 1, 1000, NULL); SetTimer(window, 2, 1300, NULL); Sleep(5); break;
             case WM_TIMER: printf("%d@%u ", (int)wParam, GetTickCount()); break;
             case WM_DESTROY: { SYSTEMTIME now; time_t c = time(NULL); GetLocalTime(&now);
                 printf("%d:%d:%d %d", now.wHour, now.wMinute, now.wSecond, localtime(&c)->tm_sec);
                 for (DWORD start = GetTickCount(); GetTickCount() < start + 5;) {} })");
    BOOST_CHECK_EQUAL(render().out, "10:9:30 30");
    BOOST_CHECK_EQUAL(render("--time 23:59:58 --run-for 3s").out,
                      "1@1000 2@1300 1@2000 2@2600 1@3000 0:0:1 1");
}

BOOST_AUTO_TEST_CASE(a_program_that_peeks_gets_a_hundred_turns_and_a_hundred_a_second) {
    build(R"(case WM_DESTROY: printf("%d %u", idleTurns, GetTickCount());)", "-DPEEKS");
    BOOST_CHECK_EQUAL(render().out, "100 0");
    BOOST_CHECK_EQUAL(render("--run-for 2.5s --input 'click 1 1'").out, "350 2500");
}

BOOST_AUTO_TEST_CASE(painting_is_confined_to_the_invalid_region_and_each_dc_has_its_own_state) {
    build(R"(case WM_CREATE: PatBlt(GetDC(window), 0, 0, 99, 99, BLACKNESS); break;
             case WM_KEYDOWN: { RECT part = {5, 6, 15, 16}; InvalidateRect(window, &part, TRUE); } break;
             case WM_CLOSE: PatBlt(GetDC(window), 0, 0, 99, 99, BLACKNESS); break;
             case WM_PAINT: { PAINTSTRUCT ps; HDC hdc = BeginPaint(window, &ps), other = GetDC(window);
                 printf("%d,%d,%d ", ps.rcPaint.left, ps.rcPaint.bottom, GetClipRgn(hdc, CreateRectRgn(0, 0, 0, 0)));
                 SelectClipRgn(hdc, NULL);
                 MoveToEx(hdc, 0, 10 + ps.rcPaint.left, NULL);
                 LineTo(other, 30, 0);
                 LineTo(hdc, 40, 10 + ps.rcPaint.left);
                 ReleaseDC(window, other);
                 EndPaint(window, &ps); })");
    BOOST_CHECK_EQUAL(render("--input 'key A'").out, "0,30,0 5,16,0 ");
    BOOST_CHECK(
        shows("Polyline 0 0 30 0; Polyline 0 10 5 10; Polyline 15 10 40 10; Polyline 5 15 15 15"));

    const std::string keeps = R"(case WM_CREATE: MoveToEx(GetDC(window), 9, 9, NULL); break;
        case WM_PAINT: { PAINTSTRUCT ps; LineTo(BeginPaint(window, &ps), 20, 9); EndPaint(window, &ps); })";
    build(keeps);
    BOOST_CHECK(render().status == 0 && shows("LineTo 20 9"));
    build(keeps, "-DCLASS_STYLE=CS_OWNDC");
    BOOST_CHECK(render().status == 0 && shows("Polyline 9 9 20 9"));
}

BOOST_AUTO_TEST_CASE(a_cpp_program_starts_afresh_on_each_device) {
    build(
        R"(case WM_PAINT: LineTo(GetDC(window), ++Counter::runs(), 9); printf("%d", Counter::runs());)",
        "-DUNICODE", "app.cpp");
    BOOST_CHECK_EQUAL(run("ddisim render --program app.so --device all").out, "1111");
    BOOST_CHECK(mentions(run("ddisim explain --program app.so --pixel 0,0").out, "app.so: figure"));
}

BOOST_AUTO_TEST_CASE(a_program_that_will_not_end_or_ends_early_is_dealt_with) {
    build(R"(case WM_CLOSE: return 0;
             case WM_CHAR: if (wParam == 'l') for (;;) {} else exit(wParam - '0');
             case WM_PAINT: LineTo(GetDC(window), 9, 9);)",
          "-DIGNORES_QUIT");
    BOOST_CHECK(render().err == "wrote app.png\n" && shows("LineTo 9 9"));
    Ran ran = render("--input 'key 0'");
    BOOST_CHECK(ran.status == 0 && mentions(ran.err, "it called exit(0)") && shows("LineTo 9 9"));
    ran = render("--input 'key 7'");
    BOOST_CHECK(ran.status == 2 && mentions(ran.err, "it called exit(7) before its picture"));
    ran = render("--input 'key L' --timeout 0.2");
    BOOST_CHECK(ran.status == 2 && mentions(ran.err, "it never waits"));
}

BOOST_AUTO_TEST_CASE(message_boxes_and_wsprintf_work_without_a_window) {
    buildSource("app.c", R"(#include <windows.h>
        int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR line, int show) {
            WCHAR text[99];
            wsprintfW(text, L"%s|%-4S|%04d|%#x|%3c|%.2s|%%|%u", L"\u00e9", "ab", -12, 255, 'z', L"cut", (UINT)wcslen(L"abc"));
            return MessageBoxW(NULL, text, L"Title", MB_YESNO | MB_DEFBUTTON2);
        })");
    const Ran ran = render();
    BOOST_CHECK(mentions(ran.err, "Title: \u00e9|ab  |-012|0xff|  z|cu|%|3\n"));
    BOOST_CHECK(ran.status == 2 && mentions(ran.err, "it made no window, and WinMain returned 7"));
}

BOOST_AUTO_TEST_CASE(a_programs_own_function_is_taken_before_a_newer_one_of_ours) {
    for (const char* name : {"app.c", "app.cpp"}) {
        buildSource(name, R"(#include <windows.h>
            static DWORD GetTickCount(void) { return 9; }
            BOOL GetClientRect(HWND window, RECT* rect) { return SetRect(rect, 0, 0, 20, 5); }
            void Paint(HDC hdc) { RECT r; GetClientRect(NULL, &r); LineTo(hdc, r.right, GetTickCount()); })");
        BOOST_CHECK(render().status == 0 && shows("LineTo 20 9"));
    }
}

BOOST_AUTO_TEST_CASE(a_linked_program_writes_the_same_picture_as_its_module) {
    const Ran ran =
        run("DDISIM_DEVICE=ega DDISIM_TIME=03:00:00 DDISIM_RUN_FOR=2s sample-timer-clock && "
            "ddisim render --program '" DDISIM_BUILD
            "/lib/timer_clock.so' --device ega --time 03:00:02 && "
            "cmp sample-timer-clock-ega.png timer_clock-ega.png");
    BOOST_CHECK_EQUAL(ran.err, "wrote sample-timer-clock-ega.png\nwrote timer_clock-ega.png\n");
    BOOST_CHECK_EQUAL(ran.status, 0);
}

BOOST_AUTO_TEST_CASE(a_blt_between_two_dcs_of_the_window_uses_each_ones_mapping) {
    build(R"(case WM_PAINT: { HDC from = GetDC(window), to = GetDC(window);
                 SetViewportOrgEx(from, 2, 3, NULL);
                 SetViewportOrgEx(to, 20, 10, NULL);
                 LineTo(from, 5, 0);
                 BitBlt(to, 0, 0, 8, 8, from, 0, 0, SRCCOPY); })");
    BOOST_CHECK(render().status == 0 && shows("Polyline 2 3 7 3; Polyline 20 10 25 10"));
}

BOOST_AUTO_TEST_CASE(the_chart_reaches_the_window_from_its_bitmap) {
    const Picture chart = picture("ddisim render --program '" DDISIM_BUILD
                                  "/lib/buffered_chart.so' --size 360x360 --raw -o - | pngtopam");
    // The plot is from (60,60) to (340,320), so January's bar of 82 starts at row 107.
    BOOST_CHECK_EQUAL(chart.at({83, 107}), kBlack);
    BOOST_CHECK_EQUAL(chart.at({83, 108}), Color::hex(0x0000AA));
}

BOOST_AUTO_TEST_CASE(the_rubber_band_leaves_no_trace) {
    run("cp '" DDISIM_BUILD "/lib/rubber_band.so' app.so");
    BOOST_CHECK_EQUAL(
        render("--input 'down 2 2; move 30 20; up 20 25; down 9 9; move 35 28; move 9 9'").status,
        0);
    BOOST_CHECK(shows("CreateHatchBrush HS_BDIAGONAL #0000aa; Rectangle 2 2 20 25"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
