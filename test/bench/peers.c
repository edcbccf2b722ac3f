/* The native peers, GSL and hcubature. `peers CASE` prints nanoseconds for a call, evaluations and
   the result. The cases are those of problems.js, and the timing is that of timing.js. */
#include <cubature.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_monte_vegas.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { LIMIT = 200, ROUNDS = 15, BOX_POINTS = 50000, INTEGRANDS = 10, LEVELS = 21 };
static const double OMEGA = 50, UNIT[10] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, ORIGIN[10];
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

static double wave(double x, void *p) { return x * sin(30 * x) * cos(x); }
static double cusp(double x, void *p) { return 1 / sqrt(fabs(x - 0.3)); }
static double shifted(double x, void *p) { return 1 / sqrt(1 + x); }

static long evaluations, steps;

static double costly(double x, void *p) {
  double y = 0;
  for (long k = 0; k < steps; k++) y = 0.5 * y + 1 / (1 + x * x + y * 1e-9);
  return y / sqrt(x);
}

static int ridge(unsigned n, const double *x, void *p, unsigned m, double *value) {
  double sum = 1;
  for (unsigned j = 0; j < n; j++) sum += 25 * (x[j] - 0.3) * (x[j] - 0.3);
  *value = 1 / sum;
  evaluations++;
  return 0;
}

/* As many ridges as there are values, of falling steepness. */
static int ridges(unsigned n, const double *x, void *p, unsigned m, double *values) {
  double sum = 0;
  for (unsigned j = 0; j < n; j++) sum += 25 * (x[j] - 0.3) * (x[j] - 0.3);
  for (unsigned k = 0; k < m; k++) values[k] = 1 / (1 + k + sum);
  evaluations++;
  return 0;
}

static double ridge_at(double *x, size_t n, void *p) {
  double value;
  ridge(n, x, p, 1, &value);
  return value;
}

enum method { QAGS, QAGIU, QAWS, FIXED, BOX, QNG, QAG, QAGP, QAWO, QAWC, QAWF, CQUAD, RULE, BOXES, VEGAS };

static const struct problem {
  const char *name;
  enum method method;
  double (*f)(double, void *);
  double b, exponent;
  int log_at_a, dimensions, integrands, points;
  const gsl_integration_fixed_type *const *rule;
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
    {"qng smooth", QNG, smooth, 1},
    {"qng wave", QNG, cosine, 0.95},
    {"qag peak", QAG, peak, 1},
    {"qag wave", QAG, wave, 2 * M_PI},
    {"qagp cusp", QAGP, cusp, 1},
    {"qagp peak", QAGP, peak, 1},
    {"qawo smooth", QAWO, smooth, 1},
    {"qawo peak", QAWO, peak, 1},
    {"qawc smooth", QAWC, smooth, 1},
    {"qawc peak", QAWC, peak, 1},
    {"qawf smooth", QAWF, smooth},
    {"qawf algebraic", QAWF, shifted},
    {"cquad smooth", CQUAD, smooth, 1},
    {"cquad peak", CQUAD, peak, 1},
    {"cquad algebraic", CQUAD, algebraic, 1},
    {"costly", QAGS, costly, 1},
    {"Legendre 64", RULE, .points = 64, .rule = &gsl_integration_fixed_legendre},
    {"Jacobi 64", RULE, .points = 64, .rule = &gsl_integration_fixed_jacobi},
    {"Laguerre 64", RULE, .points = 64, .rule = &gsl_integration_fixed_laguerre},
    {"Legendre 1024", RULE, .points = 1024, .rule = &gsl_integration_fixed_legendre},
    {"Jacobi 1024", RULE, .points = 1024, .rule = &gsl_integration_fixed_jacobi},
    {"Laguerre 1024", RULE, .points = 1024, .rule = &gsl_integration_fixed_laguerre},
    {"1 ridges 2", BOXES, .dimensions = 2, .integrands = 1},
    {"1 ridges 4", BOXES, .dimensions = 4, .integrands = 1},
    {"10 ridges 2", BOXES, .dimensions = 2, .integrands = 10},
    {"10 ridges 4", BOXES, .dimensions = 4, .integrands = 10},
    {"vegas 4", VEGAS, .dimensions = 4},
    {"vegas 10", VEGAS, .dimensions = 10},
};

static gsl_integration_workspace *workspace, *cycles;
static gsl_integration_cquad_workspace *intervals;
static gsl_integration_qawo_table *waves;
static gsl_rng *generator;
static gsl_integration_qaws_table *moments;
static gsl_integration_glfixed_table *legendre;

static double solve(const struct problem *p, gsl_function *f) {
  double result, error;
  size_t count;
  switch (p->method) {
  case QNG:
    gsl_integration_qng(f, 0, p->b, 0, EPSREL, &result, &error, &count);
    return result;
  case QAG:
    gsl_integration_qag(f, 0, p->b, 0, EPSREL, LIMIT, GSL_INTEG_GAUSS61, workspace, &result, &error);
    return result;
  case QAGP:
    gsl_integration_qagp(f, (double[]){0, 0.3, 1}, 3, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAWO:
    gsl_integration_qawo(f, 0, 0, EPSREL, LIMIT, workspace, waves, &result, &error);
    return result;
  case QAWC:
    gsl_integration_qawc(f, 0, p->b, 0.6, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAWF:
    gsl_integration_qawf(f, 0, EPSREL, LIMIT, workspace, cycles, waves, &result, &error);
    return result;
  case CQUAD:
    gsl_integration_cquad(f, 0, p->b, 0, EPSREL, intervals, &result, &error, &count);
    return result;
  case RULE: {
    gsl_integration_fixed_workspace *rule = gsl_integration_fixed_alloc(*p->rule, p->points, 0, 1, 0.5, 1.5);
    result = gsl_integration_fixed_nodes(rule)[0];
    gsl_integration_fixed_free(rule);
    return result;
  }
  case BOXES: {
    double results[INTEGRANDS], errors[INTEGRANDS];
    hcubature(p->integrands, ridges, NULL, p->dimensions, ORIGIN, UNIT, BOX_POINTS, 0, 1e-14, ERROR_LINF, results, errors);
    return results[0];
  }
  case VEGAS: {
    gsl_monte_function field = {ridge_at, p->dimensions, NULL};
    gsl_monte_vegas_state *state = gsl_monte_vegas_alloc(p->dimensions);
    gsl_monte_vegas_integrate(&field, (double *)ORIGIN, (double *)UNIT, p->dimensions, BOX_POINTS / 5, generator, state, &result, &error);
    gsl_monte_vegas_free(state);
    return result;
  }
  case QAGS:
    gsl_integration_qags(f, 0, p->b, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAGIU:
    gsl_integration_qagiu(f, 0, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case QAWS:
    
    gsl_integration_qaws(f, 0, p->b, moments, 0, EPSREL, LIMIT, workspace, &result, &error);
    return result;
  case BOX:
    hcubature(1, ridge, NULL, p->dimensions, ORIGIN, UNIT, BOX_POINTS, 0, 1e-14, ERROR_INDIVIDUAL, &result, &error);
    return result;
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
  if (argc > 2) sscanf(argv[2], "%ld", &steps);
  workspace = gsl_integration_workspace_alloc(LIMIT);
  cycles = gsl_integration_workspace_alloc(LIMIT);
  intervals = gsl_integration_cquad_workspace_alloc(LIMIT);
  generator = gsl_rng_alloc(gsl_rng_default);
  legendre = gsl_integration_glfixed_table_alloc(32);
  for (size_t k = 0; argc >= 2 && k < sizeof PROBLEMS / sizeof *PROBLEMS; k++) {
    const struct problem *p = &PROBLEMS[k];
    if (strcmp(p->name, argv[1]) != 0) continue;
    /* GSL keeps its tables of moments from call to call. */
    moments = gsl_integration_qaws_table_alloc(p->exponent, p->exponent, p->log_at_a, 0);
    waves = gsl_integration_qawo_table_alloc(p->method == QAWF ? 1 : OMEGA, 1, GSL_INTEG_COSINE, LEVELS);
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
