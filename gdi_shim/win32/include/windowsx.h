/* The typed shorthands for GDI's objects and regions, and for a mouse message's point. */
#ifndef DDISIM_WINDOWSX_H
#define DDISIM_WINDOWSX_H

#include "windows.h"

#define GET_X_LPARAM(lParam) ((int)(short)LOWORD(lParam))
#define GET_Y_LPARAM(lParam) ((int)(short)HIWORD(lParam))

#define GetStockPen(index) ((HPEN)GetStockObject(index))
#define GetStockBrush(index) ((HBRUSH)GetStockObject(index))
#define GetStockFont(index) ((HFONT)GetStockObject(index))
#define SelectPen(hdc, object) ((HPEN)SelectObject((hdc), (object)))
#define SelectBrush(hdc, object) ((HBRUSH)SelectObject((hdc), (object)))
#define SelectBitmap(hdc, object) ((HBITMAP)SelectObject((hdc), (object)))
#define SelectFont(hdc, object) ((HFONT)SelectObject((hdc), (object)))
#define DeleteFont(object) DeleteObject(object)
#define DeletePen(object) DeleteObject(object)
#define DeleteBrush(object) DeleteObject(object)
#define DeleteBitmap(object) DeleteObject(object)
#define DeleteRgn(object) DeleteObject(object)

#define CopyRgn(region, source) CombineRgn((region), (source), NULL, RGN_COPY)
#define IntersectRgn(region, a, b) CombineRgn((region), (a), (b), RGN_AND)
#define UnionRgn(region, a, b) CombineRgn((region), (a), (b), RGN_OR)
#define XorRgn(region, a, b) CombineRgn((region), (a), (b), RGN_XOR)
#define SubtractRgn(region, a, b) CombineRgn((region), (a), (b), RGN_DIFF)
#define InsetRect(rect, dx, dy) InflateRect((rect), -(dx), -(dy))

#endif
