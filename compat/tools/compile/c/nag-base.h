/* What programs expect of NAG's headers beside the functions. Written for quadrature-d01. */
#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef QUADRATURE_D01_INT64
typedef __INT64_TYPE__ Integer;
#define NAG_IFMT NAG_INT64_FORMAT
#define NAG_SYMBOL(name) __asm__("quadrature_64_" name)
#else
typedef int Integer;
#define NAG_IFMT "d"
#define NAG_SYMBOL(name) __asm__(name)
#endif
#ifdef __LP64__
#define NAG_INT64_FORMAT "ld"
#else
#define NAG_INT64_FORMAT "lld"
#endif

#ifdef __cplusplus
/* Any procedure that is passed to a Fortran routine. It travels as a plain pointer does. */
extern "C++" {
struct Nag_Procedure {
  template <class Procedure> Nag_Procedure(Procedure *given) : address((void (*)())given) {}
  /* A selector, whose name the program may have overloaded. */
  Nag_Procedure(void (*given)(const volatile double *, const volatile double *, const volatile Integer *,
                              const volatile Integer *, volatile double *, volatile double *, volatile Integer *))
      : address((void (*)())given) {}
  void (*address)();
};
}
#else
/* Before C23, an empty list of parameters agrees with any declaration that the program has. */
#if __STDC_VERSION__ > 201710L && (__GNUC__ > 12 || __clang_major__ > 14)
#define NAG_UNCHECKED(list) list
#else
#define NAG_UNCHECKED(list) ()
#endif
/* -pedantic objects to a second declaration beside one with transparent unions. */
#ifdef QUADRATURE_D01_PEDANTIC
#define NAG_CHECKED NAG_UNCHECKED
#else
#define NAG_CHECKED(list) list
#endif
#endif

typedef void *Pointer;
typedef int Nag_Boolean;
#define Nag_TRUE 1
#define Nag_FALSE 0
typedef Nag_Boolean Boolean;
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

typedef struct {
  int code;
  Nag_Boolean print;
  char message[NAG_ERROR_BUF_LEN];
  void (*handler)(const char *message, int code, const char *name);
  Integer errnum, iflag, ival;
} NagError;

typedef struct {
  Pointer p;
} Nag_User;

typedef struct {
  Pointer p;
  double *user;
  Integer *iuser;
  Integer flag;
} Nag_Comm;

#define NAG_CALL
#define NAGERR_DEFAULT ((NagError *)0)
#define NAGUSER_DEFAULT ((Nag_User *)0)
#define NAGCOMM_NULL ((Nag_Comm *)0)
#define NULLFN 0
#define INIT_FAIL(fail) ((void)memset(&(fail), 0, sizeof(NagError)))
#define SET_FAIL(fail) (INIT_FAIL(fail), (void)((fail).print = Nag_TRUE))
#define NAG_ALLOC(n, type) ((type *)malloc((size_t)((n) > 0 ? (n) : 1) * sizeof(type)))
#define NAG_REALLOC(p, n, type) ((type *)realloc(p, (size_t)((n) > 0 ? (n) : 1) * sizeof(type)))
#define NAG_FREE(p) ((void)(free(p), (p) = 0))
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#endif
#define Vprintf (void)printf
#define Vfprintf (void)fprintf
#define Vsprintf (void)sprintf
#define Vscanf (void)!scanf

#define X01AAC 3.14159265358979323846
#define nag_pi X01AAC
#define nag_math_pi X01AAC
#define X02AJC (DBL_EPSILON / 2)
#define nag_machine_precision X02AJC
#define X02AMC 2.2250738585072019e-308
#define nag_real_safe_small_number X02AMC
#define nag_machine_real_safe X02AMC
