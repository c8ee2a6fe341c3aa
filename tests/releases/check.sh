#!/usr/bin/env bash
# Tries each release's programs, starter driver and scenes on today's installed package.
# Usage: check.sh BUILD-FOLDER
set -euo pipefail
build=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cmake --install "$build" --prefix "$work/prefix" >/dev/null
PATH=$work/prefix/bin:$PATH
PKG_CONFIG_PATH=$(dirname "$(find "$work/prefix" -name ddisim.pc)")
export PKG_CONFIG_PATH
read -ra flags < <(pkg-config --cflags --libs ddisim)

# Shows what a command printed only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log" && echo "Failed: $*" && exit 1; }
}

check_release() {
    mkdir "$work/$1"
    git -C "$here/../.." archive "$1" samples ddi/winddi | tar -x -C "$work/$1"
    cd "$work/$1"

    echo "$1: its programs, built against today's package"
    for program in samples/programs/*.cpp; do
        c++ -std=c++20 "$program" "${flags[@]}" -o program
        quietly ./program
    done

    echo "$1: its starter driver, built with its own headers"
    cc -shared -fPIC -Iddi/winddi samples/driver/starter.c -o starter.so
    quietly ddisim conform --driver ./starter.so

    echo "$1: its scenes, on every device"
    for scene in samples/scenes/*.gdi; do
        for device in $(ddisim devices | awk '$2 ~ /^[0-9]+x[0-9]+$/ { print $1 }' | grep .); do
            quietly ddisim render "$scene" --device "$device"
            ! grep warning "$work/log" || exit 1
            test -s "$(basename "$scene" .gdi)-$device.png"
        done
        test -s "$(basename "$scene" .gdi)-ega.png"
    done
}

for release in $(grep -v '^#' "$here/releases.txt"); do
    if git -C "$here" cat-file -e "$release^{commit}" 2>/dev/null; then
        check_release "$release"
    else
        echo "$release: skipped, since this copy of the source lacks that commit's history"
    fi
done
