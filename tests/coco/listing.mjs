// Makes line.bas, and follows it with another BASIC, since Tandy's is not ours to ship.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { PARAMETERS } from "./convention.mjs";

const BYTES_A_LINE = 16;

export function listingOf({ origin, bytes }) {
    let text = `10 REM BURST LINES, FROM LINE.ASM
20 CLEAR 200,${PARAMETERS - 1}
30 S=0
40 FOR A=${origin} TO ${origin + bytes.length - 1}
50 READ B:POKE A,B:S=S+B
60 NEXT A
70 IF S=${bytes.reduce((sum, byte) => sum + byte)} THEN 100
80 PRINT "THE DATA HAS A MISTAKE"
90 END
100 REM SPOKES IN EVERY COLOUR
110 CLS 0:C=1
120 FOR X2=0 TO 64 STEP 16
130 FOR Y2=0 TO 32 STEP 8
140 IF X2>0 AND X2<64 AND Y2>0 AND Y2<32 THEN 180
150 X1=24+X2/4:Y1=12+Y2/4
160 GOSUB 500
170 C=C+1:IF C=9 THEN C=1
180 NEXT Y2
190 NEXT X2
200 IF INKEY$="" THEN 200
210 END
500 REM (X1,Y1)-(X2,Y2) IN COLOUR C, FROM 1 TO 8
510 POKE ${PARAMETERS},0:POKE ${PARAMETERS + 1},X1:POKE ${PARAMETERS + 2},Y1
520 POKE ${PARAMETERS + 3},X2:POKE ${PARAMETERS + 4},Y2:POKE ${PARAMETERS + 5},112+16*C
530 EXEC ${origin}
540 RETURN
`;
    for (let at = 0; at < bytes.length; at += BYTES_A_LINE) {
        const number = 1000 + (10 * at) / BYTES_A_LINE;
        text += `${number} DATA ${bytes.subarray(at, at + BYTES_A_LINE).join(",")}\n`;
    }
    return text;
}

// Runs a listing in Bywater BASIC, with a key held down and the CoCo's own statements printed
// instead of obeyed. Gives what it printed, and those statements as [word, number...].
export function follow(listing) {
    const printing = listing
        .replace(
            /(CLEAR|POKE|CLS|EXEC) ([^:\n]+)/g,
            (_, word, rest) => `PRINT "@${word} ";${rest.replace(",", ';" ";')}`,
        )
        .replace("INKEY$", '"K"');
    writeFileSync("printing.bas", printing);
    const output = execFileSync("bwbasic", ["printing.bas"], {
        input: "",
        encoding: "ascii",
        timeout: 60_000,
    });
    const statements = [...output.matchAll(/@(\w+) +(.*\d)/g)].map(([, word, numbers]) => [
        word,
        ...numbers.split(/ +/).map(Number),
    ]);
    return { output, statements };
}
