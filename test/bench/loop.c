/* loop CALLS WIDTH NANOSECONDS THREADS: prints the nanoseconds for a call of d01ajf, or with -DPEER of GSL's
   qags, on a rational peak whose every value takes at least so long. The first calls are not timed. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int calls, steps;
static double width;
static pthread_barrier_t warm;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double peak(double x, void *unused) {
  /* A chain of divisions takes the same time wherever the compiler puts it. */
  double chain = x;
  for (int i = 0; i < steps; i++)
    chain = 1 / (1 + chain);
  volatile double kept = chain;
  return 1 / (width + x * x);
}

#ifdef PEER
#include <gsl/gsl_integration.h>
static void integrate(int count) {
  gsl_integration_workspace *space = gsl_integration_workspace_alloc(200);
  double result, error;
  while (count-- > 0)
    gsl_integration_qags(&(gsl_function){peak}, 0, 1, 0, 1e-11, 200, space, &result, &error);
}
#else
#include <nag.h>
static double by_reference(double *x) {
  return peak(*x, NULL);
}

static void integrate(int count) {
  double zero = 0, one = 1, tolerance = 1e-11, result, error, w[800];
  int lw = 800, iw[200], liw = 200, ifail = 0;
  while (count-- > 0)
    d01ajf_(by_reference, &zero, &one, &zero, &tolerance, &result, &error, w, &lw, iw, &liw, &ifail);
}
#endif

static void *work(void *unused) {
  integrate(calls);
  pthread_barrier_wait(&warm);
  integrate(calls);
  pthread_barrier_wait(&warm);
  return NULL;
}

static double nanoseconds_for_a_step(void) {
  double best = 1e9;
  steps = 100000;
  for (int i = 0; i < 20; i++) {
    double from = now();
    volatile double value = peak(0, NULL);
    double time = (now() - from) / steps;
    best = time < best ? time : best;
  }
  return best;
}

int main(int argc, char **argv) {
  int threads = atoi(argv[4]);
  pthread_t thread;
  calls = atoi(argv[1]) / threads;
  width = atof(argv[2]);
  steps = atof(argv[3]) / nanoseconds_for_a_step();
  pthread_barrier_init(&warm, NULL, threads + 1);
  for (int i = 0; i < threads; i++)
    pthread_create(&thread, NULL, work, NULL);
  pthread_barrier_wait(&warm);
  double from = now();
  pthread_barrier_wait(&warm);
  printf("%.0f\n", (now() - from) / calls / threads);
}
