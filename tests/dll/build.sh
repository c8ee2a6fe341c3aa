#!/usr/bin/env bash
# Builds a driver in the current folder, as NAME.so, NAME32.dll and NAME64.dll.
# Usage: build.sh SOURCE NAME [FLAGS]. With CLANG=1 it is NAME.dll alone, in Microsoft's style.
set -euo pipefail
headers=$(dirname "$0")/../../ddi/winddi
source=$1 name=$2
shift 2

# The program of that name, or else one that is installed with a version after its name.
any() {
    compgen -c "$1" | grep -xE "$1(-[0-9]+)?" | sort -V | sed -n 1p || echo "$1"
}

if [[ ${CLANG:-} ]]; then
    # Windows exports these helpers, but MinGW's import libraries leave them out.
    printf '%s\n' 'LIBRARY win32k.sys' EXPORTS _alldiv _alldvrm _allrem _aulldiv _allmul _chkstk _except_handler3 >helpers.def
    i686-w64-mingw32-dlltool -d helpers.def -l helpers.a
    "$(any clang)" --target=i686-pc-windows-msvc -ffreestanding -O1 -I"$headers" "$@" -c "$source" -o "$name.obj"
    "$(any lld-link)" /dll /driver /align:128 /subsystem:native /entry:DrvEnableDriver /nodefaultlib /safeseh:no \
        "$name.obj" helpers.a /usr/i686-w64-mingw32/lib/lib{win32k,ntoskrnl}.a "/out:$name.dll"
    exit
fi
cc -O1 -shared -fPIC -I"$headers" "$@" "$source" -o "$name.so"
x86_64-w64-mingw32-dlltool -d "$headers/mingw/win32k.def" -l libwin32k.a
flags=(-O2 -shared -nostdlib -I"$headers/mingw" "$@" "$source")
libraries=(-lwin32k -lntoskrnl -lgcc)
i686-w64-mingw32-gcc "${flags[@]}" -e _DrvEnableDriver@12 "${libraries[@]}" -o "${name}32.dll"
x86_64-w64-mingw32-gcc "${flags[@]}" -e DrvEnableDriver -L. "${libraries[@]}" -o "${name}64.dll"
