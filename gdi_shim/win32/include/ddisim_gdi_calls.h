/* GDI's functions. Include <windows.h>. */
#ifndef DDISIM_GDI_CALLS_H
#define DDISIM_GDI_CALLS_H

#include "ddisim_gdi_bitmaps.h"
#include "ddisim_gdi_constants.h"
#include "ddisim_gdi_text.h"
#include "ddisim_gdi_types.h"

#define CreateDC DDISIM_A_OR_W(CreateDC)
#define CreateIC DDISIM_A_OR_W(CreateIC)
#define GetObject DDISIM_A_OR_W(GetObject)
#define StartDoc DDISIM_A_OR_W(StartDoc)

/* Device contexts */
DDISIM_CALL(HDC, CreateDCA, LPCSTR driver, LPCSTR device, LPCSTR port, const DEVMODEA* mode);
DDISIM_CALL(HDC, CreateDCW, LPCWSTR driver, LPCWSTR device, LPCWSTR port, const DEVMODEW* mode);
DDISIM_CALL(HDC, CreateICA, LPCSTR driver, LPCSTR device, LPCSTR port, const DEVMODEA* mode);
DDISIM_CALL(HDC, CreateICW, LPCWSTR driver, LPCWSTR device, LPCWSTR port, const DEVMODEW* mode);
DDISIM_CALL(HDC, CreateCompatibleDC, HDC hdc);
DDISIM_CALL(BOOL, DeleteDC, HDC hdc);
DDISIM_CALL(int, SaveDC, HDC hdc);
DDISIM_CALL(BOOL, RestoreDC, HDC hdc, int level);
DDISIM_CALL(int, GetDeviceCaps, HDC hdc, int index);
DDISIM_CALL(BOOL, GetDCOrgEx, HDC hdc, LPPOINT origin);
DDISIM_CALL(BOOL, GdiFlush, void);

/* Documents */
DDISIM_CALL(int, StartDocA, HDC hdc, const DOCINFOA* info);
DDISIM_CALL(int, StartDocW, HDC hdc, const DOCINFOW* info);
DDISIM_CALL(int, StartPage, HDC hdc);
DDISIM_CALL(int, EndPage, HDC hdc);
DDISIM_CALL(int, EndDoc, HDC hdc);
DDISIM_CALL(int, AbortDoc, HDC hdc);

/* Objects */
DDISIM_CALL(HGDIOBJ, GetStockObject, int index);
DDISIM_CALL(HGDIOBJ, SelectObject, HDC hdc, HGDIOBJ handle);
DDISIM_CALL(HGDIOBJ, GetCurrentObject, HDC hdc, UINT type);
DDISIM_CALL(BOOL, DeleteObject, HGDIOBJ handle);
DDISIM_CALL(DWORD, GetObjectType, HGDIOBJ handle);
DDISIM_CALL(int, GetObjectA, HANDLE handle, int size, LPVOID buffer);
DDISIM_CALL(int, GetObjectW, HANDLE handle, int size, LPVOID buffer);

/* Pens and brushes */
DDISIM_CALL(HPEN, CreatePen, int style, int width, COLORREF color);
DDISIM_CALL(HPEN, CreatePenIndirect, const LOGPEN* pen);
DDISIM_CALL(HPEN, ExtCreatePen, DWORD style, DWORD width, const LOGBRUSH* brush, DWORD count,
            const DWORD* lengths);
DDISIM_CALL(HBRUSH, CreateSolidBrush, COLORREF color);
DDISIM_CALL(HBRUSH, CreateHatchBrush, int hatch, COLORREF color);
DDISIM_CALL(HBRUSH, CreatePatternBrush, HBITMAP bitmap);
DDISIM_CALL(HBRUSH, CreateDIBPatternBrush, HGLOBAL packed, UINT usage);
DDISIM_CALL(HBRUSH, CreateDIBPatternBrushPt, const VOID* packed, UINT usage);
DDISIM_CALL(HBRUSH, CreateBrushIndirect, const LOGBRUSH* brush);

/* Bitmaps */
DDISIM_CALL(HBITMAP, CreateDIBSection, HDC hdc, const BITMAPINFO* info, UINT usage, VOID** bits,
            HANDLE section, DWORD offset);
DDISIM_CALL(HBITMAP, CreateBitmap, int width, int height, UINT planes, UINT depth,
            const VOID* bits);
DDISIM_CALL(HBITMAP, CreateBitmapIndirect, const BITMAP* bitmap);
DDISIM_CALL(HBITMAP, CreateCompatibleBitmap, HDC hdc, int width, int height);
DDISIM_CALL(LONG, GetBitmapBits, HBITMAP handle, LONG size, LPVOID bits);
DDISIM_CALL(LONG, SetBitmapBits, HBITMAP handle, DWORD size, const VOID* bits);
DDISIM_CALL(UINT, GetDIBColorTable, HDC hdc, UINT first, UINT count, RGBQUAD* colors);
DDISIM_CALL(UINT, SetDIBColorTable, HDC hdc, UINT first, UINT count, const RGBQUAD* colors);

/* Modes and colours */
DDISIM_CALL(int, SetROP2, HDC hdc, int mode);
DDISIM_CALL(int, GetROP2, HDC hdc);
DDISIM_CALL(int, SetBkMode, HDC hdc, int mode);
DDISIM_CALL(int, GetBkMode, HDC hdc);
DDISIM_CALL(int, SetPolyFillMode, HDC hdc, int mode);
DDISIM_CALL(int, GetPolyFillMode, HDC hdc);
DDISIM_CALL(int, SetArcDirection, HDC hdc, int mode);
DDISIM_CALL(int, GetArcDirection, HDC hdc);
DDISIM_CALL(int, SetGraphicsMode, HDC hdc, int mode);
DDISIM_CALL(int, GetGraphicsMode, HDC hdc);
DDISIM_CALL(COLORREF, SetBkColor, HDC hdc, COLORREF color);
DDISIM_CALL(COLORREF, GetBkColor, HDC hdc);
DDISIM_CALL(COLORREF, SetTextColor, HDC hdc, COLORREF color);
DDISIM_CALL(COLORREF, GetTextColor, HDC hdc);
DDISIM_CALL(COLORREF, SetDCPenColor, HDC hdc, COLORREF color);
DDISIM_CALL(COLORREF, GetDCPenColor, HDC hdc);
DDISIM_CALL(COLORREF, SetDCBrushColor, HDC hdc, COLORREF color);
DDISIM_CALL(COLORREF, GetDCBrushColor, HDC hdc);
DDISIM_CALL(BOOL, SetMiterLimit, HDC hdc, FLOAT limit, PFLOAT old);
DDISIM_CALL(BOOL, GetMiterLimit, HDC hdc, PFLOAT limit);
DDISIM_CALL(BOOL, SetBrushOrgEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, GetBrushOrgEx, HDC hdc, LPPOINT origin);
DDISIM_CALL(COLORREF, GetNearestColor, HDC hdc, COLORREF color);

/* Coordinates */
DDISIM_CALL(int, SetMapMode, HDC hdc, int mode);
DDISIM_CALL(int, GetMapMode, HDC hdc);
DDISIM_CALL(DWORD, SetLayout, HDC hdc, DWORD layout);
DDISIM_CALL(DWORD, GetLayout, HDC hdc);
DDISIM_CALL(BOOL, SetWindowOrgEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, OffsetWindowOrgEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, GetWindowOrgEx, HDC hdc, LPPOINT origin);
DDISIM_CALL(BOOL, SetWindowExtEx, HDC hdc, int x, int y, LPSIZE old);
DDISIM_CALL(BOOL, ScaleWindowExtEx, HDC hdc, int xTimes, int xOver, int yTimes, int yOver,
            LPSIZE old);
DDISIM_CALL(BOOL, GetWindowExtEx, HDC hdc, LPSIZE extent);
DDISIM_CALL(BOOL, SetViewportOrgEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, OffsetViewportOrgEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, GetViewportOrgEx, HDC hdc, LPPOINT origin);
DDISIM_CALL(BOOL, SetViewportExtEx, HDC hdc, int x, int y, LPSIZE old);
DDISIM_CALL(BOOL, ScaleViewportExtEx, HDC hdc, int xTimes, int xOver, int yTimes, int yOver,
            LPSIZE old);
DDISIM_CALL(BOOL, GetViewportExtEx, HDC hdc, LPSIZE extent);
DDISIM_CALL(BOOL, SetWorldTransform, HDC hdc, const XFORM* transform);
DDISIM_CALL(BOOL, ModifyWorldTransform, HDC hdc, const XFORM* transform, DWORD how);
DDISIM_CALL(BOOL, GetWorldTransform, HDC hdc, LPXFORM transform);
DDISIM_CALL(BOOL, CombineTransform, LPXFORM result, const XFORM* first, const XFORM* second);
DDISIM_CALL(BOOL, LPtoDP, HDC hdc, LPPOINT points, int count);
DDISIM_CALL(BOOL, DPtoLP, HDC hdc, LPPOINT points, int count);

/* Lines and curves */
DDISIM_CALL(BOOL, MoveToEx, HDC hdc, int x, int y, LPPOINT old);
DDISIM_CALL(BOOL, GetCurrentPositionEx, HDC hdc, LPPOINT position);
DDISIM_CALL(BOOL, LineTo, HDC hdc, int x, int y);
DDISIM_CALL(BOOL, Polyline, HDC hdc, const POINT* points, int count);
DDISIM_CALL(BOOL, PolylineTo, HDC hdc, const POINT* points, DWORD count);
DDISIM_CALL(BOOL, PolyPolyline, HDC hdc, const POINT* points, const DWORD* counts, DWORD figures);
DDISIM_CALL(BOOL, PolyBezier, HDC hdc, const POINT* points, DWORD count);
DDISIM_CALL(BOOL, PolyBezierTo, HDC hdc, const POINT* points, DWORD count);
DDISIM_CALL(BOOL, PolyDraw, HDC hdc, const POINT* points, const BYTE* types, int count);
DDISIM_CALL(BOOL, Arc, HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart,
            int xEnd, int yEnd);
DDISIM_CALL(BOOL, ArcTo, HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart,
            int xEnd, int yEnd);
DDISIM_CALL(BOOL, AngleArc, HDC hdc, int x, int y, DWORD radius, FLOAT start, FLOAT sweep);
DDISIM_CALL(BOOL, LineDDA, int xStart, int yStart, int xEnd, int yEnd, LINEDDAPROC visit,
            LPARAM data);

/* Filled shapes and pixels */
DDISIM_CALL(BOOL, Rectangle, HDC hdc, int left, int top, int right, int bottom);
DDISIM_CALL(BOOL, RoundRect, HDC hdc, int left, int top, int right, int bottom, int width,
            int height);
DDISIM_CALL(BOOL, Ellipse, HDC hdc, int left, int top, int right, int bottom);
DDISIM_CALL(BOOL, Chord, HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart,
            int xEnd, int yEnd);
DDISIM_CALL(BOOL, Pie, HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart,
            int xEnd, int yEnd);
DDISIM_CALL(BOOL, Polygon, HDC hdc, const POINT* points, int count);
DDISIM_CALL(BOOL, PolyPolygon, HDC hdc, const POINT* points, const INT* counts, int figures);
DDISIM_CALL(BOOL, PatBlt, HDC hdc, int x, int y, int width, int height, DWORD rop);
DDISIM_CALL(COLORREF, SetPixel, HDC hdc, int x, int y, COLORREF color);
DDISIM_CALL(BOOL, SetPixelV, HDC hdc, int x, int y, COLORREF color);
DDISIM_CALL(COLORREF, GetPixel, HDC hdc, int x, int y);

/* Paths */
DDISIM_CALL(BOOL, BeginPath, HDC hdc);
DDISIM_CALL(BOOL, EndPath, HDC hdc);
DDISIM_CALL(BOOL, AbortPath, HDC hdc);
DDISIM_CALL(BOOL, CloseFigure, HDC hdc);
DDISIM_CALL(BOOL, FlattenPath, HDC hdc);
DDISIM_CALL(BOOL, WidenPath, HDC hdc);
DDISIM_CALL(BOOL, StrokePath, HDC hdc);
DDISIM_CALL(BOOL, FillPath, HDC hdc);
DDISIM_CALL(BOOL, StrokeAndFillPath, HDC hdc);
DDISIM_CALL(int, GetPath, HDC hdc, LPPOINT points, LPBYTE types, int room);
DDISIM_CALL(HRGN, PathToRegion, HDC hdc);

/* Regions */
DDISIM_CALL(HRGN, CreateRectRgn, int left, int top, int right, int bottom);
DDISIM_CALL(HRGN, CreateRectRgnIndirect, const RECT* rect);
DDISIM_CALL(HRGN, CreateRoundRectRgn, int left, int top, int right, int bottom, int width,
            int height);
DDISIM_CALL(HRGN, CreateEllipticRgn, int left, int top, int right, int bottom);
DDISIM_CALL(HRGN, CreateEllipticRgnIndirect, const RECT* rect);
DDISIM_CALL(HRGN, CreatePolygonRgn, const POINT* points, int count, int mode);
DDISIM_CALL(HRGN, CreatePolyPolygonRgn, const POINT* points, const INT* counts, int figures,
            int mode);
DDISIM_CALL(HRGN, ExtCreateRegion, const XFORM* transform, DWORD size, const RGNDATA* data);
DDISIM_CALL(BOOL, SetRectRgn, HRGN region, int left, int top, int right, int bottom);
DDISIM_CALL(int, CombineRgn, HRGN region, HRGN a, HRGN b, int mode);
DDISIM_CALL(int, OffsetRgn, HRGN region, int x, int y);
DDISIM_CALL(BOOL, EqualRgn, HRGN a, HRGN b);
DDISIM_CALL(int, GetRgnBox, HRGN region, LPRECT box);
DDISIM_CALL(DWORD, GetRegionData, HRGN region, DWORD size, LPRGNDATA data);
DDISIM_CALL(BOOL, PtInRegion, HRGN region, int x, int y);
DDISIM_CALL(BOOL, RectInRegion, HRGN region, const RECT* rect);
DDISIM_CALL(BOOL, FillRgn, HDC hdc, HRGN region, HBRUSH brush);
DDISIM_CALL(BOOL, FrameRgn, HDC hdc, HRGN region, HBRUSH brush, int width, int height);
DDISIM_CALL(BOOL, InvertRgn, HDC hdc, HRGN region);
DDISIM_CALL(BOOL, PaintRgn, HDC hdc, HRGN region);

/* Clipping */
DDISIM_CALL(int, SelectClipRgn, HDC hdc, HRGN region);
DDISIM_CALL(int, ExtSelectClipRgn, HDC hdc, HRGN region, int mode);
DDISIM_CALL(BOOL, SelectClipPath, HDC hdc, int mode);
DDISIM_CALL(int, IntersectClipRect, HDC hdc, int left, int top, int right, int bottom);
DDISIM_CALL(int, ExcludeClipRect, HDC hdc, int left, int top, int right, int bottom);
DDISIM_CALL(int, OffsetClipRgn, HDC hdc, int x, int y);
DDISIM_CALL(int, SetMetaRgn, HDC hdc);
DDISIM_CALL(int, GetClipRgn, HDC hdc, HRGN region);
DDISIM_CALL(int, GetMetaRgn, HDC hdc, HRGN region);
DDISIM_CALL(int, GetRandomRgn, HDC hdc, HRGN region, INT which);
DDISIM_CALL(int, GetClipBox, HDC hdc, LPRECT box);
DDISIM_CALL(BOOL, PtVisible, HDC hdc, int x, int y);
DDISIM_CALL(BOOL, RectVisible, HDC hdc, const RECT* rect);

#endif
