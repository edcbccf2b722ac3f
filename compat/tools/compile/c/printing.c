/* The library's messages, in their place among the output of a native program. */
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* These exist only in a program that has the run-time library of C++ or of Fortran. */
extern void *std_cout[] __asm__("_ZSt4cout") __attribute__((weak));
extern void ostream_flush(void *) __asm__("_ZNSo5flushEv") __attribute__((weak));
extern void _gfortran_flush_i4(const int *unit) __attribute__((weak));
extern int _gfortran_fputc(const int *unit, const char *letter, size_t length) __attribute__((weak));

/* A unit that stays locked for this long is in the middle of a statement. */
static const long FLUSH_PATIENCE_NS = 200000000;
static const long FLUSH_POLL_NS = 1000000;
static const long SECOND_NS = 1000000000;

static atomic_bool is_flushing;

/* Returns the mask to put back. */
static sigset_t block_signals(void) {
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  return before;
}

static void *flush_unit_6(void *unused) {
  _gfortran_flush_i4(&(int){6});
  is_flushing = 0;
  return NULL;
}

/* At exit, Fortran writes and frees a unit's buffer without taking its lock, so a flush must be over by
   then. One that stays locked out is harmless: the program is ending inside the statement. */
static void await_flush(void) {
  for (long waited = 0; is_flushing && waited < FLUSH_PATIENCE_NS; waited += FLUSH_POLL_NS)
    nanosleep(&(struct timespec){.tv_nsec = FLUSH_POLL_NS}, NULL);
}

static void leave_flushing(pthread_t flusher) {
  static atomic_bool is_awaited_at_exit;
  pthread_detach(flusher);
  if (!atomic_exchange(&is_awaited_at_exit, 1))
    atexit(await_flush);
}

/* Fortran buffers its output only for a file. A call from within a PRINT statement holds the unit's
   lock, and so another thread flushes, for which this one need not wait. */
static void flush_fortran(void) {
  struct stat output;
  if (!_gfortran_flush_i4 || fstat(STDOUT_FILENO, &output) != 0 || !S_ISREG(output.st_mode))
    return;
  if (atomic_exchange(&is_flushing, 1))
    return;
  struct timespec end;
  clock_gettime(CLOCK_REALTIME, &end);
  end.tv_sec += (end.tv_nsec + FLUSH_PATIENCE_NS) / SECOND_NS;
  end.tv_nsec = (end.tv_nsec + FLUSH_PATIENCE_NS) % SECOND_NS;
  pthread_t flusher;
  sigset_t mask = block_signals();
  int failure = pthread_create(&flusher, NULL, flush_unit_6, NULL);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  if (failure)
    is_flushing = 0;
  else if (pthread_timedjoin_np(flusher, NULL, &end) != 0)
    leave_flushing(flusher);
}

static void flush_streams(void) {
  if (std_cout && ostream_flush && std_cout[0])
    ostream_flush(std_cout);
  fflush(stdout);
}

static int print_on_unit(int unit, const char *line) {
  if (unit == 0 || unit == 6 || !_gfortran_fputc)
    return 0;
  for (; *line; line++)
    if (_gfortran_fputc(&unit, line, 1) != 0)
      return 0;
  return _gfortran_fputc(&unit, "\n", 1) == 0;
}

static void print(int unit, const char *line) {
  flush_fortran();
  flush_streams();
  if (!print_on_unit(unit, line))
    print_on_stream(unit, line);
}
