#!/usr/bin/env bash
# Checks that two folders hold the same pictures. The files may be compressed differently.
# Usage: same-pixels.sh FOLDER FOLDER
set -euo pipefail
shopt -s inherit_errexit failglob

pixels() {
    cd "$1"
    for picture in *.png; do
        [[ $picture != *chart-* ]] || continue # These have text, which varies with FreeType and the fonts.
        sum=$(pngtopam "$picture" | ppmtoppm | sha256sum)
        echo "$picture $sum"
    done
}

first=$(pixels "$1")
second=$(pixels "$2")
diff <(echo "$first") <(echo "$second")
echo "$1 and $2 have the same pixels in all $(wc -l <<<"$first") pictures"
