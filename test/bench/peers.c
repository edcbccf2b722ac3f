/* The native peers, GSL and hcubature. `peers CASE` prints nanoseconds for a call, evaluations and
   the result. The cases are those of problems.js, and the timing is that of timing.js. */
#include <cubature.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { LIMIT = 200, ROUNDS = 15, BOX_POINTS = 50000 };
static const double EPSREL = 1e-9, BATCH_NS = 4e6;

static double smooth(double x, void *p) { return 4 / (1 + x * x); }
static double peak(double x, void *p) { return 1 / ((x - 0.3) * (x - 0.3) + 1e-6); }
static double algebraic(double x, void *p) { return 1 / sqrt(x); }
static double logarithmic(double x, void *p) { return log(x); }
static double manual(double x, void *p) { return x * sin(30 * x) / sqrt(1 - x * x / (4 * M_PI * M_PI)); }
static double slow_decay(double x, void *p) { return 1 / ((x + 1) * sqrt(x)); }
static double bell(double x, void *p) { return exp(-x * x); }
static double cosine(double x, void *p) { return cos(10 * M_PI * x); }
static double sine(double x, void *p) { return sin(10 * x); }

static long evaluations;

static int ridge(unsigned n, const double *x, void *p, unsigned m, double *value) {
  double sum = 1;
  for (unsigned j = 0; j < n; j++) sum += 25 * (x[j] - 0.3) * (x[j] - 0.3);
  *value = 1 / sum;
  evaluations++;
  return 0;
}

enum method { QAGS, QAGIU, QAWS, FIXED, BOX };

static const struct problem {
  const char *name;
  enum method method;
  double (*f)(double, void *);
  double b, exponent;
  int log_at_a, dimensions;
} PROBLEMS[] = {
    {"smooth", QAGS, smooth, 1},
    {"peak", QAGS, peak, 1},
    {"algebraic", QAGS, algebraic, 1},
    {"logarithmic", QAGS, logarithmic, 1},
    {"manual", QAGS, manual, 2 * M_PI},
    {"slow decay", QAGIU, slow_decay},
    {"bell", QAGIU, bell},
    {"log weight", QAWS, cosine, 1, 0, 1},
    {"algebraic weight", QAWS, sine, 1, -0.5, 0},
    {"fixed smooth", FIXED, smooth, 1},
    {"box 2", BOX, .dimensions = 2},
    {"box 4", BOX, .dimensions = 4},
    {"box 6", BOX, .dimensions = 6},
};

static gsl_integration_workspace *workspace;
static gsl_integration_qaws_table *moments;
static gsl_integration_glfixed_table *legendre;

static double solve(const struct problem *p, gsl_function *f) {
  double result, error;
  switch (p->method) {
  case QAGS:
    gsl_integration_qags(f, 0, p->b, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAGIU:
    gsl_integration_qagiu(f, 0, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAWS:
    gsl_integration_qaws_table_set(moments, p->exponent, p->exponent, p->log_at_a, 0);
    gsl_integration_qaws(f, 0, p->b, moments, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case BOX: {
    static const double lower[6] = {0}, upper[6] = {1, 1, 1, 1, 1, 1};
    hcubature(1, ridge, NULL, p->dimensions, lower, upper, BOX_POINTS, 0, 1e-14, ERROR_INDIVIDUAL,
              &result, &error);
    return result;
  }
  default:
    return gsl_integration_glfixed(f, 0, p->b, legendre);
  }
}

static double counted(double x, void *p) {
  evaluations++;
  return ((const struct problem *)p)->f(x, NULL);
}

static double batch_ns(const struct problem *p, long calls) {
  static volatile double sink;
  gsl_function f = {p->f, NULL};
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  for (long i = 0; i < calls; i++) sink = solve(p, &f);
  clock_gettime(CLOCK_MONOTONIC, &to);
  return 1e9 * (to.tv_sec - from.tv_sec) + (to.tv_nsec - from.tv_nsec);
}

int main(int argc, char **argv) {
  gsl_set_error_handler_off();
  workspace = gsl_integration_workspace_alloc(LIMIT);
  moments = gsl_integration_qaws_table_alloc(0, 0, 0, 0);
  legendre = gsl_integration_glfixed_table_alloc(32);
  for (size_t k = 0; argc == 2 && k < sizeof PROBLEMS / sizeof *PROBLEMS; k++) {
    const struct problem *p = &PROBLEMS[k];
    if (strcmp(p->name, argv[1]) != 0) continue;
    long calls = 1;
    while (batch_ns(p, calls) < BATCH_NS) calls *= 2;
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) best = fmin(best, batch_ns(p, calls) / calls);
    evaluations = 0;
    gsl_function f = {counted, (void *)p};
    double result = solve(p, &f);
    printf("%f %ld %.17g\n", best, evaluations, result);
    return 0;
  }
  return 1;
}
