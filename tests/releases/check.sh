#!/usr/bin/env bash
# Tries what was written for each release on today's installed package.
# Usage: check.sh BUILD-FOLDER [COMMAND...]
#
# COMMAND is what ddisim-hashes does with the samples' pixels: `check`, or `accept RULE PART...`.
set -euo pipefail
build=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cmake --install "$build" --prefix "$work/prefix" >/dev/null
PATH=$work/prefix/bin:$PATH
PKG_CONFIG_PATH=$(dirname "$(find "$work/prefix" -name ddisim.pc)")
export PKG_CONFIG_PATH

# Shows what a command printed only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log" && echo "Failed: $*" && exit 1; }
}

# render NAME ARGUMENTS... keeps the memory of each of b64686c's devices.
render() {
    local device
    for device in ega dotmatrix coco dib vga custom; do
        quietly ddisim render "${@:2}" --device "$device" -o "pixels/$1-$device.raw"
        ! grep warning "$work/log" || exit 1
    done
}

check_programs() {
    local flags program
    read -ra flags < <(pkg-config --cflags --libs ddisim)
    for program in samples/programs/*.cpp; do
        c++ -std=c++20 "$program" "${flags[@]}" -o program
        quietly ./program
    done
}

check_starter() {
    cc -shared -fPIC -Iddi/winddi samples/driver/starter.c -o starter.so
    quietly ddisim conform --driver ./starter.so
}

check_scenes() {
    local scene name
    for scene in samples/scenes/*.gdi; do
        name=$(basename "$scene" .gdi)
        render "$name" "$scene"
        quietly ddisim render "$scene" --device all -o all
        [[ $(cd all && echo "$name"-*) == "$(echo "$name"-{coco,dib,dotmatrix,ega}.png)" ]]
    done
    render compass compass.emf
}

# The module is built with the release's own headers, as one that a user has kept.
check_win32() {
    local flags
    read -ra flags < <(pkg-config --cflags --libs ddisim-win32)
    cc samples/win32/print.c "${flags[@]}" -o print
    quietly ./print pixels/star-ega.raw
    cc -shared -fPIC -fshort-wchar -Igdi_shim/win32/include -Iddi/winddi samples/win32/clock.c -o kept.so
    render clock --program ./kept.so
    cc -shared -fPIC samples/win32/clock.c "${flags[@]}" -o rebuilt.so
    quietly ddisim render --program ./rebuilt.so -o rebuilt.raw
    cmp rebuilt.raw pixels/clock-dib.raw
}

check_vga() {
    local driver
    tests/dll/build.sh samples/driver/vga.c vga
    for driver in vga.so vga32.dll vga64.dll; do
        quietly ddisim conform --driver "./$driver" --device vga
        quietly ddisim render samples/scenes/sailboat.gdi --driver "./$driver" --device vga \
            -o "pixels/sailboat-${driver/./-}.raw"
    done
}

# The JSON on standard input must still have each key of stats-keys.txt, with its type.
has_stats_keys() {
    jq -r "$1"' | paths as $key | "\($key | join(".")) \(getpath($key) | type)"' >keys
    ! grep -v '^#' "$here/stats-keys.txt" | grep -vxFf keys | sed 's/^/--stats has lost /' | grep . || exit 1
}

check_stats() {
    local scene=samples/scenes/sailboat.gdi
    ddisim render "$scene" --stats 2>/dev/null | has_stats_keys .
    ddisim render "$scene" --stats --device all 2>/dev/null | has_stats_keys .coco
    ddisim compare "$scene" --stats --device coco 2>/dev/null | has_stats_keys '."coco giq driver"'
}

# A program leaves only a PNG, which is decoded from the device's memory.
check_pixels() {
    local picture
    for picture in {fan,rop2-table,rubber-band}-{ega,dotmatrix,coco,dib}; do
        pngtopam "$picture.png" | ppmtoppm | pamdepth 255 >"pixels/$picture.ppm"
    done
    "$build/bin/ddisim-hashes" --samples pixels "${@:-check}"
}

while read -r -u 3 release parts; do
    if ! git -C "$here" cat-file -e "$release^{commit}" 2>/dev/null; then
        echo "$release: NOT CHECKED, since this copy of the source lacks that commit's history"
        continue
    fi
    mkdir -p "$work/$release/pixels"
    cd "$work/$release"
    git -C "$here/../.." archive "$release" | tar -x
    for part in $parts; do
        echo "$release: $part"
        "check_$part" "$@"
    done
done 3< <(grep -v '^#' "$here/releases.txt")
