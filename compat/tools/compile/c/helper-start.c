/* Starting and ending a helper. NODE, RUNTIME and NODE_LIBRARIES are paths that `compile` defines.

   The helper is a grandchild in a session of its own. So the program's `wait` never sees it, and Ctrl-C
   does not reach it. It ends when its socket is closed, which the kernel does however the program ends. */
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>

/* Sanitizers take over `clone`, and would treat it as a fork. */
extern int __clone(int (*)(void *), void *stack, int flags, void *argument, ...);

enum {
  /* The helper's files, as compat/tools/native/channel.ts expects them. */
  HELPER_SOCKET = 3,
  HELPER_ANSWERS = 4,
  HELPER_PAGE = 5,
  /* Ours stay clear of the numbers that a program expects its own files to get. */
  FIRST_OWN_FILE = 100,
  CLONE_STACK = 1 << 15,
  START_PATIENCE_MS = 60000,
  END_PATIENCE_MS = 2000,
  /* Each of Node's threads takes a stack of the size of the limit. */
  NODE_STACK = 8 << 20,
  /* With less address space, Node cannot reserve room for compiled code; with less again, it hangs. */
  SPACE_TO_COMPILE = 900 << 20,
  SPACE_TO_START = 220 << 20,
};

typedef struct {
  char node[PATH_MAX];
  char *arguments[8], *environment[8];
  int socket, answers, page;
  char *stacks;
  pid_t helper;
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
  int socket = syscall(SYS_fcntl, launch->socket, F_DUPFD, HELPER_PAGE + 1);
  int answers = syscall(SYS_fcntl, launch->answers, F_DUPFD, HELPER_PAGE + 1);
  int page = syscall(SYS_fcntl, launch->page, F_DUPFD, HELPER_PAGE + 1);
  for (int file = 0; file <= HELPER_PAGE; file++)
    syscall(SYS_close, file);
  for (int file = 0; file <= HELPER_PAGE; file++)
    syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR);
  syscall(SYS_dup3, answers, STDERR_FILENO, 0);
  syscall(SYS_dup3, answers, HELPER_ANSWERS, 0);
  syscall(SYS_dup3, socket, HELPER_SOCKET, 0);
  syscall(SYS_dup3, page, HELPER_PAGE, 0);
  close_files_from(HELPER_PAGE + 1);
}

static int become_helper(void *argument) {
  const Launch *launch = argument;
  static const char complaint[] = "Node cannot be run.";
  syscall(SYS_setsid);
  arrange_files(launch);
  set_limit(RLIMIT_STACK, NODE_STACK);
  set_limit(RLIMIT_AS, RLIM_INFINITY);
  set_limit(RLIMIT_DATA, RLIM_INFINITY);
  set_limit(RLIMIT_NOFILE, RLIM_INFINITY);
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

/* The rest runs in the program. */

static void spawn(Launch *launch) {
  launch->stacks = map_memory(NULL, 0, 2 * CLONE_STACK);
  char *stack = launch->stacks + 2 * CLONE_STACK;
  /* Without a signal at its end, the child is hidden from `wait`. Emulators insist on one. */
  pid_t child = __clone(become_parent_of_helper, stack, CLONE_VM | CLONE_VFORK, launch);
  if (child < 0)
    child = __clone(become_parent_of_helper, stack, CLONE_VM | CLONE_VFORK | SIGCHLD, launch);
  if (child > 0)
    syscall(SYS_wait4, child, NULL, __WALL, NULL);
  munmap(launch->stacks, 2 * CLONE_STACK);
}

/* The Node that linked the program, or else the first on the PATH. */
static int find_node(char *path) {
  const char *folders = secure_getenv("PATH");
  snprintf(path, PATH_MAX, "%s", NODE);
  while (access(path, X_OK) != 0) {
    if (!folders || !*folders)
      return 0;
    int length = strcspn(folders, ":");
    snprintf(path, PATH_MAX, "%.*s/node", length, folders);
    folders += length + (folders[length] == ':');
  }
  return 1;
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

static rlim_t address_space(void) {
  struct rlimit limit;
  getrlimit(RLIMIT_AS, &limit);
  return limit.rlim_max;
}

static void choose_arguments(char **list) {
  char *watcher = secure_getenv("QUADRATURE_D01_PRELOAD");
  *list++ = "node";
  *list++ = "--v8-pool-size=1";
  if (address_space() < SPACE_TO_COMPILE)
    *list++ = "--jitless";
  if (watcher) {
    *list++ = "--require";
    *list++ = watcher;
  }
  *list++ = RUNTIME;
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
  int file = syscall(SYS_memfd_create, "quadrature-d01", MFD_CLOEXEC);
  if (file < 0 || ftruncate(file, sizeof(Page)) != 0)
    return file;
  void *page = mmap(NULL, sizeof(Page), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  link->page = page == MAP_FAILED ? NULL : page;
  return file;
}

static int move_aside(int file) {
  int moved = fcntl(file, F_DUPFD_CLOEXEC, FIRST_OWN_FILE);
  if (moved < 0)
    moved = fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(file);
  return moved;
}

/* Returns what has gone wrong, or NULL. */
static const char *launch_helper(Link *link) {
  Launch launch = {0};
  int ends[2], answers[2];
  if (access(RUNTIME, R_OK) != 0)
    return RUNTIME " is missing. Link the program again with `quadrature-d01 compile`.";
  if (!find_node(launch.node))
    return NODE " is missing, and there is no node on the PATH.";
  if (address_space() < SPACE_TO_START)
    return "ulimit -v leaves Node too little address space. Allow 1 GB.";
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, answers) != 0)
    return strerror(errno);
  link->socket = move_aside(ends[0]);
  link->answers = move_aside(answers[0]);
  launch.socket = ends[1];
  launch.answers = answers[1];
  launch.page = make_page(link);
  choose_arguments(launch.arguments);
  choose_environment(launch.environment);
  spawn(&launch);
  link->helper = launch.helper;
  close(launch.socket);
  close(launch.answers);
  close(launch.page);
  return NULL;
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

/* The helper says that it is ready with a zero byte. Anything before that is Node's complaint. */
static void await_helper(Link *link) {
  char *text = (char *)link->message;
  size_t length = 0;
  long count = 1;
  while (count > 0 && is_heard(link->answers, START_PATIENCE_MS)) {
    count = recv(link->answers, text + length, link->room - length - 1, 0);
    if (count > 0 && text[(length += count) - 1] == 0)
      return;
  }
  text[length] = 0;
  if (count > 0 && link->helper > 0)
    kill(link->helper, SIGKILL);
  give_up("the helper process, which computes the integrals, %s. Node needs about 1 GB of address space "
          "(ulimit -v), "
          "and a few threads (ulimit -u).\n%.2000s",
          count > 0 ? "has not started within a minute" : "cannot start", text);
}

/* All links, so that a forked child can let go of them. */
static Link *links;
static pthread_mutex_t links_lock = PTHREAD_MUTEX_INITIALIZER;

static void connect_link(Link *link) {
  sigset_t mask = block_signals();
  pthread_mutex_lock(&links_lock);
  const char *failure = launch_helper(link);
  pthread_mutex_unlock(&links_lock);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  if (failure)
    give_up("the helper process, which computes the integrals, cannot start: %s", failure);
  await_helper(link);
  clear_transfers(link);
}

/* The program may have closed the socket, and used its number for a file. */
static int is_connected(const Link *link) {
  return link->socket >= 0 && getsockname(link->socket, &(struct sockaddr){0}, &(socklen_t){0}) == 0;
}

static void disconnect(Link *link) {
  if (is_connected(link)) {
    close(link->socket);
    close(link->answers);
  }
  if (link->page)
    munmap(link->page, sizeof(Page));
  link->page = NULL;
  link->socket = -1;
  link->frame = NULL;
  link->is_talking = 0;
}

/* Waits for the helper to end, so that it does not outlive a program that ends in an orderly way. */
static void dismiss_helper(Link *link) {
  char rest[256];
  if (link->socket >= 0 && shutdown(link->socket, SHUT_WR) == 0)
    while (is_heard(link->answers, END_PATIENCE_MS) && recv(link->answers, rest, sizeof rest, 0) > 0)
      continue;
  disconnect(link);
}

static Link *new_link(void) {
  Link *link = map_memory(NULL, 0, sizeof *link);
  link->socket = -1;
  make_room(link, FIRST_ROOM);
  sigset_t mask = block_signals();
  pthread_mutex_lock(&links_lock);
  link->next = links;
  links = link;
  pthread_mutex_unlock(&links_lock);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  return link;
}

static void delete_link(Link *link) {
  sigset_t mask = block_signals();
  pthread_mutex_lock(&links_lock);
  Link **place = &links;
  while (*place != link)
    place = &(*place)->next;
  *place = link->next;
  pthread_mutex_unlock(&links_lock);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  munmap(link->message, link->room);
  munmap(link, sizeof *link);
}
