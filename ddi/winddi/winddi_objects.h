/* Part of <winddi.h>: the objects that GDI hands to a drawing function. */
#ifndef DDISIM_WINDDI_OBJECTS_H
#define DDISIM_WINDDI_OBJECTS_H

#include "windef.h"

#define DDI_ERROR 0xFFFFFFFF

DECLARE_HANDLE(HBM);
DECLARE_HANDLE(HDEV);
DECLARE_HANDLE(HSURF);
DECLARE_HANDLE(DHSURF);
DECLARE_HANDLE(DHPDEV);
DECLARE_HANDLE(HSEMAPHORE);

typedef ULONG MIX; /* The foreground ROP2 in byte 0, the background one in byte 1. */
typedef ULONG ROP4;
#ifdef __i386__
typedef DWORD FLOATL; /* A float's bits. */
typedef struct {
    ULONG ul1, ul2;
} FLOATOBJ, *PFLOATOBJ;
#else
typedef FLOAT FLOATL;
typedef FLOAT FLOATOBJ, *PFLOATOBJ;
#endif
typedef union _FLOAT_LONG {
    FLOATL e;
    LONG l;
} FLOAT_LONG, *PFLOAT_LONG;

/* Signed 28.4 fixed point. */
typedef LONG FIX;
typedef struct _POINTFIX {
    FIX x;
    FIX y;
} POINTFIX, *PPOINTFIX;
typedef struct _RECTFX {
    FIX xLeft;
    FIX yTop;
    FIX xRight;
    FIX yBottom;
} RECTFX, *PRECTFX;

#define LTOFX(x) ((x)*16)
#define FXTOL(x) ((x) >> 4)
#define FXTOLFLOOR(x) ((x) >> 4)
#define FXTOLCEILING(x) (((x) + 15) >> 4)
#define FXTOLROUND(x) ((((x) >> 3) + 1) >> 1)

/* Surfaces */

#define BMF_1BPP 1
#define BMF_4BPP 2
#define BMF_8BPP 3
#define BMF_16BPP 4
#define BMF_24BPP 5
#define BMF_32BPP 6

#define BMF_TOPDOWN 0x0001
#define BMF_NOZEROINIT 0x0002
#define BMF_DONTCACHE 0x0004
#define BMF_USERMEM 0x0008
#define BMF_NOTSYSMEM 0x0020

#define STYPE_BITMAP 0
#define STYPE_DEVICE 1
#define STYPE_DEVBITMAP 3

typedef struct _SURFOBJ {
    DHSURF dhsurf;
    HSURF hsurf;
    DHPDEV dhpdev;
    HDEV hdev;
    SIZEL sizlBitmap;
    ULONG cjBits;
    PVOID pvBits;
    PVOID pvScan0;
    LONG lDelta;
    ULONG iUniq;
    ULONG iBitmapFormat;
    USHORT iType;
    USHORT fjBitmap;
} SURFOBJ;

/* Paths */

#define PO_BEZIERS 0x01
#define PO_ELLIPSE 0x02
#define PO_ALL_INTEGERS 0x04
#define PO_ENUM_AS_INTEGERS 0x08

typedef struct _PATHOBJ {
    FLONG fl;
    ULONG cCurves;
} PATHOBJ;

#define PD_BEGINSUBPATH 0x01
#define PD_ENDSUBPATH 0x02
#define PD_RESETSTYLE 0x04
#define PD_CLOSEFIGURE 0x08
#define PD_BEZIERS 0x10
#define PD_ALL 0x1F

typedef struct _PATHDATA {
    FLONG flags;
    ULONG count;
    POINTFIX* pptfx;
} PATHDATA, *PPATHDATA;

/* Pixels of a segment, both inclusive, counted along its major axis from its first pixel. */
typedef struct _RUN {
    LONG iStart;
    LONG iStop;
} RUN, *PRUN;

typedef struct _CLIPLINE {
    POINTFIX ptfxA;
    POINTFIX ptfxB;
    LONG lStyleState;
    ULONG c;
    RUN arun[1];
} CLIPLINE, *PCLIPLINE;

#define FP_ALTERNATEMODE 1
#define FP_WINDINGMODE 2

/* Pens */

#define LA_GEOMETRIC 0x01
#define LA_ALTERNATE 0x02
#define LA_STARTGAP 0x04
#define LA_STYLED 0x08

#define JOIN_ROUND 0
#define JOIN_BEVEL 1
#define JOIN_MITER 2

#define ENDCAP_ROUND 0
#define ENDCAP_SQUARE 1
#define ENDCAP_BUTT 2

typedef struct _LINEATTRS {
    FLONG fl;
    ULONG iJoin;
    ULONG iEndCap;
    FLOAT_LONG elWidth;
    FLOATL eMiterLimit;
    ULONG cstyle;
    PFLOAT_LONG pstyle;
    FLOAT_LONG elStyleState;
} LINEATTRS, *PLINEATTRS;

/* Clipping */

#define DC_TRIVIAL 0
#define DC_RECT 1
#define DC_COMPLEX 3

#define FC_RECT 1
#define FC_RECT4 2
#define FC_COMPLEX 3

#define TC_RECTANGLES 0
#define TC_PATHOBJ 2

#define CT_RECTANGLES 0

#define CD_RIGHTDOWN 0
#define CD_LEFTDOWN 1
#define CD_RIGHTUP 2
#define CD_LEFTUP 3
#define CD_ANY 4
#define CD_LEFTWARDS 1
#define CD_UPWARDS 2

typedef struct _CLIPOBJ {
    ULONG iUniq;
    RECTL rclBounds;
    BYTE iDComplexity;
    BYTE iFComplexity;
    BYTE iMode;
    BYTE fjOptions;
} CLIPOBJ;

typedef struct _ENUMRECTS {
    ULONG c;
    RECTL arcl[1];
} ENUMRECTS;

/* Transforms */

#define GX_IDENTITY 0
#define GX_OFFSET 1
#define GX_SCALE 2
#define GX_GENERAL 3

#define XF_LTOL 0
#define XF_INV_LTOL 1
#define XF_LTOFX 2
#define XF_INV_FXTOL 3

typedef struct _XFORMOBJ {
    ULONG ulReserved;
} XFORMOBJ;

typedef struct _XFORML {
    FLOATL eM11;
    FLOATL eM12;
    FLOATL eM21;
    FLOATL eM22;
    FLOATL eDx;
    FLOATL eDy;
} XFORML, *PXFORML;

typedef struct _FLOATOBJ_XFORM {
    FLOATOBJ eM11;
    FLOATOBJ eM12;
    FLOATOBJ eM21;
    FLOATOBJ eM22;
    FLOATOBJ eDx;
    FLOATOBJ eDy;
} FLOATOBJ_XFORM, *PFLOATOBJ_XFORM;

/* Brushes and colour */

#define HS_DDI_MAX 6
#define RB_DITHERCOLOR 0x80000000

typedef struct _BRUSHOBJ {
    ULONG iSolidColor; /* 0xFFFFFFFF for a pattern */
    PVOID pvRbrush;
    FLONG flColorType;
} BRUSHOBJ;

#define XO_TRIVIAL 0x01
#define XO_TABLE 0x02
#define XO_TO_MONO 0x04

typedef struct _XLATEOBJ {
    ULONG iUniq;
    FLONG flXlate;
    USHORT iSrcType;
    USHORT iDstType;
    ULONG cEntries;
    ULONG* pulXlate;
} XLATEOBJ;

typedef struct _PALOBJ {
    ULONG ulReserved;
} PALOBJ;

#endif
