/* What a compiled program pays for room that it does not use, and for short-lived threads and children.
   Usage: costs fcf|raf SIZE, or costs threads|children COUNT. It prints seconds. */
#include <nag.h>
#include <pthread.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double square(double x, Nag_Comm *comm) { return x * x; }
static double saddle(const Integer *ndim, const double *x) { return exp(x[0] * x[1]); }

static void *task(void *unused) {
  double result, error;
  d01bdc(square, 0, 1, 0, 1e-8, &result, &error, NAGCOMM_NULL);
  return NULL;
}

static void cubatures(Integer lenwrk) {
  double a[] = {0, 0}, b[] = {1, 1}, eps = 1e-6, acc, result, *wrkstr = calloc(lenwrk, sizeof *wrkstr);
  for (int i = 0; i < 2000; i++) {
    Integer ndim = 2, minpts = 0, maxpts = 10000, ifail = 0;
    d01fcf_(&ndim, a, b, &minpts, &maxpts, saddle, &eps, &acc, &lenwrk, wrkstr, &result, &ifail);
  }
}

static void dialogues(int subdivisions) {
  Integer iopts[100], lenx, ldfm, unused, licom, lcom, sid, needi, nx;
  double opts[100], x[200], fm[200], result, error;
  char option[64];
  sprintf(option, "Maximum Subdivisions = %d", subdivisions);
  d01zkc("Initialize = d01rac", iopts, 100, opts, 100, NAGERR_DEFAULT);
  d01zkc(option, iopts, 100, opts, 100, NAGERR_DEFAULT);
  d01rcc(1, &lenx, &ldfm, &unused, &unused, &licom, &unused, &lcom, iopts, opts, NAGERR_DEFAULT);
  Integer *icom = calloc(licom, sizeof *icom);
  double *com = calloc(lcom, sizeof *com);
  for (int i = 0; i < 10; i++)
    for (Integer irevcm = 1; irevcm != 0;) {
      d01rac(&irevcm, 1, 0, 1, &sid, &needi, x, lenx, &nx, fm, 1, &result, &error, iopts, opts, icom, licom, com,
             lcom, NAGERR_DEFAULT);
      for (int j = 0; j < nx; j++)
        fm[j] = pow(sin(300 * x[j]), 2);
    }
}

int main(int argc, char **argv) {
  int size = atoi(argv[2]);
  if (strlen(argv[1]) == 3)
    task(NULL);
  double start = now();
  pthread_t thread;
  if (strcmp(argv[1], "fcf") == 0)
    cubatures(size);
  if (strcmp(argv[1], "raf") == 0)
    dialogues(size);
  for (int i = 0; strcmp(argv[1], "threads") == 0 && i < size; i++)
    pthread_create(&thread, NULL, task, NULL), pthread_join(thread, NULL);
  for (int i = 0; strcmp(argv[1], "children") == 0 && i < size; i++)
    fork() ? wait(NULL) : (task(NULL), _exit(0), 0);
  printf("%f\n", now() - start);
}
