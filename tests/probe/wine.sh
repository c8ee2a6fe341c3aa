#!/usr/bin/env bash
# Builds a probe with MinGW, and runs it under Wine: in a DIB section, and on a virtual screen.
# Usage: wine.sh DDISIM FOLDER
set -euo pipefail
ddisim=$(realpath "$1")
mkdir -p "$2"
cd "$2"
rm -f ./*.txt
export WINEPREFIX=$PWD/prefix WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe="

echo 'Polyline 3 4 90 31 17 80 200 200 5 9' >thin.gdi
echo 'ExtCreatePen PS_GEOMETRIC 9 #000000; Polyline 13 14 90 31 17 80' >wide.gdi
# Debian's Wine runs 32-bit programs only with a second architecture, so these have 64 bits.
"$ddisim" probe thin.gdi wide.gdi -o two.c
"$ddisim" probe -o kit.c
for name in two kit; do
    x86_64-w64-mingw32-gcc "$name.c" -o "$name.exe" -lgdi32 -luser32
done

# Wine 8.0 itself crashes on a few drawings. The probe then goes on from the next.
xvfb-run -a -s '-screen 0 800x600x24' bash -ec '
    to_the_end() {
        for _ in {1..40}; do timeout 20 wine "$@" && return; done
        return 1
    }
    for name in two kit; do
        to_the_end $name.exe $name-dib.txt
        to_the_end $name.exe --screen $name-screen.txt
    done
    wineserver -k' 2>wine.log || { tail wine.log && exit 1; }

expect() {
    { "$ddisim" judge "$1.txt" -o "$1" --stats || true; } | jq -e "$2" >/dev/null ||
        { echo "FAILED: $1.txt is not as expected: $2" && exit 1; }
}
for surface in dib screen; do
    expect "two-$surface" '.equal == 1 and .failed == ["wide"]'
    expect "kit-$surface" '.drawings > 300 and .equal > 100 and any(.failed[]; startswith("wide/"))'
    "$ddisim" judge "kit-$surface.txt" -o "kit-$surface" | grep "of the record's" || true
done
echo "Wine's thin solid lines agree, and its wide ones do not. The reports are in $PWD."
