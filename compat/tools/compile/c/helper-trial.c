/* An audit evaluates integrands at points of its own. It does so in a forked copy of the program, so that
   nothing which they change, print or break reaches the program or its other threads. */
#include <dirent.h>

/* glibc calls such a handler when `longjmp` passes its frame. */
extern void _pthread_cleanup_push(struct _pthread_cleanup_buffer *, void (*)(void *), void *);
extern void omp_set_num_threads(int) __attribute__((weak));

enum {
  /* A copy that uses no processor time for this long waits for a thread which it does not have. */
  STUCK_MS = 3000,
  /* An integrand that ends so many copies in one check is given no more. */
  MOST_COPIES = 1000,
};

typedef enum { FINISHED, ESCAPED, STUCK } TrialEnd;

static void serve_requests(const Ticket *ticket, int event);

static void leave_copy(void *unused) {
  _exit(1);
}

static void leave_copy_at_exit(int status, void *unused) {
  leave_copy(NULL);
}

/* Files that are only read stay readable, at a position of the copy's own. All else becomes /dev/null. */
static void detach_file(int file) {
  char path[32];
  struct stat kind;
  int is_input =
      fstat(file, &kind) == 0 && S_ISREG(kind.st_mode) && (fcntl(file, F_GETFL) & O_ACCMODE) == O_RDONLY;
  snprintf(path, sizeof path, "/proc/self/fd/%d", file);
  int stand_in = is_input ? open(path, O_RDONLY) : open("/dev/null", O_RDWR);
  if (is_input)
    lseek(stand_in, lseek(file, 0, SEEK_CUR), SEEK_SET);
  dup2(stand_in, file);
  close(stand_in);
}

static void detach_files(const Link *link, int lifeline) {
  DIR *folder = opendir("/proc/self/fd");
  for (struct dirent *entry; folder && (entry = readdir(folder));) {
    int file = entry->d_name[0] == '.' ? -1 : atoi(entry->d_name);
    if (file >= 0 && file != link->socket.number && file != link->answers.number &&
        file != lifeline && file != dirfd(folder))
      detach_file(file);
  }
  if (folder)
    closedir(folder);
}

/* However the integrand leaves, by `exit`, a signal, `longjmp` or an exception, the copy just ends. */
static __attribute__((noreturn)) void run_copy(const Ticket *ticket, int event, int lifeline) {
  __attribute__((cleanup(leave_copy), unused)) char at_exception = 0;
  struct _pthread_cleanup_buffer at_long_jump;
  _pthread_cleanup_push(&at_long_jump, leave_copy, NULL);
  on_exit(leave_copy_at_exit, NULL);
  for (int number = 1; number < NSIG; number++)
    signal(number, SIG_DFL);
  block_signals();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  set_limit(RLIMIT_CORE, 0);
  detach_files(ticket->link, lifeline);
  if (omp_set_num_threads)
    omp_set_num_threads(1);
  serve_requests(ticket, event);
  _exit(write(lifeline, "!", 1) != 1);
}

static long processor_time_ns(pid_t process) {
  clockid_t clock;
  struct timespec used = {0};
  if (clock_getcpuclockid(process, &clock) == 0)
    clock_gettime(clock, &used);
  return used.tv_sec * SECOND_NS + used.tv_nsec;
}

static TrialEnd await_copy(pid_t copy, int lifeline) {
  int is_stuck = 0;
  for (long used = -1; !is_stuck && !is_heard(lifeline, STUCK_MS);) {
    long before = used;
    used = processor_time_ns(copy);
    is_stuck = used == before;
  }
  char verdict = 0;
  if (is_stuck || read(lifeline, &verdict, 1) != 1)
    kill(copy, SIGKILL);
  while (waitpid(copy, NULL, 0) < 0 && errno == EINTR)
    continue;
  return is_stuck ? STUCK : verdict ? FINISHED : ESCAPED;
}

static TrialEnd try_in_copy(const Ticket *ticket, int event) {
  int lifeline[2];
  if (pipe2(lifeline, O_CLOEXEC) != 0)
    return STUCK;
  trial_link = ticket->link;
  pid_t copy = fork();
  if (copy == 0)
    run_copy(ticket, event, lifeline[1]);
  trial_link = NULL;
  close(lifeline[1]);
  TrialEnd end = copy < 0 ? STUCK : await_copy(copy, lifeline[0]);
  close(lifeline[0]);
  return end;
}

static int ends_trial(const Link *link) {
  return link->message[MAIL_KIND] == REQUESTS_MUTE && link->message[MAIL_WORDS] == 0;
}

/* Serves the requests from one that mutes the program up to the one that ends that. */
static void serve_trial(const Ticket *ticket) {
  static pthread_mutex_t one_at_a_time = PTHREAD_MUTEX_INITIALIZER;
  int cancelling = forbid_cancelling();
  /* Another thread's copy would inherit the lifeline, and hold it open. */
  pthread_mutex_lock(&one_at_a_time);
  TrialEnd end = try_in_copy(ticket, EVENTS_SERVED);
  for (int copies = 1; end == ESCAPED && copies < MOST_COPIES; copies++)
    end = try_in_copy(ticket, EVENTS_ESCAPED);
  pthread_mutex_unlock(&one_at_a_time);
  pthread_setcancelstate(cancelling, NULL);
  while (end != FINISHED) {
    exchange(ticket->link, EVENTS_ESCAPED, told_frame(ticket));
    end = ends_trial(ticket->link) ? FINISHED : end;
  }
}
