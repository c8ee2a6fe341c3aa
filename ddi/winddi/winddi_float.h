/* Part of <winddi.h>: arithmetic on a FLOATOBJ, which is a plain float but on 32-bit x86. */
#ifndef DDISIM_WINDDI_FLOAT_H
#define DDISIM_WINDDI_FLOAT_H

#include "winddi_objects.h"

#ifdef __i386__

VOID APIENTRY FLOATOBJ_SetFloat(PFLOATOBJ pf, FLOATL f);
VOID APIENTRY FLOATOBJ_SetLong(PFLOATOBJ pf, LONG l);
VOID APIENTRY FLOATOBJ_AddFloat(PFLOATOBJ pf, FLOATL f);
VOID APIENTRY FLOATOBJ_AddLong(PFLOATOBJ pf, LONG l);
VOID APIENTRY FLOATOBJ_Add(PFLOATOBJ pf, PFLOATOBJ pf1);
VOID APIENTRY FLOATOBJ_SubFloat(PFLOATOBJ pf, FLOATL f);
VOID APIENTRY FLOATOBJ_SubLong(PFLOATOBJ pf, LONG l);
VOID APIENTRY FLOATOBJ_Sub(PFLOATOBJ pf, PFLOATOBJ pf1);
VOID APIENTRY FLOATOBJ_MulFloat(PFLOATOBJ pf, FLOATL f);
VOID APIENTRY FLOATOBJ_MulLong(PFLOATOBJ pf, LONG l);
VOID APIENTRY FLOATOBJ_Mul(PFLOATOBJ pf, PFLOATOBJ pf1);
VOID APIENTRY FLOATOBJ_DivFloat(PFLOATOBJ pf, FLOATL f);
VOID APIENTRY FLOATOBJ_DivLong(PFLOATOBJ pf, LONG l);
VOID APIENTRY FLOATOBJ_Div(PFLOATOBJ pf, PFLOATOBJ pf1);
VOID APIENTRY FLOATOBJ_Neg(PFLOATOBJ pf);
LONG APIENTRY FLOATOBJ_GetFloat(PFLOATOBJ pf);
LONG APIENTRY FLOATOBJ_GetLong(PFLOATOBJ pf);
BOOL APIENTRY FLOATOBJ_Equal(PFLOATOBJ pf, PFLOATOBJ pf1);
BOOL APIENTRY FLOATOBJ_EqualLong(PFLOATOBJ pf, LONG l);
BOOL APIENTRY FLOATOBJ_LessThan(PFLOATOBJ pf, PFLOATOBJ pf1);
BOOL APIENTRY FLOATOBJ_LessThanLong(PFLOATOBJ pf, LONG l);
BOOL APIENTRY FLOATOBJ_GreaterThan(PFLOATOBJ pf, PFLOATOBJ pf1);
BOOL APIENTRY FLOATOBJ_GreaterThanLong(PFLOATOBJ pf, LONG l);

#else

#define FLOATOBJ_SetFloat(target, value) ((void)(*(target) = (value)))
#define FLOATOBJ_AddFloat(target, value) ((void)(*(target) += (value)))
#define FLOATOBJ_SubFloat(target, value) ((void)(*(target) -= (value)))
#define FLOATOBJ_MulFloat(target, value) ((void)(*(target) *= (value)))
#define FLOATOBJ_DivFloat(target, value) ((void)(*(target) /= (value)))

#define FLOATOBJ_SetLong(target, value) FLOATOBJ_SetFloat(target, (FLOAT)(value))
#define FLOATOBJ_AddLong(target, value) FLOATOBJ_AddFloat(target, (FLOAT)(value))
#define FLOATOBJ_SubLong(target, value) FLOATOBJ_SubFloat(target, (FLOAT)(value))
#define FLOATOBJ_MulLong(target, value) FLOATOBJ_MulFloat(target, (FLOAT)(value))
#define FLOATOBJ_DivLong(target, value) FLOATOBJ_DivFloat(target, (FLOAT)(value))

#define FLOATOBJ_Add(target, other) FLOATOBJ_AddFloat(target, *(other))
#define FLOATOBJ_Sub(target, other) FLOATOBJ_SubFloat(target, *(other))
#define FLOATOBJ_Mul(target, other) FLOATOBJ_MulFloat(target, *(other))
#define FLOATOBJ_Div(target, other) FLOATOBJ_DivFloat(target, *(other))
#define FLOATOBJ_Neg(target) FLOATOBJ_MulLong(target, -1)

#define FLOATOBJ_GetLong(source) ((LONG)(source)[0])
/* The float's bits. */
#define FLOATOBJ_GetFloat(source) ((ULONG)((const FLOAT_LONG*)(source))->l)

#define FLOATOBJ_Equal(left, right) ((left)[0] == (right)[0])
#define FLOATOBJ_LessThan(left, right) ((left)[0] < (right)[0])
#define FLOATOBJ_GreaterThan(left, right) FLOATOBJ_LessThan(right, left)
#define FLOATOBJ_EqualLong(left, value) ((left)[0] == (FLOAT)(value))
#define FLOATOBJ_LessThanLong(left, value) ((left)[0] < (FLOAT)(value))
#define FLOATOBJ_GreaterThanLong(left, value) ((left)[0] > (FLOAT)(value))

#endif

#endif
