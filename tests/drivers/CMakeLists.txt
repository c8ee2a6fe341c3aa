# Each driver here is a correct one with a single piece of its text replaced.

set(folder ${CMAKE_CURRENT_BINARY_DIR})
set(starter_path ${PROJECT_SOURCE_DIR}/samples/driver/starter.c)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${starter_path} punting.c)
file(READ ${starter_path} starter)
file(READ punting.c punting)
# With equal steps, some faults in styles would make no difference.
string(REPLACE "X_STEP = 1, Y_STEP = 1, DEN = 3" "X_STEP = 3, Y_STEP = 4, DEN = 12" starter "${starter}")

function(variant name base right wrong)
  string(FIND "${${base}}" "${right}" found)
  if(found EQUAL -1)
    message(FATAL_ERROR "${name}: the ${base} driver no longer contains: ${right}")
  endif()
  string(REPLACE "${right}" "${wrong}" source "${${base}}")
  file(CONFIGURE OUTPUT ${name}.c CONTENT "@source@" @ONLY)
  add_library(driver-${name} MODULE ${folder}/${name}.c)
  set_target_properties(driver-${name} PROPERTIES PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${folder}
                        EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD OFF)
  # The kit must catch these by itself, as it would a user's.
  target_compile_options(driver-${name} PRIVATE -w -O1 -fwrapv -fno-sanitize=all)
  target_link_libraries(driver-${name} PRIVATE ddisim::ddi)
  add_dependencies(ddisim-tests driver-${name})
endfunction()

# `case` is the first of the kit's that must fail, and `words` are in what it says.
function(faulty name case words base right wrong)
  variant(${name} ${base} "${right}" "${wrong}")
  file(APPEND ${folder}/faults.txt "${name} ${case} ${words}\n")
endfunction()
file(WRITE ${folder}/faults.txt "")

variant(sound-starter starter "" "")
variant(sound-punting punting "" "")
variant(chatty-idler starter "BOOL more = TRUE;" "BOOL more = TRUE; int puts(const char*); puts(\"hello\"); return FALSE;")

# Those that must not load.
variant(no-entry starter "DrvEnableDriver(" "DrvEnable(")
variant(unknown-service starter "EngDeletePalette(" "void EngNoSuchService(HPALETTE); EngNoSuchService(")
variant(no-surface-function starter "{INDEX_DrvEnableSurface," "{INDEX_DrvEscape,")
variant(hook-without-function starter "HOOK_STROKEPATH" "HOOK_STROKEPATH | HOOK_LINETO")
variant(zero-step starter "yStyleStep = Y_STEP" "yStyleStep = 0")
variant(future-version starter "DDI_DRIVER_VERSION_NT5" "0x60000")

faulty(stop-exclusive ends/last-pixel "is missing" starter "index <= run->iStop" "index < run->iStop")
faulty(first-pixel-skipped ends/last-pixel "is missing" starter "index = run->iStart" "index = run->iStart + 1")
faulty(last-pixel-drawn ends/last-pixel "should not be lit" punting
  "LINEATTRS attrs = *pla;"
  "LINEATTRS attrs = *pla; PATHDATA d; PATHOBJ_bEnum(ppo, &d); const POINTFIX p = d.pptfx[d.count - 1];
   EngLineTo(pso, pco, pbo, p.x / 16, p.y / 16, p.x / 16 + 1, p.y / 16, NULL, mix);")
faulty(last-clipline-dropped ends/last-pixel "is missing" starter "DrawRuns(pso, &batch" "if (more) DrawRuns(pso, &batch")
faulty(only-first-clipline ends/closed-figures "is missing" starter "while (more)" "if (more)")
faulty(truncates-minor giq/slopes "" starter "minor = Nearest(s->minor +" "minor = Nearest(-7 + s->minor +")
faulty(line-to-reversed giq/line-to "" punting "pbo, x1, y1, x2, y2," "pbo, x2, y2, x1, y1,")
faulty(ties-go-down giq/ties "" starter "Nearest(s->minor + CeilDiv(rise," "-Nearest(-s->minor + CeilDiv(-rise,")
faulty(square-for-diamond giq/subpixel "" starter "return Abs(u) + Abs(v) < 8;" "return Abs(u) < 8;")
faulty(top-vertex-included giq/diamond-border "" starter "u == 8 || v == 8" "u == 8 || Abs(v) == 8 || u == -8")
faulty(diagonal-edge-mirrored giq/diagonal-border "" starter "u <= 0 : u >= 0" "u >= 0 : u <= 0")
faulty(steps-swapped style/steps "" starter "first.y) * Y_STEP" "first.y) * X_STEP")
faulty(styled-by-major-axis style/styled-axis "" starter "Abs(s->dy) * Y_STEP >= Abs(s->dx) * X_STEP" "!s->xMajor")
faulty(odd-count-not-swapped style/odd-and-zero "" starter "position %= 2 * lap" "position %= lap")
faulty(alternate-ignored style/alternate "should not be lit" starter "attrs->fl & LA_ALTERNATE" "0")
faulty(start-gap-ignored style/start-gap "" starter "(attrs->fl & LA_STARTGAP) == 0" "TRUE")
faulty(low-word-dropped state/start "" starter "LOWORD(state) + moved" "moved")
faulty(state-not-stored state/start "left the style state" punting "pla->elStyleState = attrs.elStyleState;" "")
faulty(high-word-dropped state/start "" starter "line->lStyleState" "(attrs->fl & LA_ALTERNATE ? line->lStyleState : LOWORD(line->lStyleState))")
faulty(style-follows-clip state/clips "" starter "line->lStyleState, index)" "line->lStyleState, index - run->iStart)")
faulty(surface-edge-ignored clip/surface-edges "outside the surface" starter
  "PATHOBJ_vEnumStartClipLines(ppo, pco, pso,"
  "SURFOBJ taller = *pso; ++taller.sizlBitmap.cy; CLIPOBJ lower = *pco;
   if (pco->iDComplexity == DC_RECT && pco->rclBounds.bottom == pso->sizlBitmap.cy) { ++lower.rclBounds.bottom; pco = &lower; }
   PATHOBJ_vEnumStartClipLines(ppo, pco, &taller,")
faulty(line-to-unclipped clip/rectangle "outside the clip" punting "EngLineTo(pso, pco," "EngLineTo(pso, NULL,")
faulty(only-first-run clip/complex "is missing" starter "line->arun + line->c" "line->arun + (attrs->pstyle ? line->c : min(line->c, 1))")
faulty(buffer-overstated clip/batches "is missing" starter "line->arun + line->c" "line->arun + min(line->c, 7)")
faulty(rop-table-transposed mix/rop2 "" starter "table & 2 ? ~pen & old" "table & 2 ? pen & ~old")
faulty(overflow-32 far/solid "" starter "const LONGLONG rise" "const LONG rise")
faulty(crash-on-long-path ends/long-paths "DrvStrokePath crashed" starter "BOOL more = TRUE;" "BOOL more = TRUE; if (ppo->cCurves > 64) *(volatile int*)0 = 1;")
faulty(hang-on-zero-entry style/odd-and-zero "DrvStrokePath hung" starter
  "position -= attrs->pstyle[entry % attrs->cstyle].l;"
  "position -= attrs->pstyle[entry % attrs->cstyle].l; while (*(volatile LONG*)&attrs->pstyle[entry % attrs->cstyle].l == 0) {}")
faulty(path-changed ends/last-pixel "changed the points" starter
  "    return TRUE;\n}\n\nDHPDEV" "    PATHDATA d; PATHOBJ_bEnum(ppo, &d); d.pptfx[0].x >>= 4; return TRUE;\n}\n\nDHPDEV")
faulty(draws-then-declines ends/last-pixel "returned FALSE" starter "    return TRUE;\n}\n\nDHPDEV" "    return FALSE;\n}\n\nDHPDEV")
faulty(leaks-pdev life-cycle/clean-exit "never freed" starter "EngFreeMem(dhpdev);" "")
faulty(leaks-palette life-cycle/clean-exit "EngDeletePalette" starter "EngDeletePalette(((PDEV*)dhpdev)->palette);" "")
faulty(pdev-too-small life-cycle/clean-exit "wrote outside its block" starter "sizeof(PDEV)," "sizeof(PDEV*),")
faulty(paint-includes-right-edge fallback/paint "" punting "one->rclBounds = batch.rects[i];" "one->rclBounds = batch.rects[i]; ++one->rclBounds.right;")
faulty(caps-always-flat wide/caps "is missing" punting "attrs = *pla;" "attrs = *pla; attrs.iEndCap = ENDCAP_BUTT;")
faulty(joins-always-bevel wide/joins "is missing" punting "attrs = *pla;" "attrs = *pla; attrs.iJoin = JOIN_BEVEL;")
faulty(mitre-limit-ignored wide/mitre-limit "should not be lit" punting "attrs = *pla;" "attrs = *pla; attrs.eMiterLimit = 10;")
faulty(wide-dashes-ignored wide/dashes "should not be lit" punting "attrs = *pla;" "attrs = *pla; if (attrs.fl & LA_GEOMETRIC) attrs.pstyle = NULL;")
faulty(transform-ignored wide/transforms "" punting "ppo, pco, pxo, pbo," "ppo, pco, NULL, pbo,")
faulty(fill-mode-ignored fill/winding "is missing" punting "mix, options)" "mix, FP_ALTERNATEMODE)")
faulty(brush-origin-ignored fill/patterns "" punting "pbo, origin, mix, options)" "pbo, NULL, mix, options)")
faulty(last-clip-batch-dropped fallback/paint "is missing" punting "i < batch.count" "more && i < batch.count")
