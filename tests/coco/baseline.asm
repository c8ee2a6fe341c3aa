; The baseline: one pixel for each turn of a loop.
; The cell's address and the pixel's bit are stepped, never worked out again, and the error (B),
; the address (X) and the count (Y) stay in registers.

            .include "baseline_start.asm"

pixel       equ  $37A6          ; the colour and one quarter
lane        equ  $37A7          ; the two quarters of a cell that the line is crossing

; The parameters are the half of a cell that comes first along the line, the half that comes
; second, and the bytes to the next cell. A holds the pixel.
            .macro pixelLoop
            ldb  <error
plot%%M:    sta  <pixel
            ora  ,x
            sta  ,x
            subb <minor
            bcs  sideways%%M
            lda  <pixel
forward%%M: eora <lane
            bita #%%1
            beq  count%%M
            leax %%3,x
count%%M:   leay -1,y
            bne  plot%%M
            puls cc,dp
            rts

sideways%%M:
            addb <major
            lda  <lane
            eora #%%1+%%2
            sta  <lane
            bita <entering
            beq  turn%%M
            lda  <stride
            leax a,x
turn%%M:    lda  <pixel
            bita #%%1
            beq  second%%M
            eora #%%1
            bra  forward%%M
second%%M:  eora #%%2
            bra  forward%%M
            .endm

; The first pixel's column in A, and its row in B.
            .macro firstHalves
            ldd  #LEFT*256+TOP
            bcc  row%%M
            lda  #RIGHT
row%%M:     lsr  <startY
            bcc  found%%M
            ldb  #BOTTOM
found%%M:
            .endm

across:     firstHalves
            stb  <lane
            anda <lane
            ora  <colour
            pixelLoop LEFT,RIGHT,1

down:       firstHalves
            sta  <lane
            andb <lane
            tfr  b,a
            ora  <colour
            pixelLoop TOP,BOTTOM,ROW
