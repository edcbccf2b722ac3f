/* Starting a helper. NODE_LIBRARIES is the LD_LIBRARY_PATH under which Node built the bridge.

   The helper is a grandchild in a session of its own. So the program's `wait` never sees it, and Ctrl-C
   does not reach it. It ends when its files are closed, which the kernel does however the program ends.

   An orphan goes to the process with PID 1, or to a subreaper. In such a program the child between the two
   therefore stays, as the helper's keeper. `wait` does not see that one, as it sends no signal at its end. */
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

/* Sanitizers take over `clone`, and would treat it as a fork. */
extern int __clone(int (*)(void *), void *stack, int flags, void *argument, ...);

enum {
  /* The helper's files, as compat/tools/native/channel.ts expects them. */
  HELPER_SOCKET = 3,
  HELPER_ANSWERS = 4,
  HELPER_PAGE = 5,
  HELPER_LIFELINE = 6,
  /* Ours stay clear of the numbers that a program expects its own files to get. */
  FIRST_OWN_FILE = 100,
  CLONE_STACK = 1 << 15,
  START_PATIENCE_MS = 60000,
  END_PATIENCE_MS = 2000,
  /* A signal to all processes of a job kills a helper that is still starting. It is then started again. */
  MOST_ATTEMPTS = 5,
  /* With a lower limit on open files than this, that is why Node did not start. */
  FILES_TO_START = 32,
  /* MFD_CLOEXEC, which glibc lacks before 2.27. */
  CLOSE_MEMORY_ON_EXEC = 1,
  /* Each of Node's threads takes a stack of the size of the limit. */
  NODE_STACK = 8 << 20,
  /* With less address space than this, no Node can reserve room for compiled code, and is not asked to. */
  SPACE_TO_COMPILE = 900 << 20,
  /* With less than this, Node 20 hangs. Node 24 and later need 550 MB, and fail at once with less. */
  SPACE_TO_START = 220 << 20,
  /* A helper that has less left for its data does better without the 512 MB for compiled code. */
  SPACE_TO_WORK = 200 << 20,
};

typedef struct {
  char node[PATH_MAX];
  char *arguments[8], *environment[8];
  int socket, answers, page, lifeline;
  int is_watched;
  char *stacks;
  pid_t helper;
  /* A keeper sets this once it has no more need of the launch. */
  _Atomic int is_done;
} Launch;

/* These run in the program's memory until `execve`, and so make nothing but system calls. */

static void set_limit(int resource, rlim_t wanted) {
  struct rlimit limit;
  syscall(SYS_prlimit64, 0L, resource, NULL, &limit);
  limit.rlim_cur = wanted < limit.rlim_max ? wanted : limit.rlim_max;
  syscall(SYS_prlimit64, 0L, resource, &limit, NULL);
}

static void close_files_from(int first) {
  struct rlimit limit;
#ifdef SYS_close_range
  if (syscall(SYS_close_range, first, UINT_MAX, 0) == 0)
    return;
#endif
  syscall(SYS_prlimit64, 0L, RLIMIT_NOFILE, NULL, &limit);
  for (rlim_t file = first; file < limit.rlim_cur && file <= USHRT_MAX; file++)
    syscall(SYS_close, file);
}

/* Until it is ready, the helper's standard error is the socket, so that a failure can be quoted. */
static void arrange_files(const Launch *launch) {
  int socket = syscall(SYS_fcntl, launch->socket, F_DUPFD, HELPER_LIFELINE + 1);
  int answers = syscall(SYS_fcntl, launch->answers, F_DUPFD, HELPER_LIFELINE + 1);
  int page = syscall(SYS_fcntl, launch->page, F_DUPFD, HELPER_LIFELINE + 1);
  int lifeline = syscall(SYS_fcntl, launch->lifeline, F_DUPFD, HELPER_LIFELINE + 1);
  for (int file = 0; file <= HELPER_LIFELINE; file++)
    syscall(SYS_close, file);
  for (int file = 0; file <= HELPER_LIFELINE; file++)
    syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR);
  syscall(SYS_dup3, answers, STDERR_FILENO, 0);
  syscall(SYS_dup3, answers, HELPER_ANSWERS, 0);
  syscall(SYS_dup3, socket, HELPER_SOCKET, 0);
  syscall(SYS_dup3, page, HELPER_PAGE, 0);
  syscall(SYS_dup3, lifeline, HELPER_LIFELINE, 0);
  close_files_from(HELPER_LIFELINE + 1);
}

/* A watched helper must complete its log first. The command that watches ends one that does not. */
static void arm_lifeline(void) {
  syscall(SYS_fcntl, HELPER_LIFELINE, F_SETOWN, syscall(SYS_getpid));
  syscall(SYS_fcntl, HELPER_LIFELINE, F_SETSIG, SIGKILL);
  syscall(SYS_fcntl, HELPER_LIFELINE, F_SETFL, O_ASYNC);
}

static int become_helper(void *argument) {
  const Launch *launch = argument;
  static const char complaint[] = "The system refuses to run it.";
  syscall(SYS_setsid);
  set_limit(RLIMIT_NOFILE, RLIM_INFINITY);
  arrange_files(launch);
  if (!launch->is_watched)
    arm_lifeline();
  set_limit(RLIMIT_STACK, NODE_STACK);
  set_limit(RLIMIT_AS, RLIM_INFINITY);
  set_limit(RLIMIT_DATA, RLIM_INFINITY);
  set_limit(RLIMIT_CORE, 0);
  syscall(SYS_execve, launch->node, launch->arguments, launch->environment);
  syscall(SYS_write, STDERR_FILENO, complaint, sizeof complaint - 1);
  return 1;
}

static int become_parent_of_helper(void *argument) {
  Launch *launch = argument;
  launch->helper =
      __clone(become_helper, launch->stacks + CLONE_STACK, CLONE_VM | CLONE_VFORK | SIGCHLD, argument);
  return 0;
}

static int become_keeper(void *argument) {
  Launch *launch = argument;
  become_parent_of_helper(launch);
  close_files_from(0);
  launch->is_done = 1;
  syscall(SYS_wait4, -1, NULL, __WALL, NULL);
  return 0;
}

/* The rest runs in the program. */

static int adopts_orphans(void) {
  int is_subreaper = 0;
#ifdef PR_GET_CHILD_SUBREAPER
  prctl(PR_GET_CHILD_SUBREAPER, &is_subreaper, 0L, 0L, 0L);
#endif
  return is_subreaper || syscall(SYS_getpid) == 1;
}

static int spawn_with_keeper(Link *link, Launch *launch) {
  pid_t keeper = __clone(become_keeper, launch->stacks + 2 * CLONE_STACK, CLONE_VM, launch);
  if (keeper < 0)
    return 0;
  while (!launch->is_done && syscall(SYS_wait4, keeper, NULL, __WALL | WNOHANG, NULL) == 0)
    sched_yield();
  link->keeper = keeper;
  link->keepers_stacks = launch->stacks;
  return 1;
}

static void bury_keeper(Link *link) {
  if (link->keeper == 0)
    return;
  /* Until the keeper has seen the helper end, the helper's number cannot be another's. */
  if (syscall(SYS_wait4, link->keeper, NULL, __WALL | WNOHANG, NULL) == 0 && link->helper > 0)
    kill(link->helper, SIGKILL);
  while (syscall(SYS_wait4, link->keeper, NULL, __WALL, NULL) < 0 && errno == EINTR)
    continue;
  munmap(link->keepers_stacks, 2 * CLONE_STACK);
  link->keeper = 0;
}

static void spawn(Link *link, Launch *launch) {
  launch->stacks = map_memory(NULL, 0, 2 * CLONE_STACK);
  if (adopts_orphans() && spawn_with_keeper(link, launch))
    return;
  char *stack = launch->stacks + 2 * CLONE_STACK;
  /* Without a signal at its end, the child is hidden from `wait`. Emulators insist on one. */
  pid_t child = __clone(become_parent_of_helper, stack, CLONE_VM | CLONE_VFORK, launch);
  if (child < 0)
    child = __clone(become_parent_of_helper, stack, CLONE_VM | CLONE_VFORK | SIGCHLD, launch);
  if (child > 0)
    syscall(SYS_wait4, child, NULL, __WALL, NULL);
  munmap(launch->stacks, 2 * CLONE_STACK);
}

/* Of the program's environment, which may hold anything, the helper gets only what the tools need. */
static void choose_environment(char **list) {
  static const char *const passed[] = {"PATH=", "QUADRATURE_D01_WATCH="};
  *list++ = "MALLOC_ARENA_MAX=1";
  *list++ = "LD_LIBRARY_PATH=" NODE_LIBRARIES;
  for (size_t i = 0; i < sizeof passed / sizeof *passed; i++) {
    char **entry = environ;
    while (entry && *entry && strncmp(*entry, passed[i], strlen(passed[i])) != 0)
      entry++;
    if (entry && *entry && secure_getenv("PATH"))
      *list++ = *entry;
  }
}

static rlim_t hard_limit(int resource) {
  struct rlimit limit;
  getrlimit(resource, &limit);
  return limit.rlim_max;
}

/* How much a Node reserves depends on its version, so it is measured. Without /proc, the helper is trusted. */
static int has_space_to_work(pid_t helper) {
  char path[32], pages[32] = "";
  if (hard_limit(RLIMIT_AS) == RLIM_INFINITY)
    return 1;
  snprintf(path, sizeof path, "/proc/%d/statm", helper);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  int is_known = file >= 0 && read(file, pages, sizeof pages - 1) > 0;
  close(file);
  return !is_known || (rlim_t)atol(pages) * getpagesize() + SPACE_TO_WORK <= hard_limit(RLIMIT_AS);
}

static void choose_arguments(char **list, char *watcher, int compiles) {
  *list++ = "node";
  *list++ = "--v8-pool-size=1";
  /* In kB: half of what it has, for deeply nested integrals. */
  if (hard_limit(RLIMIT_STACK) >= NODE_STACK)
    *list++ = "--stack-size=4096";
  if (!compiles)
    *list++ = "--jitless";
  if (watcher) {
    *list++ = "--require";
    *list++ = watcher;
  }
  *list++ = runtime;
}

static int has_second_core(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) != 0 || CPU_COUNT(&cores) > 1;
}

/* Returns the file of the page, or -1 where polling would not help or the file cannot be made. */
static int make_page(Link *link) {
  struct rlimit size;
  getrlimit(RLIMIT_FSIZE, &size);
  if (!has_second_core() || size.rlim_cur < sizeof(Page))
    return -1;
#ifdef SYS_memfd_create
  int file = syscall(SYS_memfd_create, "quadrature-d01", CLOSE_MEMORY_ON_EXEC);
#else
  int file = -1;
#endif
  if (file < 0 || ftruncate(file, sizeof(Page)) != 0)
    return file;
  void *page = mmap(NULL, sizeof(Page), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  link->page = page == MAP_FAILED ? NULL : page;
  return file;
}

static OwnFile keep(int file) {
  struct stat found;
  int moved = fcntl(file, F_DUPFD_CLOEXEC, FIRST_OWN_FILE);
  if (moved < 0 && file <= STDERR_FILENO)
    moved = fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (moved >= 0)
    close(file), file = moved;
  fstat(file, &found);
  return (OwnFile){file, found.st_dev, found.st_ino};
}

static const char FEW_FILES[] = "the limit on open files (ulimit -n) is too low, or has been reached.";
#define SPACE_ADVICE "Allow 1 GB of address space (ulimit -v 1048576)"

static int complain(Complaint complaint, const char *text) {
  snprintf(complaint, sizeof(Complaint), "%s", text);
  return 0;
}

/* `compiles` says whether Node gets its optimising compiler. */
static int launch_helper(Link *link, int compiles, Complaint complaint) {
  Launch launch = {0};
  char *watcher = secure_getenv("QUADRATURE_D01_PRELOAD");
  int ends[2], answers[2], lifeline[2];
  if (!has_runtime(complaint) || !find_node(launch.node, complaint))
    return 0;
  if (hard_limit(RLIMIT_AS) < SPACE_TO_START)
    return complain(complaint, "Node has too little memory. " SPACE_ADVICE ".");
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, answers) != 0 || pipe2(lifeline, O_CLOEXEC) != 0)
    return complain(complaint, errno == EMFILE ? FEW_FILES : strerror(errno));
  link->socket = keep(ends[0]);
  link->answers = keep(answers[0]);
  link->lifeline = keep(lifeline[1]);
  launch.socket = ends[1];
  launch.answers = answers[1];
  launch.lifeline = lifeline[0];
  launch.page = make_page(link);
  launch.is_watched = watcher != NULL;
  choose_arguments(launch.arguments, watcher, compiles);
  choose_environment(launch.environment);
  spawn(link, &launch);
  link->helper = launch.helper;
  close(launch.socket);
  close(launch.answers);
  close(launch.lifeline);
  close(launch.page);
  return 1;
}

/* Returns whether a file has something to read, or has been closed, within the time. */
static int is_heard(int file, int patience_ms) {
  struct pollfd wanted = {.fd = file, .events = POLLIN};
  long end = now_ns() + patience_ms * (SECOND_NS / 1000);
  for (long left = end - now_ns(); left > 0; left = end - now_ns())
    if (poll(&wanted, 1, left / (SECOND_NS / 1000)) > 0)
      return 1;
  return 0;
}

/* Quotes what Node has written to its standard error. */
static __attribute__((noreturn)) void explain_failed_start(const char *said) {
  char node[PATH_MAX];
  Complaint cause;
  find_node(node, cause);
  if (hard_limit(RLIMIT_NOFILE) < FILES_TO_START || strstr(said, "oo many open files"))
    complain(cause, FEW_FILES);
  else if (hard_limit(RLIMIT_AS) < SPACE_TO_COMPILE || strstr(said, "thread"))
    complain(cause, "Node has too little memory. " SPACE_ADVICE ", and a few threads (ulimit -u).");
  else
    snprintf(cause, sizeof cause, "%s has failed to run %s. It must be Node 20.19 or later, and not Deno or Bun.",
             node, runtime);
  give_up("the helper process, which computes the integrals, cannot start: %s\n%.2000s", cause, said);
}

typedef enum { READY, DIED_SILENTLY, SHORT_OF_SPACE } StartEnd;

/* The helper says that it is ready with its greeting and a zero byte. Anything else is Node's complaint. */
static StartEnd await_helper(Link *link, int compiles, int is_last_attempt) {
  char *text = (char *)link->message;
  size_t length = 0;
  long count = 1;
  while (count > 0 && (length == 0 || text[length - 1] != 0)) {
    if (!is_heard(link->answers.number, START_PATIENCE_MS))
      give_up("the helper process, which computes the integrals, has not started within a minute.");
    count = recv(link->answers.number, text + length, link->room - length - 1, 0);
    length += count > 0 ? count : 0;
  }
  text[length] = 0;
  if (length == 0 && !is_last_attempt)
    return DIED_SILENTLY;
  if (compiles && (count > 0 ? !has_space_to_work(link->helper) : hard_limit(RLIMIT_AS) != RLIM_INFINITY))
    return SHORT_OF_SPACE;
  if (count <= 0)
    explain_failed_start(text);
  const char *greeting = strstr(text, GREETING);
  require_protocol(greeting ? atoi(greeting + strlen(GREETING)) : 0);
  return READY;
}
