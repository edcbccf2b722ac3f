/* The bridge under Emscripten, where the library is an import and simply calls back. */
#include <emscripten.h>

#define EXPORTED(name) name

double quadrature_d01_answer(double *mail);

EMSCRIPTEN_KEEPALIVE void quadrature_d01_serve(void) { mail[MAIL_VALUE] = serve(); }

static double serve_for_host(int request) { return 0; }

static void print(int unit, const char *line) {
  fflush(stdout);
  print_on_stream(unit, line);
}

static double call(const char *name, const double *given, size_t bytes) {
  post(name, given, bytes);
  return quadrature_d01_answer(mail);
}
