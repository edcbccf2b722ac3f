/* The bridge under Emscripten, where the library is an import and simply calls back. */
#include <emscripten.h>

static double mail[MAIL_LENGTH];

double quadrature_d01_answer(double *mail);

EMSCRIPTEN_KEEPALIVE void quadrature_d01_serve(void) {
  mail[MAIL_VALUE] = serve(mail);
}

static void print(int unit, const char *line) {
  fflush(stdout);
  print_on_stream(unit, line);
}

static double call(const Call *call) {
  post(mail, call);
  return quadrature_d01_answer(mail);
}
