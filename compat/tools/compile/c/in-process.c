/* The bridge for --in-process. The executable is also an addon: when it is run, it starts Node
   with compat/tools/native/in-process-host.ts, which loads it and lets the program run on a stack of its own.
   LOADER is the path of the dynamic loader. */
#include <execinfo.h>
#include <fcntl.h>
#include <link.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

static double mail[MAIL_LENGTH];
static double *const words = mail + MAIL_WORDS;

extern int main(int, char **, char **);
extern long *__libc_stack_end;
extern char __ehdr_start[] __attribute__((visibility("hidden"))),
    etext[] __attribute__((visibility("hidden")));
/* The linker script sets the program's constructors aside, since they may integrate. */
extern void (*quadrature_constructors[])(int, char **, char **),
    (*quadrature_constructors_end[])(int, char **, char **);

enum { STANDARD_SIGNALS = 32, INHERITED_FILES = 64 };
/* One large automatic array can step over a small guard, into the heap. Address space alone costs nothing. */
static const size_t LARGEST_GUARD = (size_t)1 << 38, LEAST_GUARD = 1 << 20;
static const size_t LARGEST_STACK = (size_t)1 << 34;

/* Starting. Node resets signals and marks files to be closed, so their state travels as an argument. */

/* NODE_OPTIONS is meant for the program's children, and could break this Node. It travels under another name. */
#define KEPT_OPTIONS "QUADRATURE_D01_KEPT_NODE_OPTIONS"

static void rename_variable(const char *from, const char *to) {
  const char *value = getenv(from);
  if (value && setenv(to, value, 1) == 0)
    unsetenv(from);
}

const char quadrature_loader[] __attribute__((section(".interp"), used)) = LOADER;

#ifdef __x86_64__
__attribute__((force_align_arg_pointer))
#endif
void quadrature_start(void) {
  int argc = __libc_stack_end[0];
  unsigned long ignored = 0, open_files = 0;
  struct sigaction action;
  for (int i = 1; i < STANDARD_SIGNALS; i++)
    if (sigaction(i, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
      ignored |= 1ul << i;
  for (int i = 0; i < INHERITED_FILES; i++)
    if (fcntl(i, F_GETFD) == 0)
      open_files |= 1ul << i;
  char state[64], node[PATH_MAX], *watcher = secure_getenv("QUADRATURE_D01_PRELOAD");
  char **argv = calloc(argc + 7, sizeof *argv), **next = argv;
  Complaint complaint;
  snprintf(state, sizeof state, "%lx %lx %d", ignored, open_files, argc);
  *next++ = node;
  if (watcher) {
    *next++ = "--require";
    *next++ = watcher;
  }
  *next++ = runtime;
  *next++ = realpath("/proc/self/exe", NULL);
  memcpy(next, __libc_stack_end + 1, argc * sizeof *argv);
  next[argc] = state;
  rename_variable("NODE_OPTIONS", KEPT_OPTIONS);
  if (has_runtime(complaint) && find_node(node, complaint)) {
    execv(node, argv);
    snprintf(complaint, sizeof complaint, "%s cannot be run: %s.", node, strerror(errno));
  }
  fprintf(stderr, "%s: quadrature-d01: %s\n", next[0], complaint);
  _exit(127);
}

/* Taking turns. A long jump, unlike swapcontext, makes no system call. */

static jmp_buf library, program, *way_out;
static int is_started;
static __thread int is_own_thread;
static int kept_streams[3];

/* The program's traps and rounding must not reach the library, nor the library's flags the program. */
#ifdef __x86_64__
typedef unsigned Arithmetic;
static const Arithmetic USUAL = 0x1f80, FLAGS = 0x3f;
#define SAVE(state) (state = __builtin_ia32_stmxcsr())
/* Loading the register is slow, and seldom needed. */
#define RESTORE(state)                                                                                       \
  if (__builtin_ia32_stmxcsr() != state)                                                                     \
  __builtin_ia32_ldmxcsr(state)
#define MAKE_USUAL(state)                                                                                    \
  if ((state & ~FLAGS) != USUAL)                                                                             \
  __builtin_ia32_ldmxcsr(USUAL)
#define MARK __builtin_setjmp
#define JUMP __builtin_longjmp
#else
#include <fenv.h>
typedef fenv_t Arithmetic;
#define USUAL (*FE_DFL_ENV)
#define SAVE(state) fegetenv(&state)
#define RESTORE(state) fesetenv(&state)
#define MAKE_USUAL(state) RESTORE(USUAL)
#define MARK _setjmp
#define JUMP _longjmp
#endif

static __attribute__((noinline, noreturn)) void switch_to(jmp_buf side) {
  JUMP((void *)side, 1);
}

/* Without noipa, gcc keeps values across this in registers that the library changes. */
static __attribute__((noipa)) void tell(int event, void *frame) {
  mail[MAIL_KIND] = event;
  mail[MAIL_FRAME] = WORD(frame);
  Arithmetic own;
  SAVE(own);
  MAKE_USUAL(own);
  if (!MARK((void *)program))
    switch_to(library);
  RESTORE(own);
}

/* The rest of `exit` would destroy what Node's threads are using. So the program and the libraries that
   were loaded with it, Fortran's among them, are finished here, and Node is not. */
static void on_exiting(int status, void *unused) {
  if (is_own_thread)
    tell(EVENTS_EXITING, NULL);
  flush_streams();
  for (struct link_map *object = first_own_object(); object; object = object->l_next) {
    size_t start = object->l_addr + dynamic_entry(object, DT_FINI_ARRAY);
    size_t bytes = dynamic_entry(object, DT_FINI_ARRAYSZ);
    while (bytes > 0)
      (*(Function *)(start + (bytes -= sizeof(Function))))();
  }
  fflush(NULL);
  _exit(status);
}

static void run_program(void) {
  char **last = (char **)__libc_stack_end + __libc_stack_end[0];
  unsigned long ignored, open_files;
  int argc;
  sscanf(*last, "%lx %lx %d", &ignored, &open_files, &argc);
  char **argv = memcpy(calloc(argc + 1, sizeof *argv), last - argc, argc * sizeof *argv);
  program_invocation_short_name = basename(argv[0]);
  require_protocol(mail[MAIL_VALUE]);
  sigset_t inspector;
  sigemptyset(&inspector);
  sigaddset(&inspector, SIGUSR1);
  for (int i = 1; i < STANDARD_SIGNALS; i++)
    signal(i, ignored >> i & 1 ? SIG_IGN : SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &inspector, NULL);
  for (int i = 0; i < INHERITED_FILES; i++)
    if (open_files >> i & 1)
      fcntl(i, F_SETFD, 0);

  rename_variable(KEPT_OPTIONS, "NODE_OPTIONS");
  rebind_names();
  RESTORE(USUAL);
  is_own_thread = 1;
  on_exit(on_exiting, NULL);
  for (int i = 0; quadrature_constructors + i < quadrature_constructors_end; i++)
    quadrature_constructors[i](argc, argv, environ);
  exit(main(argc, argv, environ));
}

static char *map_stack(size_t size) {
  for (size_t guard = LARGEST_GUARD; guard >= LEAST_GUARD; guard /= 8) {
    char *start = mmap(NULL, guard + size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start == MAP_FAILED)
      continue;
    /* gfortran passes an internal procedure as a few instructions on the stack. The file cannot ask for
       that, since from glibc 2.41 on it could then not be loaded. */
    if (mprotect(start + guard, size, PROT_READ | PROT_WRITE | PROT_EXEC) == 0 ||
        mprotect(start + guard, size, PROT_READ | PROT_WRITE) == 0)
      return start + guard;
  }
  perror("quadrature-d01: no memory for the stack");
  _exit(127);
}

static void start_program(void) {
  static ucontext_t context;
  struct rlimit limit;
  getrlimit(RLIMIT_STACK, &limit);
  size_t size = limit.rlim_cur < LARGEST_STACK ? limit.rlim_cur : LARGEST_STACK;
  char *stack = map_stack(size);
  getcontext(&context);
  context.uc_stack = (stack_t){.ss_sp = stack, .ss_size = size};
  makecontext(&context, run_program, 0);
  setcontext(&context);
}

/* Serves one request. While an audit has muted the program, an attempt to end comes back here. */
static __attribute__((noinline)) int serve_muted(void) {
  static jmp_buf here;
  way_out = &here;
  if (_setjmp(here))
    return way_out = NULL, EVENTS_ESCAPED;
  serve(mail);
  return way_out = NULL, EVENTS_SERVED;
}

static double serve_for_host(int request);

static int serve_guarded(void) {
  if (kept_streams[1] && !way_out && mail[MAIL_KIND] == REQUESTS_INVOKE)
    return serve_muted();
  int is_common = mail[MAIL_KIND] < REQUESTS_TRACE;
  mail[MAIL_VALUE] = is_common ? serve(mail) : serve_for_host(mail[MAIL_KIND]);
  return EVENTS_SERVED;
}

static inline __attribute__((always_inline)) double call(const Call *call) {
  if (!is_own_thread) {
    fflush(stdout);
    fprintf(stderr,
            " ** %.6s was called from another thread. With --in-process only the main thread may call.\n"
            " ** Link without --in-process: by default, any thread may call.\n",
            call->name);
    _exit(1);
  }
  post(mail, call);
  mail[MAIL_CALLER] = WORD(__builtin_return_address(0));
  for (int event = EVENTS_CALLED;; event = serve_guarded()) {
    tell(event, __builtin_frame_address(0));
    if (mail[MAIL_KIND] == REQUESTS_RETURN)
      return mail[MAIL_VALUE];
  }
}

/* The ways of ending, which the linker leads through here. */
#define ENDING(name)                                                                                         \
  extern void __real_##name(long, long, long, long) __attribute__((weak));                                   \
  void __wrap_##name(long a, long b, long c, long d) {                                                       \
    if (way_out && is_own_thread)                                                                            \
      _longjmp(*way_out, 1);                                                                                 \
    __real_##name(a, b, c, d);                                                                               \
  }
ENDINGS

/* The requests that only this host has. */

static int trace(void) {
  void *frames[MAIL_LENGTH - MAIL_WORDS];
  int count = 0;
  for (int i = 0, found = backtrace(frames, MAIL_LENGTH - MAIL_WORDS); i < found; i++)
    if ((char *)frames[i] > __ehdr_start && (char *)frames[i] <= etext)
      words[count++] = (char *)frames[i] - __ehdr_start;
  return count;
}

static void mute(int is_muted) {
  int nowhere = open("/dev/null", O_WRONLY);
  flush_streams();
  for (int stream = 1; stream <= 2; stream++) {
    if (is_muted)
      kept_streams[stream] = dup(stream);
    dup2(is_muted ? nowhere : kept_streams[stream], stream);
    if (!is_muted)
      close(kept_streams[stream]), kept_streams[stream] = 0;
  }
  close(nowhere);
}

static double serve_for_host(int request) {
  if (request == REQUESTS_TRACE)
    return trace();
  mute(words[0]);
  return 0;
}

/* The addon. Node-API's binary interface is stable, and Node supplies these when it loads the file. */

typedef void *Handle;
__attribute__((weak)) int napi_create_external_arraybuffer(Handle, void *, size_t, void *, void *, Handle *),
    napi_create_function(Handle, const char *, size_t, Handle (*)(Handle, Handle), void *, Handle *),
    napi_set_named_property(Handle, Handle, const char *, Handle);

static Handle resume(Handle env, Handle info) {
  if (MARK((void *)library))
    return NULL;
  if (!is_started)
    is_started = 1, start_program();
  switch_to(program);
}

static Handle window(Handle env, Handle info) {
  Handle buffer = NULL;
  napi_create_external_arraybuffer(env, POINTER(mail[MAIL_LENGTH - 2]), mail[MAIL_LENGTH - 1], NULL, NULL,
                                   &buffer);
  return buffer;
}

Handle napi_register_module_v1(Handle env, Handle exports) {
  Handle value;
  napi_create_external_arraybuffer(env, mail, sizeof mail, NULL, NULL, &value);
  napi_set_named_property(env, exports, "mail", value);
  napi_create_function(env, "", 0, resume, NULL, &value);
  napi_set_named_property(env, exports, "resume", value);
  napi_create_function(env, "", 0, window, NULL, &value);
  napi_set_named_property(env, exports, "window", value);
  return exports;
}
