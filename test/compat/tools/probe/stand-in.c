/* A library whose d01ajf is GSL's qags. It differs from ours in the order of the sub-intervals, which is
   GSL's, and in the code for a short iw. With -DCRASH it ends the program at a short w. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <stdlib.h>

static double apply(double x, void *f) { return ((double (*)(double *))f)(&x); }

void d01ajf_(void *f, double *a, double *b, double *epsabs, double *epsrel, double *result,
             double *abserr, double *w, int *lw, int *iw, int *liw, int *ifail) {
#ifdef CRASH
  if (*lw < 4) _Exit(1);
#endif
  *ifail = *lw < 4 ? 6 : *liw < 1 ? 7 : 0;
  if (*ifail) return;
  size_t limit = *lw / 4 < *liw ? *lw / 4 : *liw;
  gsl_integration_workspace *space = gsl_integration_workspace_alloc(limit);
  gsl_function function = {apply, f};
  gsl_set_error_handler_off();
  int status = gsl_integration_qags(&function, *a, *b, *epsabs, *epsrel, limit, space, result, abserr);
  size_t n = iw[0] = space->size;
  for (size_t i = 0; i < n; i++) {
    w[i] = space->alist[i];
    w[n + i] = space->blist[i];
    w[2 * n + i] = space->elist[i];
    w[3 * n + i] = space->rlist[i];
  }
  *ifail = status == GSL_EMAXITER ? 1 : status == GSL_EROUND ? 2 : status == GSL_ESING ? 3 : status == GSL_EDIVERGE ? 5 : 0;
  gsl_integration_workspace_free(space);
}
