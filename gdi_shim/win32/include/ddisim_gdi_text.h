/* Fonts and text. Include <windows.h>. */
#ifndef DDISIM_GDI_TEXT_H
#define DDISIM_GDI_TEXT_H

#include "ddisim_gdi_types.h"

DECLARE_HANDLE(HFONT);

#define OEM_FIXED_FONT 10
#define ANSI_FIXED_FONT 11
#define ANSI_VAR_FONT 12
#define SYSTEM_FONT 13
#define DEVICE_DEFAULT_FONT 14
#define SYSTEM_FIXED_FONT 16
#define DEFAULT_GUI_FONT 17

#define FW_THIN 100
#define FW_EXTRALIGHT 200
#define FW_LIGHT 300
#define FW_REGULAR 400
#define FW_MEDIUM 500
#define FW_SEMIBOLD 600
#define FW_DEMIBOLD 600
#define FW_EXTRABOLD 800
#define FW_HEAVY 900
#define FW_BLACK 900

#define DEFAULT_CHARSET 1
#define SYMBOL_CHARSET 2
#define MAC_CHARSET 77
#define SHIFTJIS_CHARSET 128
#define HANGUL_CHARSET 129
#define GB2312_CHARSET 134
#define CHINESEBIG5_CHARSET 136
#define GREEK_CHARSET 161
#define TURKISH_CHARSET 162
#define VIETNAMESE_CHARSET 163
#define HEBREW_CHARSET 177
#define ARABIC_CHARSET 178
#define BALTIC_CHARSET 186
#define RUSSIAN_CHARSET 204
#define THAI_CHARSET 222
#define EASTEUROPE_CHARSET 238
#define OEM_CHARSET 255

#define OUT_STRING_PRECIS 1
#define OUT_CHARACTER_PRECIS 2
#define OUT_STROKE_PRECIS 3
#define OUT_TT_PRECIS 4
#define OUT_DEVICE_PRECIS 5
#define OUT_RASTER_PRECIS 6
#define OUT_TT_ONLY_PRECIS 7
#define OUT_OUTLINE_PRECIS 8
#define CLIP_CHARACTER_PRECIS 1
#define CLIP_LH_ANGLES 0x10
#define DRAFT_QUALITY 1
#define NONANTIALIASED_QUALITY 3
#define ANTIALIASED_QUALITY 4
#define CLEARTYPE_QUALITY 5
#define FF_ROMAN 0x10
#define FF_SWISS 0x20
#define FF_MODERN 0x30
#define FF_SCRIPT 0x40
#define FF_DECORATIVE 0x50
#define TMPF_FIXED_PITCH 1
#define TMPF_VECTOR 2
#define TMPF_TRUETYPE 4

#define TA_NOUPDATECP 0
#define TA_UPDATECP 1
#define TA_LEFT 0
#define TA_RIGHT 2
#define TA_CENTER 6
#define TA_TOP 0
#define TA_BOTTOM 8
#define TA_BASELINE 24

#define ETO_OPAQUE 2
#define ETO_CLIPPED 4
#define ETO_GLYPH_INDEX 0x10
#define ETO_PDY 0x2000

#define DT_TOP 0
#define DT_LEFT 0
#define DT_CENTER 1
#define DT_RIGHT 2
#define DT_VCENTER 4
#define DT_BOTTOM 8
#define DT_WORDBREAK 0x10
#define DT_SINGLELINE 0x20
#define DT_EXPANDTABS 0x40
#define DT_TABSTOP 0x80
#define DT_NOCLIP 0x100
#define DT_EXTERNALLEADING 0x200
#define DT_CALCRECT 0x400
#define DT_NOPREFIX 0x800
#define DT_END_ELLIPSIS 0x8000

typedef struct tagLOGFONTA {
    LONG lfHeight;
    LONG lfWidth;
    LONG lfEscapement;
    LONG lfOrientation;
    LONG lfWeight;
    BYTE lfItalic;
    BYTE lfUnderline;
    BYTE lfStrikeOut;
    BYTE lfCharSet;
    BYTE lfOutPrecision;
    BYTE lfClipPrecision;
    BYTE lfQuality;
    BYTE lfPitchAndFamily;
    CHAR lfFaceName[LF_FACESIZE];
} LOGFONTA, *PLOGFONTA, *LPLOGFONTA;

typedef struct tagTEXTMETRICA {
    LONG tmHeight;
    LONG tmAscent;
    LONG tmDescent;
    LONG tmInternalLeading;
    LONG tmExternalLeading;
    LONG tmAveCharWidth;
    LONG tmMaxCharWidth;
    LONG tmWeight;
    LONG tmOverhang;
    LONG tmDigitizedAspectX;
    LONG tmDigitizedAspectY;
    BYTE tmFirstChar;
    BYTE tmLastChar;
    BYTE tmDefaultChar;
    BYTE tmBreakChar;
    BYTE tmItalic;
    BYTE tmUnderlined;
    BYTE tmStruckOut;
    BYTE tmPitchAndFamily;
    BYTE tmCharSet;
} TEXTMETRICA, *PTEXTMETRICA, *LPTEXTMETRICA;

typedef struct tagTEXTMETRICW {
    LONG tmHeight;
    LONG tmAscent;
    LONG tmDescent;
    LONG tmInternalLeading;
    LONG tmExternalLeading;
    LONG tmAveCharWidth;
    LONG tmMaxCharWidth;
    LONG tmWeight;
    LONG tmOverhang;
    LONG tmDigitizedAspectX;
    LONG tmDigitizedAspectY;
    WCHAR tmFirstChar;
    WCHAR tmLastChar;
    WCHAR tmDefaultChar;
    WCHAR tmBreakChar;
    BYTE tmItalic;
    BYTE tmUnderlined;
    BYTE tmStruckOut;
    BYTE tmPitchAndFamily;
    BYTE tmCharSet;
} TEXTMETRICW, *PTEXTMETRICW, *LPTEXTMETRICW;

typedef DDISIM_A_OR_W(LOGFONT) LOGFONT, *PLOGFONT, *LPLOGFONT;
typedef DDISIM_A_OR_W(TEXTMETRIC) TEXTMETRIC, *PTEXTMETRIC, *LPTEXTMETRIC;

#define CreateFont DDISIM_A_OR_W(CreateFont)
#define CreateFontIndirect DDISIM_A_OR_W(CreateFontIndirect)
#define TextOut DDISIM_A_OR_W(TextOut)
#define ExtTextOut DDISIM_A_OR_W(ExtTextOut)
#define DrawText DDISIM_A_OR_W(DrawText)
#define GetTextMetrics DDISIM_A_OR_W(GetTextMetrics)
#define GetTextFace DDISIM_A_OR_W(GetTextFace)
#define GetTextExtentPoint DDISIM_A_OR_W(GetTextExtentPoint)
#define GetTextExtentPoint32 DDISIM_A_OR_W(GetTextExtentPoint32)
#define GetTextExtentExPoint DDISIM_A_OR_W(GetTextExtentExPoint)

DDISIM_CALL(HFONT, CreateFontA, int height, int width, int escapement, int orientation, int weight,
            DWORD italic, DWORD underline, DWORD strikeOut, DWORD charSet, DWORD outPrecision,
            DWORD clipPrecision, DWORD quality, DWORD pitchAndFamily, LPCSTR face);
DDISIM_CALL(HFONT, CreateFontW, int height, int width, int escapement, int orientation, int weight,
            DWORD italic, DWORD underline, DWORD strikeOut, DWORD charSet, DWORD outPrecision,
            DWORD clipPrecision, DWORD quality, DWORD pitchAndFamily, LPCWSTR face);
DDISIM_CALL(HFONT, CreateFontIndirectA, const LOGFONTA* font);
DDISIM_CALL(HFONT, CreateFontIndirectW, const LOGFONTW* font);

DDISIM_SPARE(UINT, SetTextAlign, (HDC hdc, UINT align), (hdc, align));
DDISIM_CALL(UINT, GetTextAlign, HDC hdc);
DDISIM_CALL(int, SetTextCharacterExtra, HDC hdc, int extra);
DDISIM_CALL(int, GetTextCharacterExtra, HDC hdc);
DDISIM_CALL(BOOL, SetTextJustification, HDC hdc, int extra, int breaks);

DDISIM_SPARE(BOOL, TextOutA, (HDC hdc, int x, int y, LPCSTR text, int length),
             (hdc, x, y, text, length));
DDISIM_SPARE(BOOL, TextOutW, (HDC hdc, int x, int y, LPCWSTR text, int length),
             (hdc, x, y, text, length));
DDISIM_SPARE(BOOL, ExtTextOutA,
             (HDC hdc, int x, int y, UINT options, const RECT* rect, LPCSTR text, UINT length,
              const INT* advances),
             (hdc, x, y, options, rect, text, length, advances));
DDISIM_SPARE(BOOL, ExtTextOutW,
             (HDC hdc, int x, int y, UINT options, const RECT* rect, LPCWSTR text, UINT length,
              const INT* advances),
             (hdc, x, y, options, rect, text, length, advances));
DDISIM_SPARE(int, DrawTextA, (HDC hdc, LPCSTR text, int length, LPRECT rect, UINT format),
             (hdc, text, length, rect, format));
DDISIM_SPARE(int, DrawTextW, (HDC hdc, LPCWSTR text, int length, LPRECT rect, UINT format),
             (hdc, text, length, rect, format));

DDISIM_CALL(BOOL, GetTextMetricsA, HDC hdc, LPTEXTMETRICA metrics);
DDISIM_CALL(BOOL, GetTextMetricsW, HDC hdc, LPTEXTMETRICW metrics);
DDISIM_CALL(int, GetTextFaceA, HDC hdc, int room, LPSTR face);
DDISIM_CALL(int, GetTextFaceW, HDC hdc, int room, LPWSTR face);
DDISIM_CALL(BOOL, GetTextExtentPointA, HDC hdc, LPCSTR text, int length, LPSIZE size);
DDISIM_CALL(BOOL, GetTextExtentPointW, HDC hdc, LPCWSTR text, int length, LPSIZE size);
DDISIM_CALL(BOOL, GetTextExtentPoint32A, HDC hdc, LPCSTR text, int length, LPSIZE size);
DDISIM_CALL(BOOL, GetTextExtentPoint32W, HDC hdc, LPCWSTR text, int length, LPSIZE size);
DDISIM_CALL(BOOL, GetTextExtentExPointA, HDC hdc, LPCSTR text, int length, int room, LPINT fitting,
            LPINT extents, LPSIZE size);
DDISIM_CALL(BOOL, GetTextExtentExPointW, HDC hdc, LPCWSTR text, int length, int room, LPINT fitting,
            LPINT extents, LPSIZE size);

#endif
