// What the screen must be: ddisim's own, from its corner driver.

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { promisify } from "node:util";

// The pens for $80 to $F0: the colours of MAME's MC6847.
const PENS = ["30d200", "c1e500", "4c3ab4", "9a3236", "bfc8ad", "41af71", "c84ef0", "d47f00"];
const OPTIONS = ["--device", "coco", "--driver", "corner", "--set", "coco-colour=or"];

function sceneOf(lines) {
    const calls = ({ x1, y1, x2, y2, colour }) =>
        `CreatePen PS_SOLID 0 #${PENS[(colour >> 4) - 8]}\n` +
        `MoveToEx ${x1} ${y1}\nLineTo ${x2} ${y2}\n`;
    return lines.map(calls).join("");
}

// Each drawing is a list of lines. Gives each one's screen, in hexadecimal.
export async function simulate(ddisim, drawings) {
    const folder = mkdtempSync("scenes-");
    const names = drawings.map((_, index) => `${folder}/${index}`);
    drawings.forEach((lines, index) => writeFileSync(`${names[index]}.gdi`, sceneOf(lines)));

    // xargs starts thousands of programs much sooner than Node does.
    const command = [ddisim, "render", "{}.gdi", ...OPTIONS, "-o", "{}.raw"];
    const rendering = promisify(execFile)("xargs", ["-P", cpus().length, "-I", "{}", ...command]);
    rendering.child.stdin.end(names.join("\n"));
    await rendering;
    return names.map((name) => readFileSync(`${name}.raw`, "hex"));
}
