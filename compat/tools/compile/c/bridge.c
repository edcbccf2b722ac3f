/* The part of the bridge that every host has: the mail, and the library's requests.
   compat/tools/native/protocol.ts explains both. A host's file follows this, and then the routines. */
#define _GNU_SOURCE
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORD(pointer) ((double)(uintptr_t)(pointer))
#define POINTER(word) ((void *)(uintptr_t)(word))

typedef void (*Function)(void);
typedef void (*Caller)(Function, double *row);

static double mail[MAIL_LENGTH];
static double *const words = mail + MAIL_WORDS;

static double serve_for_host(int request);
static void print(int unit, const char *line);

static void invoke(Caller caller, Function f, double *row, int count, int stride) {
  for (; count > 0; count--, row += stride) {
    caller(f, row);
    if (!isfinite(row[0])) break;
  }
}

static double serve(void) {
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
    ((void (*)(const char *, int, const char *))POINTER(words[0]))(POINTER(words[2]), words[3], POINTER(words[1]));
    return 0;
  case REQUESTS_FAIL:
    exit(1);
  default:
    return serve_for_host(mail[MAIL_KIND]);
  }
}

static void print_on_stream(int unit, const char *line) {
  FILE *stream = unit == 6 ? stdout : stderr;
  fprintf(stream, "%s\n", line);
  fflush(stream);
}

static void post(const char *name, const double *given, size_t bytes) {
  mail[MAIL_VALUE] = WORD(name);
  memcpy(words, given, bytes);
}
