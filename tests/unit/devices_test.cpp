#include "ega/ega_card.hpp"
#include "ega/ega_layout.hpp"
#include "helpers/pixels.hpp"
#include "helpers/shell.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ddisim::testing {
namespace {

struct Ega {
    void set(BYTE index, BYTE value, USHORT port = 0x3CE) {
        card.out(port, index);
        card.out(port + 1, value);
    }
    /// The four planes' first bytes.
    [[nodiscard]] std::string planes() const {
        const Bytes memory = card.memory();
        return fmt::format("{:02x} {:02x} {:02x} {:02x}", memory[0], memory[28'000], memory[56'000],
                           memory[84'000]);
    }
    EgaCard card;
};

/// "reads writes port-writes" of the last line, with the registers warmed by the calls before it.
std::string busOf(const std::string& device, const std::string& before, const std::string& line) {
    DeviceContext dc({.device = device});
    play(dc, "CreatePen PS_SOLID 0 #aa00aa\n" + before);
    const Stats::Bus start = dc.stats().bus;
    play(dc, "Polyline " + line);
    const Stats::Bus end = dc.stats().bus;
    return fmt::format("{} {} {}", end.reads - start.reads, end.writes - start.writes,
                       end.portWrites - start.portWrites);
}

std::string cocoCellsAfter(const std::string& clash) {
    DeviceContext dc({.device = "coco", .settings = {{"coco-colour", clash}}});
    play(dc, "CreatePen PS_SOLID 0 #ffff00; Polyline 0 0 8 0; CreatePen PS_SOLID 0 #0000ff; "
             "Polyline 1 1 8 1");
    const Bytes memory = dc.memory();
    return fmt::format("{:02X}", fmt::join(std::span(memory).first(5), " "));
}

struct Sailboat : Shell {
    void render(const std::string& device, const std::string& file) const {
        BOOST_REQUIRE_EQUAL(
            run(fmt::format(
                    R"(ddisim render "$SOURCE"/samples/scenes/sailboat.gdi --raw --device {} -o {})",
                    device, file))
                .status,
            0);
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(devices_suite)

BOOST_FIXTURE_TEST_CASE(the_egas_masked_bits_come_from_its_latches, Ega) {
    card.clear(kBlack);
    set(ega::kMapMask, 0b0101, 0x3C4);
    card.write(0xA0001, 0xAA);
    set(ega::kMapMask, 0b1111, 0x3C4);
    card.read(0xA0001);
    set(ega::BitMask, 0xF0);
    set(ega::EnableSetReset, 0b0011);
    set(ega::SetReset, 0b0010);
    set(ega::DataRotate, ega::Xor | 4);
    card.write(0xA0000, 0x03);
    BOOST_CHECK_EQUAL(planes(), "aa f0 9a 30");
    set(ega::Mode, 1);
    card.write(0xA0000, 0xFF);
    BOOST_CHECK_EQUAL(planes(), "aa 00 aa 00");
    set(ega::Mode, 2);
    set(ega::DataRotate, ega::Replace);
    card.write(0xA0000, 0b1000);
    BOOST_CHECK_EQUAL(planes(), "0a 00 0a f0");
    BOOST_CHECK(!card.strayAccess());
    card.write(0xA0000 + 28'000, 0);
    BOOST_CHECK(card.strayAccess());
}

BOOST_AUTO_TEST_CASE(the_ega_writes_whole_bytes_and_only_registers_that_change) {
    BOOST_CHECK_EQUAL(busOf("ega", "Polyline 0 0 8 0", "0 1 640 1"), "0 80 0");
    BOOST_CHECK_EQUAL(busOf("ega", "Polyline 1 0 1 1", "3 0 3 100"), "100 100 1");
    BOOST_CHECK_EQUAL(busOf("ega", "Polyline 1 0 1 1", "4 0 20 0"), "2 3 3");
}

BOOST_AUTO_TEST_CASE(four_rop2s_take_two_passes_on_the_ega) {
    for (int code = 1; code <= 16; ++code) {
        const bool twice = code == 2 || code == 5 || code == 8 || code == 14;
        const std::string bus = busOf("ega", fmt::format("SetROP2 {}", code), "0 0 0 1");
        BOOST_CHECK_EQUAL(bus.substr(0, 3), code == 11 ? "0 0" : (twice ? "2 2" : "1 1"));
    }
}

BOOST_AUTO_TEST_CASE(the_printer_bursts_downward) {
    BOOST_CHECK_EQUAL(busOf("dotmatrix", "", "3 4 3 28"), "2 4 0");
    BOOST_CHECK_EQUAL(busOf("dotmatrix", "", "0 0 24 0"), "24 24 0");
    DeviceContext dc({.device = "dotmatrix"});
    play(dc, "Polyline 3 6 3 9");
    BOOST_CHECK_EQUAL(dc.memory()[3], 0x03);
    BOOST_CHECK_EQUAL(dc.memory()[1152 + 3], 0x80);
}

BOOST_AUTO_TEST_CASE(the_coco_stores_singles_fours_and_pairs) {
    BOOST_CHECK_EQUAL(busOf("coco", "", "1 0 13 0"), "5 5 0"); // 1 + 4 + 4 + 2 + 1
    BOOST_CHECK_EQUAL(busOf("coco", "", "0 1 0 7"), "4 4 0");  // 1 + 2 + 2 + 1
}

BOOST_AUTO_TEST_CASE(coco_colour_clash) {
    BOOST_CHECK_EQUAL(cocoCellsAfter("set"), "AD AF AF AF 80");
    BOOST_CHECK_EQUAL(cocoCellsAfter("or"), "BD BF BF BF 80");
    BOOST_CHECK_EQUAL(cocoCellsAfter("overwrite"), "AD A3 A3 A3 80");
    CHECK_REFUSED(cocoCellsAfter("blend"), "must be set, or or overwrite");
}

BOOST_FIXTURE_TEST_CASE(netpbm_reads_the_pcx_back, Sailboat) {
    render("ega", "a.pcx");
    render("ega", "a.png");
    const Picture png = picture("pngtopam a.png");
    BOOST_CHECK(picture("pcxtoppm a.pcx") == png);
    BOOST_CHECK_EQUAL(png.at({320, 280}), Color::hex(0xAA5500)); // The hull.
}

BOOST_FIXTURE_TEST_CASE(the_prn_is_what_netpbm_makes_less_its_last_feeds, Sailboat) {
    render("dotmatrix", "a.prn");
    render("dotmatrix", "a.png");
    BOOST_CHECK_GT(read("a.prn").size(), 10'000);
    // It feeds to the end of the form before its form feed, which then ejects a second sheet.
    std::string netpbms =
        run("pngtopam a.png | ppmtopgm | pgmtopbm -threshold | pbmtoepson -dpi=144").out;
    const std::size_t formFeed = netpbms.rfind('\f');
    const std::size_t lastFeeds = netpbms.find_last_not_of('\n', formFeed - 1) + 1;
    BOOST_TEST(lastFeeds < formFeed);
    BOOST_CHECK(netpbms.erase(lastFeeds, formFeed - lastFeeds) == read("a.prn"));
}

BOOST_FIXTURE_TEST_CASE(the_cocos_files_hold_its_memory, Sailboat) {
    for (const char* file : {"a.raw", "a.BIN", "a.bas"}) {
        render("coco", file);
    }
    using namespace std::string_literals;
    BOOST_CHECK(read("a.BIN") == "\0\2\0\4\0"s + read("a.raw") + "\xFF\0\0\0\0"s);
    BOOST_CHECK(mentions(read("a.bas"), "10 FOR A=1024 TO 1535\r\n20 READ B:POKE A,B"));
    BOOST_CHECK_EQUAL(run(R"(sed -n 's/.*DATA //p' a.bas | tr ',\r' '  ' | xargs)").out,
                      run("od -An -v -tu1 a.raw | xargs").out);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace ddisim::testing
