// Assembles with asm80, in the current folder.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

// Gives the first address and the bytes from there on, with any gap as zeros.
export function assemble(name) {
    execFileSync("../node_modules/.bin/asm80", ["-m", "M6809", `${name}.asm`], { stdio: "pipe" });

    // Intel HEX: a colon, a length, an address, the type (00 for data), the bytes and a sum.
    const records = readFileSync(`${name}.hex`, "ascii").matchAll(/^:..(....)00(\w*)\w\w\s*$/gm);
    const memory = Buffer.alloc(0x10000);
    let [origin, end] = [memory.length, 0];
    for (const [, address, bytes] of records) {
        const at = parseInt(address, 16);
        origin = Math.min(origin, at);
        end = Math.max(end, at + memory.write(bytes, at, "hex"));
    }
    return { origin, bytes: memory.subarray(origin, end) };
}
