; What both baselines do before their first pixel.
;
; They are Bresenham's algorithm, started so that it lights the same pixels as line.asm. Up to the
; division, which they have no use for, they are line.asm: check.mjs cuts that part out for them.

            .include "line-before-division.asm"

; Pixel i lies floor((im + floor(m/2)) / M) to the side, so the error starts at M-1 - floor(m/2).
prepare:    stx  <entering
            lsrb
            comb
            addb <major
            stb  <error
            clra
            ldb  <major
            tfr  d,y            ; the pixels still to draw

            ldx  #SCREEN
            ldb  <startY
            andb #$FE
            aslb
            aslb
            aslb
            abx
            abx
            ldb  <startX
            lsrb                ; the carry says that x is odd
            abx
            jmp  ,u
