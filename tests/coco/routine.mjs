// Calls a line routine on the emulated machine, and holds every call to the convention.

import assert from "node:assert/strict";
import * as coco from "./convention.mjs";
import { randomBytes } from "./lines.mjs";
import { Machine, REGISTERS, STACK } from "./machine.mjs";

const INTERRUPT_MASKS = 0x50;
const within = (address, first, end) => address >= first && address < end;

export const onScreen = (address) => within(address, coco.SCREEN, coco.SCREEN + coco.SCREEN_BYTES);

function checkManners(what, result, [cc, , , dp]) {
    assert.equal(result.s, STACK, `${what} moved the stack`);
    assert.equal(result.dp, dp, `${what} changed the direct page`);
    assert.equal(
        result.cc & INTERRUPT_MASKS,
        cc & INTERRUPT_MASKS,
        `${what} changed the interrupt masks`,
    );
    for (const address of result.stores) {
        const own =
            within(address, coco.VARIABLES, coco.ENTRY) ||
            within(address, STACK - coco.STACK_BYTES, STACK);
        assert(own || onScreen(address), `${what} stored to $${address.toString(16)}`);
    }
}

// Loads the routine once, and draws each drawing (a list of lines) on an empty screen. Every call
// starts with noise in the registers and variables. Gives a map from each line to its result.
export async function draw(name, routine, rom, drawings) {
    assert.equal(routine.origin, coco.ENTRY, `${name} starts at the wrong address`);
    assert(
        routine.origin + routine.bytes.length <= coco.END_OF_16K,
        `${name} does not fit in 16 KB`,
    );
    const machine = new Machine(name, rom);
    machine.poke(routine.origin, routine.bytes);
    const calls = [];
    for (const lines of drawings) {
        machine.clear();
        for (const line of lines) {
            const noise = randomBytes();
            const registers = noise.subarray(0, 10);
            machine.poke(REGISTERS, registers);
            machine.poke(coco.PARAMETERS, coco.parameterBytes(line));
            machine.poke(coco.VARIABLES, noise.subarray(coco.VARIABLES - coco.ENTRY));
            machine.call(coco.describe(line));
            calls.push({ line, registers });
        }
    }
    const results = await machine.run();
    calls.forEach(({ line, registers }, i) =>
        checkManners(`${name}, for ${coco.describe(line)},`, results[i], registers),
    );
    return new Map(calls.map(({ line }, i) => [line, results[i]]));
}

export function checkScreen(what, actual, expected) {
    if (actual !== expected) {
        const cell = [...expected].findIndex((digit, i) => digit !== actual[i]) >> 1;
        const byteOf = (screen) => screen.slice(2 * cell, 2 * cell + 2);
        const address = (coco.SCREEN + cell).toString(16);
        assert.fail(`${what} left $${byteOf(actual)} at $${address}, not $${byteOf(expected)}`);
    }
}
