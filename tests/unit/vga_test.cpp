// What the VGA has besides the EGA's planes, and the dib's depths.

#include "dll/workshop.hpp"
#include "ega/vga_card.hpp"

namespace ddisim::testing {
namespace {

struct Vga : Workshop {
    void outWord(USHORT port, USHORT value) { card.pfnOut16(&card, port, value); }
    [[nodiscard]] std::string planesAt(std::size_t offset) const {
        const Bytes memory = card.memory();
        return fmt::format("{:02x} {:02x} {:02x} {:02x}", memory[offset], memory[0x10000 + offset],
                           memory[0x20000 + offset], memory[0x30000 + offset]);
    }
    VgaCard card;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(vga_suite, Vga)

BOOST_AUTO_TEST_CASE(write_mode_3_masks_set_reset_by_the_rotated_byte) {
    outWord(0x3CE, 0x0305);
    outWord(0x3CE, 0x0500); // Planes 0 and 2 are set.
    outWord(0x3CE, 0x0403); // F0h is rotated to 0Fh,
    outWord(0x3CE, 0x3C08); // and that is cut to 0Ch.
    card.read(0xAFFFF);
    card.write(0xAFFFF, 0xF0);
    BOOST_CHECK_EQUAL(planesAt(0xFFFF), "ff f3 ff f3");
    BOOST_CHECK_EQUAL(card.counters.cPortWrites, 4);
    BOOST_CHECK_EQUAL(card.in(0x3CE), 8);
    BOOST_CHECK_EQUAL(card.in(0x3CF), 0x3C);
    BOOST_CHECK(!card.strayAccess());
    card.write(0xB0000, 0);
    BOOST_CHECK(card.strayAccess());
}

BOOST_AUTO_TEST_CASE(a_colour_goes_through_a_palette_register_and_the_dac) {
    BOOST_CHECK_EQUAL(card.colorOf(6), Color::hex(0xAA5500));
    card.out(0x3C0, 1);
    card.in(0x3DA); // The next is an index again.
    card.out(0x3C0, 6);
    card.out(0x3C0, 0x21);
    BOOST_CHECK_EQUAL(card.colorOf(15), kBlack); // Until an index has bit 5 set.
    card.out(0x3C0, 0x20);
    card.out(0x3C8, 0x20);
    for (const BYTE level : Bytes{1, 2, 3, 63, 21, 0x40}) {
        card.out(0x3C9, level);
    }
    BOOST_CHECK_EQUAL(card.colorOf(6), Color::hex(0xFF5500));
    card.out(0x3C7, 0x21);
    BOOST_CHECK_EQUAL(card.in(0x3C9), 63);
    BOOST_CHECK_EQUAL(card.in(0x3C9), 21);
}

BOOST_AUTO_TEST_CASE(it_is_named_but_is_not_one_of_all) {
    BOOST_CHECK_EQUAL(devices().size(), 4);
    BOOST_CHECK_EQUAL(namedDevices().at(4).name, "vga");
    BOOST_CHECK_EQUAL(DeviceContext({.device = "vga"}).memory().size(), 4 * 65'536);
    CHECK_REFUSED(DeviceContext({.device = "vga", .depth = 8}), "depth of 4");
    CHECK_REFUSED(DeviceContext({.depth = 12}), "8, 16, 24 or 32");
}

BOOST_AUTO_TEST_CASE(netpbm_reads_the_drivers_colours_from_the_pcx) {
    const std::string flags = "--device vga --driver '" DDISIM_BUILD "/lib/vga.so'";
    mustRun(R"(for type in png pcx; do ddisim render "$SOURCE"/samples/scenes/sailboat.gdi )" +
            flags + " -o boat.$type; done");
    BOOST_CHECK(picture("pcxtoppm boat.pcx") == picture("pngtopam boat.png"));
}

BOOST_AUTO_TEST_CASE(the_dib_packs_a_pixel_for_each_depth) {
    // Magenta is E3h in 3:3:2, and F81Fh in 5:6:5.
    for (const auto& [depth, expected] : {std::pair{8, Bytes{0xE3, 0xFF}},
                                          {16, {0x1F, 0xF8, 0xFF, 0xFF}},
                                          {24, {0xFF, 0, 0xFF, 0xFF, 0xFF, 0xFF}}}) {
        DeviceContext dc({.size = Size{1, 2}, .depth = depth});
        play(dc, "CreatePen PS_SOLID 0 #ff00ff; LineTo 1 0");
        BOOST_CHECK(dc.memory() == expected);
        BOOST_CHECK_EQUAL(dc.getPixel({0, 0}), Color::hex(0xFF00FF));
    }
}

BOOST_AUTO_TEST_CASE(the_miniports_header_equals_mingws) {
    const Ran ran = run(R"(set -e; header="$SOURCE"/ddi/winddi/ntddvdeo.h
        (printf '#include <%s.h>\n' stdarg windef winioctl ntddvdeo
         awk -f "$SOURCE"/tests/unit/abi_probe.awk <(sed 's/DDISIM_VIDEO_CODE(0x.*/0/' "$header") | grep -v '<winddi') >probe.c
        cc -I"$SOURCE"/ddi/winddi -S probe.c -o - | grep -o 'PROBE.*' >ours
        x86_64-w64-mingw32-gcc -S probe.c -o - | grep -o 'PROBE.*' | diff ours -)");
    BOOST_CHECK_EQUAL(ran.out + ran.err, "");
    BOOST_CHECK(mentions(read("ours"), "IOCTL_VIDEO_MAP_VIDEO_MEMORY = 2294872")); // 230458h.
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace ddisim::testing
