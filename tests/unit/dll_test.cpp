// Drivers in the real style, each as a module and as both DLLs.

#include "dll/workshop.hpp"

#include <algorithm>

namespace ddisim::testing {

BOOST_FIXTURE_TEST_SUITE(dll_suite, Workshop)

BOOST_AUTO_TEST_CASE(every_build_of_the_vga_sample_does_the_same_on_the_bus) {
    build("samples/driver/vga.c", "vga");
    mustRun(R"(CLANG=1 "$SOURCE"/tests/dll/build.sh "$SOURCE"/samples/driver/vga.c clang)");
    for (const char* scene : {"sailboat", "clipped-styles"}) {
        const auto resultOf = [&](const std::string& driver) {
            const std::string memory =
                digest(scene, "--device vga --stats >stats --driver " + driver, "raw");
            return memory + run(R"(grep -E '(reads|writes).: [1-9]' stats)").out;
        };
        const std::string native = resultOf("vga.so");
        BOOST_CHECK_EQUAL(std::ranges::count(native, '\n'), 4);
        for (const char* driver : {"vga32.dll", "vga64.dll", "clang.dll"}) {
            BOOST_CHECK_EQUAL(resultOf(driver), native);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_trace_is_the_same_as_the_modules) {
    const auto drivers = build("samples/driver/vga.c", "vga");
    const auto traceOf = [&](const std::string& driver) {
        return render("CreateHatchBrush HS_CROSS #ff0000; CreatePen PS_DOT 0 #0000ff; Ellipse 2 2 "
                      "20 12",
                      "--device vga --trace-bus --driver " + driver +
                          " 2>&1 | grep -v 'EngAllocMem\\|'" + driver)
            .out;
    };
    const std::string native = traceOf(drivers[0]);
    BOOST_CHECK(mentions(native, "EngBitBlt"));
    BOOST_CHECK(mentions(native, "bus out 3CEh <- 8008h (Bit Mask)"));
    BOOST_CHECK(mentions(native, "IOCTL_VIDEO_UNMAP_VIDEO_MEMORY -> 0"));
    BOOST_CHECK_EQUAL(traceOf(drivers[1]), native);
    BOOST_CHECK_EQUAL(traceOf(drivers[2]), native);
}

BOOST_AUTO_TEST_CASE(the_services_work_for_each_width_and_compiler) {
    build("tests/dll/services.c", "services");
    mustRun(
        R"(CLANG=1 "$SOURCE"/tests/dll/build.sh "$SOURCE"/tests/dll/services.c clang -fstack-protector-strong)");
    for (const auto& [driver, checks] : {std::pair{"services.so", 33},
                                         {"services64.dll", 33},
                                         {"services32.dll", 35},
                                         {"clang.dll", 38}}) {
        const Ran ran =
            render("LineTo 5 5", fmt::format("--device vga --trace --driver {}", driver));
        BOOST_CHECK_EQUAL(ran.status, 0);
        BOOST_CHECK(mentions(ran.err, fmt::format("test: {} passed", checks)));
        BOOST_CHECK(mentions(ran.err, "test: wide wide a   |   na -5 10000000000 0x00ff 0.25 z%"));
    }
}

BOOST_AUTO_TEST_CASE(every_service_in_the_headers_is_in_the_import_list_and_the_host) {
    const Ran ran = run(R"sh(cd "$SOURCE"; exported=$(nm -D "$(command -v ddisim)")
        for name in $(grep -ohP 'APIENTRY \K(?!Drv)\w+' ddi/winddi/winddi_{functions,unused}.h); do
            grep -qx $name ddi/winddi/mingw/win32k.def && grep -qE "(SERVICE\(|service\(.)$name\b" -r tools/dll &&
                grep -q " T $name$" <<<"$exported" && echo found || echo $name
        done | uniq)sh");
    BOOST_CHECK_EQUAL(ran.out, "found\n");
}

BOOST_AUTO_TEST_CASE(a_frame_buffer_has_the_built_in_drivers_picture) {
    const auto plain = build("tests/dll/frame_buffer.c", "plain");
    const auto wrapped = build("tests/dll/frame_buffer.c", "wrapped", "-DWRAPPED");
    for (const int depth : {16, 24, 32}) {
        const std::string flags = fmt::format("--size 201x150 --raw --depth {} --driver ", depth);
        const std::string expected = digest("sailboat", flags + "giq");
        for (std::size_t i = 0; i < plain.size(); ++i) {
            BOOST_CHECK_EQUAL(digest("sailboat", flags + plain.at(i)), expected);
            BOOST_CHECK_EQUAL(digest("sailboat", flags + wrapped.at(i)), expected);
        }
    }
    // Only the driver's own palette, in the DAC, has this colour.
    for (const std::string& driver : {plain[0], plain[1], wrapped[2]}) {
        BOOST_CHECK_EQUAL(render("CreatePen PS_SOLID 0 #3366cc; LineTo 2 0",
                                 "--size 3x1 --raw --depth 8 --driver " + driver)
                              .status,
                          0);
        const Picture shown = picture("pngtopam out.png");
        BOOST_CHECK_EQUAL(shown.at({1, 0}), Color::hex(0x3366CC));
        BOOST_CHECK_EQUAL(shown.at({2, 0}), kWhite);
    }
    BOOST_CHECK(
        mentions(render("", "--device vga --driver plain32.dll").err, "640x480 at a depth of 4"));
    BOOST_CHECK(
        mentions(render("", "--device coco --driver plain.so").err, "has no video miniport"));
}

BOOST_AUTO_TEST_CASE(a_dlls_writes_to_a_frame_buffer_are_counted_and_traced) {
    for (const std::string& driver :
         build("tests/dll/frame_buffer.c", "marking", "-DWRAPPED -DMARKS")) {
        const Ran ran =
            render("LineTo 3 0", "--size 8x8 --depth 16 --stats --trace-bus --driver " + driver);
        BOOST_CHECK(mentions(ran.out, "\"writes\": 4")); // Three of GDI's, and the mark.
        BOOST_CHECK(mentions(ran.err, "bus write 10h <- 1234h"));
    }
}

BOOST_AUTO_TEST_CASE(a_driver_with_only_line_to_and_paint_draws_every_line) {
    const std::string scene =
        "CreatePen PS_SOLID 0 #0000aa; LineTo 90 0; LineTo 3 70; Polyline 5 5 9 99 700 30\n"
        "CreateSolidBrush #ff5555; Ellipse 100 100 300 200; SetBkMode TRANSPARENT\n"
        "ClipRect RGN_DIFF 40 0 60 480; CreatePen PS_DASHDOT 0 #00aa00; PolyBezier 0 300 90 0 200 "
        "600 300 300";
    mustRun(fmt::format("echo '{}' | ddisim render - --device vga -o expected.png", scene));
    for (const std::string& driver : build("tests/dll/line_to_only.c", "careless")) {
        BOOST_CHECK_EQUAL(render(scene, "--device vga --driver " + driver).err, "wrote out.png\n");
        BOOST_CHECK(read("out.png") == read("expected.png"));
    }
    BOOST_CHECK(
        mentions(render("SetROP2 R2_NOT; LineTo 9 9", "--device vga --driver careless32.dll").err,
                 "must take a cosmetic line in DrvStrokePath or DrvPaint"));
    build("tests/dll/line_to_only.c", "plain", "-DPLAIN_POINTERS");
    BOOST_CHECK(
        mentions(render(scene, "--device vga --driver plain.so").err, "through a plain pointer"));
    BOOST_CHECK_EQUAL(render(scene, "--device vga --driver plain32.dll").status, 0);
    BOOST_CHECK(read("out.png") == read("expected.png"));
}

BOOST_AUTO_TEST_CASE(a_dll_may_be_fixed_in_place_or_export_its_entry) {
    const std::string expected =
        digest("clipped-styles", "--driver '" DDISIM_BUILD "/lib/starter.so'");
    for (const char* flags :
         {"-e _DrvEnableDriver@12 -Wl,--disable-reloc-section,--image-base,0x10000",
          "-e _DrvEnableDriver@12 -Wl,--disable-reloc-section,--image-base,0x65000000",
          "-e _DrvEnableDriver@12 -Wl,--disable-reloc-section,--image-base,0xA0000000",
          "-e _DrvDisableDriver@0 -Wl,--export-all-symbols"}) {
        mustRun(fmt::format(
            R"(i686-w64-mingw32-gcc -O1 -shared -nostdlib -I"$SOURCE"/ddi/winddi/mingw {} )"
            R"("$SOURCE"/samples/driver/starter.c -lwin32k -lgcc -o starter.dll)",
            flags));
        BOOST_CHECK_EQUAL(digest("clipped-styles", "--driver starter.dll"), expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
