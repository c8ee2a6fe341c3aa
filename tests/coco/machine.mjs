// Drives MAME's 16 KB Color Computer, through machine.lua.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

// As in rom.asm.
export const REGISTERS = 0x0010;
export const STACK = 0x3700;

const OPTIONS = `coco -ramsize 16K -rompath . -noreadconfig -video none -sound none -nothrottle
    -skip_gameinfo -seconds_to_run 1000 -autoboot_script ../machine.lua -autoboot_delay 0
    -snapshot_directory . -snapname screen`.split(/\s+/);

// Collects orders, and then runs them all in one sitting.
export class Machine {
    #orders = [];
    #calls = [];

    constructor(name, rom) {
        this.name = name;
        mkdirSync(`${name}/coco`, { recursive: true });
        writeFileSync(`${name}/coco/bas10.rom`, rom.bytes);
    }

    poke(address, bytes) {
        this.#orders.push(`poke ${address.toString(16)} ${Buffer.from(bytes).toString("hex")}`);
    }

    clear() {
        this.#orders.push("clear");
    }

    call(description) {
        this.#orders.push("call");
        this.#calls.push(description);
    }

    // Gives, for each call: its cycles, the addresses that it stored to, its count of 16-bit stores
    // to the screen, and S, DP, CC and the screen (in hexadecimal) after it.
    // Leaves a picture of the last screen in NAME/screen.png.
    async run() {
        writeFileSync(`${this.name}/orders.txt`, [...this.#orders, "photograph", ""].join("\n"));
        const log = resolve(this.name, "mame.log");
        const output = openSync(log, "w");
        const env = {
            ...process.env,
            PATH: `${process.env.PATH}:/usr/games`,
            SDL_VIDEODRIVER: "dummy",
        };
        await once(
            spawn("mame", OPTIONS, { cwd: this.name, env, stdio: ["ignore", output, output] }),
            "exit",
        );

        // MAME's exit status says little, so judge by what the script wrote.
        assert(existsSync(`${this.name}/results.txt`), `MAME did not start the script; see ${log}`);
        const results = readFileSync(`${this.name}/results.txt`, "ascii").split("\n").slice(0, -1);
        assert(
            results.length === this.#calls.length,
            `${this.name} did not return from ${this.#calls[results.length]}; see ${log}`,
        );
        assert(existsSync(`${this.name}/screen.png`), `MAME saved no picture; see ${log}`);
        return results.map((line) => JSON.parse(line));
    }
}
