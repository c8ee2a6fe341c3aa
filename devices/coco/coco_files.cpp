#include "coco/coco_files.hpp"

#include "coco/coco_layout.hpp"

#include <string>

namespace ddisim {

Bytes encodeLoadm(std::span<const std::uint8_t> cells) {
    Bytes file{0x00, HIBYTE(cells.size()), LOBYTE(cells.size()), HIBYTE(coco::kBase),
               LOBYTE(coco::kBase)};
    for (const std::uint8_t cell : cells) {
        file.push_back(cell);
    }
    // The trailer's execution address is 0: there is nothing to EXEC.
    file.insert(file.end(), {0xFF, 0x00, 0x00, 0x00, 0x00});
    return file;
}

Bytes encodeBasic(std::span<const std::uint8_t> cells) {
    constexpr std::size_t kCellsPerLine = 16;
    // The CoCo ends a line with CR; the LF is for the machines that the file passes through.
    const std::string newLine = "\r\n";
    std::string text = "10 FOR A=" + std::to_string(coco::kBase) + " TO " +
                       std::to_string(coco::kBase + cells.size() - 1) + newLine +
                       "20 READ B:POKE A,B" + newLine + "30 NEXT A" + newLine +
                       "40 IF INKEY$=\"\" THEN 40" + newLine;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const std::size_t line = 100 + cell / kCellsPerLine * 10;
        text += cell % kCellsPerLine == 0 ? std::to_string(line) + " DATA " : ",";
        text += std::to_string(cells[cell]);
        text += (cell + 1) % kCellsPerLine == 0 ? newLine : "";
    }
    return {text.begin(), text.end()};
}

} // namespace ddisim
