#!/usr/bin/env bash
# Draws every sample on every device, and makes one page of them.
# Usage: gallery.sh PROGRAM-FOLDER OUTPUT-FOLDER
set -euo pipefail
bin=$(realpath "$1")
samples=$(realpath "$(dirname "$0")")
mkdir -p "$2"
cd "$2"

# The first sentence of a source's opening comment.
caption() {
    sed -n '/^\/\/ /!q; s|^// ||p' "$1" | tr '\n' ' ' | sed 's/\. .*/./'
}

row() {
    echo "$1 $(caption "$2")"
}

# Its notes on what it wrote are left out, and any other message is kept.
quietly() {
    "$@" 2>&1 | { grep -v '^wrote ' >&2 || true; }
}

win32() {
    quietly "$bin/ddisim" render --program "$bin/../lib/$1.so" --device all "${@:2}"
    row "$1" "$samples/win32/$1.c"
}

{
    for scene in "$samples"/scenes/*.gdi; do
        quietly "$bin/ddisim" render "$scene" --device all
        row "$(basename "$scene" .gdi)" "$scene"
    done
    for program in fan rop2-table rubber-band; do
        quietly "$bin/sample-$program"
        row "$program" "$samples/programs/${program//-/_}.cpp"
    done
    quietly "$bin/sample-make-emf" compass.emf
    quietly "$bin/ddisim" render compass.emf --device all
    row compass "$samples/programs/make_emf.cpp"
    win32 buffered_chart
    win32 timer_clock --time 10:09:30 --run-for 7s
    win32 rubber_band --input "down 4 4; up 40 26; down 60 40; up 330 200; key E; down 200 120; up 440 300;
                               down 24 12; move 200 200; move 480 330"
} | "$bin/ddisim-gallery" >index.html

"$bin/ddisim" compare "$samples/scenes/sailboat.gdi" 2>/dev/null
quietly "$bin/ddisim" explain "$samples/scenes/sailboat.gdi" --device ega
