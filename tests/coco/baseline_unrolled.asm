; The harder baseline: still one pixel to a store, but with a copy of the loop for each quarter of a
; cell. Where the program is says which bit to light, so no mask is stepped or tested.

            .include "baseline_start.asm"

topLeft     equ  $37A4          ; the colour with each quarter
topRight    equ  $37A5
bottomLeft  equ  $37A6
bottomRight equ  $37A7

; A line keeps to one half of a cell, its lane, until it steps sideways. These are the bytes to add
; as it leaves the top or left lane, and the other. One is the stride, and one is 0.
leaveFirst  equ  $37A8
leaveSecond equ  $37A9

; Keeps the carry, which CLR would not, and leaves the error in B.
            .macro fillVariables
            lda  <colour
            ora  #%1000
            sta  <topLeft
            eora #%1100
            sta  <topRight
            eora #%0110
            sta  <bottomLeft
            eora #%0011
            sta  <bottomRight
            ldb  #0
            lda  <stride
            bmi  filled%%M
            lda  #0
            ldb  <stride
filled%%M:  std  <leaveFirst
            ldb  <error
            .endm

; Takes the quarter, and where to store it.
            .macro plot
            lda  <%%1
            ora  ,x
            sta  ,%%2
            .endm

; Takes the exit. Sets the carry when it is time to step sideways.
            .macro count
            leay -1,y
            beq  %%1
            subb <minor
            .endm

; Takes the bytes to add, and where to go on.
            .macro sideways
            addb <major
            lda  <%%1
            leax a,x
            bra  %%2
            .endm

across:     fillVariables
            bcs  acrossOdd
            lsr  <startY
            bcc  acrossTL
            bra  acrossBL
acrossOdd:  lsr  <startY
            bcc  acrossTR
            bra  acrossBR

acrossTL:   plot topLeft,x
            count acrossEnd
            bcs  acrossToBR
acrossTR:   plot topRight,x+
            count acrossEnd
            bcc  acrossTL
            sideways leaveFirst,acrossBL
acrossToBR: sideways leaveFirst,acrossBR

acrossBL:   plot bottomLeft,x
            count acrossEnd
            bcs  acrossToTR
acrossBR:   plot bottomRight,x+
            count acrossEnd
            bcc  acrossBL
            sideways leaveSecond,acrossTL
acrossToTR: sideways leaveSecond,acrossTR
acrossEnd:  puls cc,dp
            rts

down:       fillVariables
            bcs  downOdd
            lsr  <startY
            bcc  downTL
            bra  downBL
downOdd:    lsr  <startY
            bcc  downTR
            bra  downBR

downTL:     plot topLeft,x
            count downEnd
            bcs  downToBR
downBL:     plot bottomLeft,x
            leax ROW,x
            count downEnd
            bcc  downTL
            sideways leaveFirst,downTR
downToBR:   sideways leaveFirst,downBR

downTR:     plot topRight,x
            count downEnd
            bcs  downToBL
downBR:     plot bottomRight,x
            leax ROW,x
            count downEnd
            bcc  downTR
            sideways leaveSecond,downTL
downToBL:   sideways leaveSecond,downBL
downEnd:    puls cc,dp
            rts
