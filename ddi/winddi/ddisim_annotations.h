/* Calling conventions and SAL annotations. They change only a 32-bit DLL's code. */
#ifndef DDISIM_ANNOTATIONS_H
#define DDISIM_ANNOTATIONS_H

#define FORCEINLINE __forceinline
#ifndef _MSC_VER
#define __forceinline inline __attribute__((always_inline))
#define __int64 long long
#endif
#ifndef _WIN32
#define __stdcall
#define __cdecl
#define __fastcall
#endif

#define APIENTRY __stdcall
#define WINAPI __stdcall
#define CALLBACK __stdcall
#define NTAPI __stdcall
#define FASTCALL __fastcall
#define CDECL __cdecl
#define FAR
#define NEAR
#define UNALIGNED
#define IN
#define OUT
#define OPTIONAL
#define _In_
#define _In_opt_
#define _In_z_
#define _In_opt_z_
#define _Out_
#define _Out_opt_
#define _Inout_
#define _Inout_opt_
#define _Outptr_
#define _Reserved_
#define _Check_return_
#define _Must_inspect_result_
#define _Ret_maybenull_
#define _Printf_format_string_
#define _Post_invalid_
#define _Post_ptr_invalid_
#define _Use_decl_annotations_

#define _In_reads_(...)
#define _In_reads_opt_(...)
#define _In_reads_bytes_(...)
#define _In_reads_bytes_opt_(...)
#define _In_count_(...)
#define _In_bytecount_(...)
#define _In_opt_bytecount_(...)
#define _Out_writes_(...)
#define _Out_writes_opt_(...)
#define _Out_writes_bytes_(...)
#define _Out_writes_bytes_opt_(...)
#define _Out_writes_to_(...)
#define _Out_writes_bytes_to_(...)
#define _Out_cap_(...)
#define _Out_bytecap_(...)
#define _Out_opt_bytecap_(...)
#define _Inout_updates_(...)
#define _Inout_updates_opt_(...)
#define _Inout_updates_bytes_(...)
#define _Inout_updates_bytes_opt_(...)
#define _In_range_(...)
#define _Field_size_(...)
#define _Field_size_bytes_(...)
#define _Success_(...)
#define _When_(...)
#define _Analysis_assume_(...)

/* The older spelling is for C alone: the C++ library uses these names itself. */
#ifndef __cplusplus
#define __in
#define __in_opt
#define __out
#define __out_opt
#define __inout
#define __inout_opt
#define __in_bcount(...)
#define __in_ecount(...)
#define __out_bcount(...)
#define __out_ecount(...)
#endif

#endif
