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
    sed -n '/^\/\/ /!q; s|^// ||p' "$1" | tr '\n' ' ' | sed 's/\. .*/./; s/&/\&amp;/g; s/</\&lt;/g'
}

row() {
    echo "<h2>$1</h2><p>$(caption "$2")</p><div>"
    for device in ega dotmatrix coco dib; do
        echo "<figure><a href=\"$1-$device.png\"><img src=\"$1-$device.png\" alt=\"$1 on $device\"></a>"
        echo "<figcaption>$device</figcaption></figure>"
    done
    echo "</div>"
}

# Its notes on what it wrote are left out, and any other message is kept.
quietly() {
    "$@" 2>&1 | { grep -v '^wrote ' >&2 || true; }
}

{
    cat <<'HEAD'
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>ddisim gallery</title>
<style>
body { font: 15px/1.45 system-ui, sans-serif; margin: 2em; color: #1c2128; background: #f4f5f7 }
h2 { margin: 1.5em 0 0 }
div { display: flex; flex-wrap: wrap; gap: 1em }
figure { margin: 0 }
img { height: 300px; display: block; border: 1px solid #b6bcc4 }
</style>
<h1>ddisim gallery</h1>
<p>Each sample on each device; click a picture for its full size.
<a href="sailboat-compare.html">The sailboat by every route</a> is a page from <code>ddisim compare</code>.</p>
HEAD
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
} >index.html

"$bin/ddisim" compare "$samples/scenes/sailboat.gdi" 2>/dev/null
