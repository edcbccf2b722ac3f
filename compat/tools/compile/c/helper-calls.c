/* The calls of a program that is its own process. Each thread has a helper, from its first call on. */
#include <execinfo.h>
#include <link.h>

static __thread Link *own_link;
static pthread_key_t at_thread_end;

/* The life of the links. */

static void end_links(void *first) {
  own_link = NULL;
  for (Link *link = first, *spare; link; link = spare) {
    spare = link->spare;
    dismiss_helper(link);
    delete_link(link);
  }
}

/* The helpers of other threads end when the kernel closes their sockets. */
static __attribute__((destructor)) void end_own_helpers(void) {
  for (Link *link = own_link; link; link = link->spare)
    dismiss_helper(link);
}

static __thread sigset_t mask_before_fork;

static void before_fork(void) {
  mask_before_fork = block_signals();
  pthread_mutex_lock(&links_lock);
}

static void after_fork(void) {
  pthread_mutex_unlock(&links_lock);
  pthread_sigmask(SIG_SETMASK, &mask_before_fork, NULL);
}

static void in_forked_child(void) {
  for (Link *link = links; link; link = link->next)
    if (link != trial_link)
      disconnect(link);
  trial_link = NULL;
  after_fork();
}

static void prepare_process(void) {
  pthread_key_create(&at_thread_end, end_links);
  pthread_atfork(before_fork, after_fork, in_forked_child);
}

static Link *first_link(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  if (own_link)
    return own_link;
  pthread_once(&once, prepare_process);
  own_link = new_link();
  pthread_setspecific(at_thread_end, own_link);
  return own_link;
}

static int is_on_signal_stack(void) {
  stack_t stack;
  return sigaltstack(NULL, &stack) == 0 && stack.ss_flags & SS_ONSTACK;
}

/* Whether a call comes from a signal handler that has interrupted the link's work. The stack grows
   downwards, so a frame that is no deeper than an open call's shows that the program has jumped out of that. */
static int interrupts(const Link *link, void *frame) {
  if (!link->frame)
    return 0;
  return frame < link->frame ? link->is_talking : is_on_signal_stack();
}

static Link *link_for(void *frame) {
  Link *link = first_link();
  for (; interrupts(link, frame); link = link->spare)
    if (!link->spare)
      link->spare = new_link();
  /* A program may also have closed all its files since its last call. */
  if (link->is_talking || !is_connected(link))
    disconnect(link);
  return link;
}

/* The requests that only this host has. */

typedef struct {
  uintptr_t address, base;
  const char *path;
} Place;

static int find_place(struct dl_phdr_info *object, size_t size, void *wanted) {
  Place *place = wanted;
  for (const ElfW(Phdr) *segment = object->dlpi_phdr; segment < object->dlpi_phdr + object->dlpi_phnum;
       segment++) {
    if (segment->p_type == PT_LOAD &&
        place->address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz) {
      place->base = object->dlpi_addr;
      place->path = object->dlpi_name[0] ? object->dlpi_name : "/proc/self/exe";
      return 1;
    }
  }
  return 0;
}

/* Returns the offset of an address in its file, whose path it shows at the address 0. */
static double locate(Link *link, uintptr_t address) {
  Place place = {.address = address};
  char path[PATH_MAX];
  if (!dl_iterate_phdr(find_place, &place) || !realpath(place.path, path))
    path[0] = 0;
  memcpy(add_transfer(link, (Stretch){NULL, strlen(path)}), path, strlen(path));
  return address - place.base;
}

static int trace(double *words) {
  void *frames[MAIL_LENGTH - MAIL_WORDS];
  int count = backtrace(frames, MAIL_LENGTH - MAIL_WORDS);
  for (int i = 0; i < count; i++)
    words[i] = WORD(frames[i]);
  return count;
}

/* The program's own code runs here, and may call again or leave by an exception. */
static double serve_in_program(Link *link, void *frame) {
  const double *words = link->message + MAIL_WORDS;
  int invokes = link->message[MAIL_KIND] == REQUESTS_INVOKE;
  Stretch rows = {invokes ? POINTER(words[2]) : NULL, invokes ? words[5] : 0};
  double request[MAIL_WORDS + 6];
  memcpy(request, link->message, sizeof request);
  link->is_talking = 0;
  double value = serve(request);
  link->frame = frame;
  link->is_talking = 1;
  if (link->socket < 0)
    lose_helper(link);
  show(link, rows);
  return value;
}

/* The library's own blocks are kept on a list, so that a leak checker sees them in use. */
static void *allocate_for_good(size_t bytes) {
  static void **_Atomic last;
  void **block = malloc(sizeof *block + bytes);
  if (!block)
    return NULL;
  *block = atomic_exchange(&last, block);
  return block + 1;
}

static double serve_one(Link *link, void *frame) {
  double *words = link->message + MAIL_WORDS;
  switch ((int)link->message[MAIL_KIND]) {
  case REQUESTS_READ:
    show_carefully(link, (Stretch){POINTER(words[0]), words[1]});
    return 0;
  case REQUESTS_RESERVE:
    return WORD(allocate_for_good(words[0]));
  case REQUESTS_TRACE:
    return trace(words);
  case REQUESTS_LOCATE:
    return locate(link, words[0]);
  case REQUESTS_MUTE:
    serve_trial(link, frame);
    return 0;
  default:
    return serve_in_program(link, frame);
  }
}

/* Sends an event, and serves requests up to the end of the call or of a trial. */
static void serve_requests(Link *link, int event, void *frame) {
  for (;; event = EVENTS_SERVED) {
    exchange(link, event, frame);
    if (link->message[MAIL_KIND] == REQUESTS_RETURN || ends_trial(link))
      return;
    double value = serve_one(link, frame);
    link->message[MAIL_VALUE] = value;
  }
}

static void write_call(Link *link, const Call *call, void *caller) {
  post(link->message, call);
  link->message[MAIL_CALLER] = WORD(caller);
  for (size_t i = 0; i < call->stretches; i++)
    show(link, call->shown[i]);
}

/* The executable and its shared libraries each have this, and all use the first, so that a thread has one
   helper. Its number must change with the protocol. */
double quadrature_d01_call_1(const Call *call, void *frame, void *caller) {
  int program_errno = errno;
  Link *link = link_for(frame);
  void *outer = link->frame > frame ? link->frame : NULL;
  link->frame = frame;
  link->is_talking = 1;
  if (link->socket < 0)
    connect_link(link);
  write_call(link, call, caller);
  serve_requests(link, EVENTS_CALLED, frame);
  double value = link->message[MAIL_VALUE];
  link->frame = outer;
  link->is_talking = 0;
  errno = program_errno;
  return value;
}

#define call(...) quadrature_d01_call_1(__VA_ARGS__, __builtin_frame_address(0), __builtin_return_address(0))
