/* Which thread has which link. A thread has one from its first call on, and leaves it to the next. */

/* All links, so that a forked child can let go of them. */
static Link *links;
static pthread_mutex_t links_lock = PTHREAD_MUTEX_INITIALIZER;
static __thread Link *own_link;
static pthread_key_t at_thread_end;
/* The link that the next fork of this thread hands on to its child. */
static __thread Link *trial_link;
static __thread sigset_t mask_before_lock;

/* A signal handler may integrate, and so must not run while its thread holds the lock. */
static void lock_links(void) {
  sigset_t mask = block_signals();
  pthread_mutex_lock(&links_lock);
  mask_before_lock = mask;
}

static void unlock_links(void) {
  pthread_mutex_unlock(&links_lock);
  pthread_sigmask(SIG_SETMASK, &mask_before_lock, NULL);
}

/* A thread may be cancelled inside its integrand, but not inside the bridge. Returns the state to put back. */
static int forbid_cancelling(void) {
  int before;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before);
  return before;
}

static void close_own(OwnFile *file) {
  if (is_still_own(file))
    syscall(SYS_close, file->number);
  file->number = -1;
}

static void close_link(Link *link) {
  close_own(&link->socket);
  close_own(&link->answers);
  close_own(&link->lifeline);
  if (link->page)
    munmap(link->page, sizeof(Page));
  link->page = NULL;
  bury_keeper(link);
}

static void disconnect(Link *link) {
  close_link(link);
  link->depth = 0;
  link->is_talking = 0;
}

static void connect_link(Link *link) {
  Complaint complaint;
  int cancelling = forbid_cancelling();
  int compiles = hard_limit(RLIMIT_AS) >= SPACE_TO_COMPILE;
  for (int attempts = 1;; attempts++) {
    lock_links();
    int is_launched = launch_helper(link, compiles, complaint);
    unlock_links();
    if (!is_launched)
      give_up("the helper process, which computes the integrals, cannot start: %s", complaint);
    StartEnd end = await_helper(link, compiles, attempts >= MOST_ATTEMPTS);
    if (end == READY)
      break;
    if (end == SHORT_OF_SPACE)
      compiles = 0;
    close_link(link);
  }
  clear_transfers(link);
  pthread_setcancelstate(cancelling, NULL);
}

/* Waits for the helper to end, so that it does not outlive a program that ends in an orderly way. */
static void dismiss_helper(Link *link) {
  char rest[256];
  int cancelling = forbid_cancelling();
  int answers = link->answers.number;
  if (is_connected(link) && shutdown(link->socket.number, SHUT_WR) == 0)
    while (is_heard(answers, END_PATIENCE_MS) && recv(answers, rest, sizeof rest, 0) > 0)
      continue;
  disconnect(link);
  pthread_setcancelstate(cancelling, NULL);
}

/* Prefers a link whose helper is running already. */
static Link *take_link(void) {
  Link *taken = NULL;
  lock_links();
  for (Link *link = links; link; link = link->next)
    if (link->is_idle && (!taken || link->socket.number >= 0))
      taken = link;
  if (!taken) {
    taken = map_memory(NULL, 0, sizeof *taken);
    taken->socket.number = taken->answers.number = taken->lifeline.number = -1;
    make_room(taken, FIRST_ROOM);
    taken->next = links;
    links = taken;
  }
  taken->is_idle = 0;
  unlock_links();
  return taken;
}

static void leave_links(void *first) {
  own_link = NULL;
  for (Link *link = first, *spare; link; link = spare) {
    if (link->depth > 0)
      dismiss_helper(link);
    spare = link->spare;
    link->spare = NULL;
    lock_links();
    link->is_idle = 1;
    unlock_links();
  }
}

/* The helpers of threads that are still running end when the kernel closes their files. */
static __attribute__((destructor)) void end_helpers(void) {
  for (Link *link = own_link; link; link = link->spare)
    dismiss_helper(link);
  lock_links();
  for (Link *link = links; link; link = link->next)
    if (link->is_idle)
      dismiss_helper(link);
  unlock_links();
}

static void in_forked_child(void) {
  for (Link *link = links; link; link = link->next) {
    link->keeper = 0;
    if (link != trial_link)
      disconnect(link);
  }
  trial_link = NULL;
  unlock_links();
}

static void prepare_process(void) {
  pthread_key_create(&at_thread_end, leave_links);
  pthread_atfork(lock_links, unlock_links, in_forked_child);
}

static Link *first_link(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  if (own_link)
    return own_link;
  pthread_once(&once, prepare_process);
  own_link = take_link();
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
  if (link->depth == 0)
    return 0;
  return frame < link->open[link->depth - 1].frame ? link->is_talking : is_on_signal_stack();
}

static Link *link_for(void *frame) {
  Link *link = first_link();
  for (; interrupts(link, frame); link = link->spare)
    if (!link->spare)
      link->spare = take_link();
  /* A program may also have closed all its files since its last call. */
  if (link->is_talking || !is_connected(link))
    disconnect(link);
  return link;
}
