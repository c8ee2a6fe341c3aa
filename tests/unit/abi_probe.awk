# Reads our headers, and writes a C file that makes a compiler print, in its assembly output, the
# value of every constant and the size and offset of every structure and field in them.
function probe(expression) {
    printf "    __asm__(\"#PROBE %s = %%c0\" : : \"i\"((int)(%s)));\n", expression, expression
}
BEGIN { print "#include <stdarg.h>\n#include <stddef.h>\n#include <windef.h>\n#include <wingdi.h>\n#include <winddi.h>\n#include <winerror.h>\nvoid probe(void) {" }
# MinGW's PD_ALL lacks an operator, and does not compile.
/^#define [A-Z][A-Za-z0-9_]* [0-9]/ && $2 != "PD_ALL" { probe($2) }
/^typedef (struct|union) [A-Za-z_]* \{/ { count = 0; inside = 1; next }
inside && /^ +[A-Za-z0-9_*]+ [A-Za-z0-9_]+(\[.*\])?;/ { field = $2; sub(/[\[;].*/, "", field); fields[++count] = field }
inside && /^\} [A-Z]/ {
    name = $2; sub(/[,;]/, "", name); inside = 0
    probe("sizeof(" name ")")
    for (i = 1; i <= count; ++i) {
        probe("offsetof(" name ", " fields[i] ")")
        probe("sizeof(((" name "*)0)->" fields[i] ")")
    }
}
END { print "}" }
