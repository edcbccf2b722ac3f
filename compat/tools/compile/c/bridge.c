/* The part of the bridge that every host has: a call, and the library's requests.
   compat/tools/native/protocol.ts explains both. A host's files follow this, and then the routines. */
#define _GNU_SOURCE
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if !defined(__GLIBC__) && !defined(__EMSCRIPTEN__)
#error "quadrature-d01: this compiler does not link the GNU C library, which the bridge needs. musl is not supported."
#endif

#define WORD(pointer) ((double)(uintptr_t)(pointer))
#define POINTER(word) ((void *)(uintptr_t)(word))

typedef void (*Function)(void);
typedef void (*Caller)(Function, double *row);
typedef void (*Handler)(const char *message, int code, const char *name);

/* Some of the program's memory. */
typedef struct {
  const void *start;
  size_t bytes;
} Stretch;

typedef struct {
  const char *name;
  const double *words;
  size_t bytes;
  /* What the library is sure to read. */
  const Stretch *shown;
  size_t stretches;
} Call;

static void print(int unit, const char *line);

static size_t at_most(size_t most, size_t bytes) {
  return bytes < most ? bytes : most;
}

static void invoke(Caller caller, Function f, double *row, int count, int stride) {
  for (; count > 0; count--, row += stride) {
    caller(f, row);
    if (!isfinite(row[0]))
      break;
  }
}

/* Serves a request that all hosts have. A callback may call again, and so overwrite the mail. */
static double serve(const double *mail) {
  const double *words = mail + MAIL_WORDS;
  switch ((int)mail[MAIL_KIND]) {
  case REQUESTS_INVOKE:
    invoke((Caller)POINTER(words[0]), (Function)POINTER(words[1]), POINTER(words[2]), words[3], words[4]);
    return 0;
  case REQUESTS_ALLOCATE:
    return WORD(malloc(words[0]));
  case REQUESTS_RELEASE:
    free(POINTER(words[0]));
    return 0;
  case REQUESTS_PRINT:
    print(words[0], POINTER(words[1]));
    return 0;
  case REQUESTS_HANDLE:
    ((Handler)POINTER(words[0]))(POINTER(words[2]), words[3], POINTER(words[1]));
    return 0;
  default:
    exit(1);
  }
}

static void print_on_stream(int unit, const char *line) {
  FILE *stream = unit == 6 ? stdout : stderr;
  fprintf(stream, "%s\n", line);
  fflush(stream);
}

static void post(double *mail, const Call *call) {
  mail[MAIL_VALUE] = WORD(call->name);
  memcpy(mail + MAIL_WORDS, call->words, call->bytes);
}
