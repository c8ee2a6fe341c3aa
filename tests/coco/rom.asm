; Stands in for BASIC's ROM: sets up the screen, then calls $37AC for ever.
; machine.lua watches the stores to the first two addresses, and changes memory between calls.

ready       equ  $0000          ; a store here asks for the next call
clock       equ  $0001          ; stores here start and stop the count of cycles
registers   equ  $0010          ; CC, A, B, DP, X, Y and U for the next call
STACK       equ  $3700

            org  $A000
reset:      sta  >$FFC9         ; the SAM, which maps memory: the screen at $0400
            sta  >$FFDB         ; and 16 KB
            lda  #$F8           ; the video chip's mode lines: outputs, all low, for semigraphics 4
            sta  >$FF22
            lda  #$04
            sta  >$FF23
            clr  >$FF22

next:       sta  >ready
            lds  #registers
            puls cc,a,b,dp,x,y,u
            lds  #STACK
            sta  >clock
            jsr  >$37AC
            sta  >clock
            bra  next

            org  $BFFE          ; seen at $FFFE too
            fdb  reset
