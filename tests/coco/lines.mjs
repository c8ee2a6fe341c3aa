// The lines that are drawn.

import { createHash } from "node:crypto";
import { HEIGHT, WIDTH } from "./convention.mjs";

export const SEED = process.env.DDISIM_COCO_SEED ?? "1";
let draws = 0;

export const randomBytes = () => createHash("sha512").update(`${SEED} ${draws++}`).digest();
const upTo = (most) => randomBytes().readUInt32BE() % (most + 1);
const line = (x1, y1, x2, y2, colour = 0x80 + 16 * upTo(7)) => ({ x1, y1, x2, y2, colour });
const randomLine = () => line(upTo(WIDTH), upTo(HEIGHT), upTo(WIDTH), upTo(HEIGHT));

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const pairs = (as, bs) => as.flatMap((a) => bs.map((b) => [a, b]));

export const ARTICLES_CALL = line(11, 2, 2, 4, 0xe0);

export const seededLines = (count) => Array.from({ length: count }, randomLine);

// Every pair of corners on or next to the screen's edges: points, level and upright lines (on the
// screen and off it) and the longest lines. Then every short line, from each quarter of a cell,
// which has the ties and every way for a run to start and end.
export function edgeLines() {
    const corners = pairs([0, 1, WIDTH - 1, WIDTH], [0, 1, HEIGHT - 1, HEIGHT]);
    const short = pairs(pairs([20, 21], [10, 11]), pairs(range(-6, 6), range(-6, 6)));
    return [
        ...pairs(corners, corners).map(([from, to]) => line(...from, ...to)),
        ...short.map(([[x, y], [dx, dy]]) => line(x, y, x + dx, y + dy)),
    ];
}

// Each parameter in turn at every value that is out of range, and X1 with a high byte.
export function refusedLines() {
    const wrong = {
        x1: [...range(WIDTH + 1, 255), ...range(1, 255).map((high) => 256 * high + upTo(WIDTH))],
        y1: range(HEIGHT + 1, 255),
        x2: range(WIDTH + 1, 255),
        y2: range(HEIGHT + 1, 255),
        colour: range(0, 255).filter((colour) => colour < 0x80 || colour % 16 !== 0),
    };
    return Object.entries(wrong).flatMap(([name, values]) =>
        values.map((value) => ({ ...randomLine(), [name]: value })),
    );
}

// A line of the given signed size, whose box has its top left corner at (x, y).
function boxed(x, y, dx, dy) {
    const [x1, y1] = [x + Math.max(-dx, 0), y + Math.max(-dy, 0)];
    return line(x1, y1, x1 + dx, y1 + dy);
}

// One line of each width and height in each direction, so every division that can arise.
export function everyShape() {
    const room = (side, size) => side - Math.max(Math.abs(size), 1);
    return pairs(range(-WIDTH, WIDTH), range(-HEIGHT, HEIGHT)).map(([dx, dy]) =>
        boxed(upTo(room(WIDTH, dx)), upTo(room(HEIGHT, dy)), dx, dy),
    );
}

// A size in each direction, from each quarter of a cell where it fits.
// Nothing else about a line changes its cycles.
export function everyPlacing(width, height) {
    const signed = (size) => (size === 0 ? [0] : [size, -size]);
    return pairs(pairs([0, 1], [0, 1]), pairs(signed(width), signed(height)))
        .filter(([[x, y]]) => x + width <= WIDTH && y + height <= HEIGHT)
        .map(([corner, size]) => boxed(...corner, ...size));
}
