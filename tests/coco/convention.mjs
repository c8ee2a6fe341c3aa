// The calling convention, stated apart from line.asm so that the checks can hold it to this.

export const WIDTH = 64;
export const HEIGHT = 32;
export const SCREEN = 0x0400;
export const SCREEN_BYTES = 512;
export const PARAMETERS = 0x3795;
export const VARIABLES = 0x379b; // up to the entry
export const ENTRY = 0x37ac;
export const END_OF_16K = 0x4000;
export const STACK_BYTES = 4; // with the return address

export const parameterBytes = ({ x1, y1, x2, y2, colour }) => [
    x1 >> 8,
    x1 & 255,
    y1,
    x2,
    y2,
    colour,
];

export function describe({ x1, y1, x2, y2, colour }) {
    return `(${x1},${y1})-(${x2},${y2}) in $${colour.toString(16).toUpperCase()}`;
}
