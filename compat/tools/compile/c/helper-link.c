/* A thread's connection to its helper: a socket, over which the two take turns. While there is a core
   to spare, short messages go through a shared page instead, which both sides poll. */
#include <sched.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/uio.h>

/* The room for a message at first. It grows with need. */
static const size_t FIRST_ROOM = 1 << 16;
/* An array beyond this size is not sent unasked, as its declared length may be nonsense. */
static const size_t MOST_SHOWN = 1 << 20;
/* Waking a process takes longer than most answers, so both sides poll for up to this long. */
static const long POLLING_NS = 100000;
/* Polling that fails shows that there is no core to spare. It is tried again after at most so many turns. */
enum { LONGEST_PAUSE = 4096 };

typedef struct {
  _Atomic int cells[PAGE_CELLS];
  double message[(PAGE_BYTES - PAGE_CELLS * sizeof(int)) / sizeof(double)];
} Page;

/* A program may close one of our files, and get its number for one of its own. */
typedef struct {
  int number;
  dev_t device;
  ino_t inode;
} OwnFile;

/* See helper-nesting.c. */
typedef struct {
  void *frame;
  char *told;
  const void *token_address;
  uint64_t token;
} OpenCall;

typedef struct Link {
  /* One socket for each direction. With a single one, each read would wake the sleeping writer. */
  OwnFile socket, answers;
  /* The kernel kills the helper when this pipe is closed, even in the middle of a long computation. */
  OwnFile lifeline;
  /* Whether the program has had a turn since the sockets were seen to be ours. */
  int may_be_closed;
  /* See helper-start.c for the keeper, which most programs do not have. */
  pid_t helper, keeper;
  void *keepers_stacks;
  /* It may be NULL. */
  Page *page;
  /* The mail, the header and the transfers, on their way out or in. */
  double *message;
  size_t room;
  int turns_without_polling, pause;
  OpenCall *open;
  size_t depth, most_open;
  uint64_t calls;
  /* Whether the thread is in the middle of an exchange. */
  volatile int is_talking;
  /* Whether its thread has ended. */
  int is_idle;
  /* For a signal handler that integrates during an exchange. */
  struct Link *spare;
  /* All the links of the process. */
  struct Link *next;
} Link;

static __attribute__((noreturn)) void lose_helper(void) {
  give_up("the helper process, which computes the integrals, has died. It may have been killed, or run out "
          "of memory.");
}

static int is_still_own(const OwnFile *file) {
  struct stat found;
  return file->number >= 0 && fstat(file->number, &found) == 0 && found.st_ino == file->inode &&
         found.st_dev == file->device;
}

static int is_connected(Link *link) {
  link->may_be_closed = 0;
  return is_still_own(&link->socket) && is_still_own(&link->answers);
}

/* No byte may go to a file of the program's, or be taken from one. */
static void require_connection(Link *link) {
  if (link->may_be_closed && !is_connected(link))
    give_up("the program has closed the connection to its helper process during a call.");
}

/* Unlike malloc, this is safe in a signal handler. */
static void *map_memory(void *old, size_t old_bytes, size_t bytes) {
  void *memory = old ? mremap(old, old_bytes, bytes, MREMAP_MAYMOVE)
                     : mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED)
    give_up("cannot allocate %zu bytes.", bytes);
  return memory;
}

static void make_room(Link *link, size_t bytes) {
  if (bytes <= link->room)
    return;
  link->message = map_memory(link->message, link->room, 2 * bytes);
  link->room = 2 * bytes;
}

static size_t doubles_for(size_t bytes) {
  return (bytes + sizeof(double) - 1) / sizeof(double);
}

/* Transfers. */

static void clear_transfers(Link *link) {
  link->message[HEADER_USED] = HEADER_END;
}

/* Adds a copy of some memory to the message, and returns the place for its bytes. */
static void *add_transfer(Link *link, Stretch stretch) {
  size_t first = link->message[HEADER_USED];
  size_t end = first + TRANSFERS_BYTES_FOLLOW + doubles_for(stretch.bytes);
  make_room(link, end * sizeof(double));
  link->message[first + TRANSFERS_ADDRESS] = WORD(stretch.start);
  link->message[first + TRANSFERS_SIZE] = stretch.bytes;
  link->message[HEADER_USED] = end;
  return link->message + first + TRANSFERS_BYTES_FOLLOW;
}

static void show(Link *link, Stretch stretch) {
  if (stretch.start && stretch.bytes <= MOST_SHOWN)
    memcpy(add_transfer(link, stretch), stretch.start, stretch.bytes);
}

/* An array may be shorter than declared, and end at the edge of memory. The kernel's copy stops there. */
static void copy_carefully(void *target, Stretch stretch) {
  struct iovec to = {target, stretch.bytes};
  struct iovec from = {(void *)stretch.start, stretch.bytes};
  if (syscall(SYS_process_vm_readv, getpid(), &to, 1L, &from, 1L, 0L) < 0 && errno != EFAULT)
    memcpy(to.iov_base, stretch.start, stretch.bytes);
}

static void store(const double *transfer) {
  size_t bytes = transfer[TRANSFERS_SIZE];
  void *target = POINTER(transfer[TRANSFERS_ADDRESS]);
  if (transfer[TRANSFERS_IS_NEW_ARRAY]) {
    void *array = malloc(bytes);
    if (!array)
      give_up("cannot allocate %zu bytes.", bytes);
    target = *(void **)target = array;
  }
  memcpy(target, transfer + TRANSFERS_BYTES_FOLLOW, bytes);
}

static void store_transfers(const Link *link) {
  const double *transfer = link->message + HEADER_END;
  const double *end = link->message + (size_t)link->message[HEADER_USED];
  for (; transfer < end; transfer += TRANSFERS_BYTES_FOLLOW + doubles_for(transfer[TRANSFERS_SIZE]))
    store(transfer);
}

/* Taking turns. The system calls are made directly, as a thread must not be cancelled inside a routine. */

static long now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * SECOND_NS + now.tv_nsec;
}

static size_t size_of_message(const Link *link) {
  return (size_t)link->message[HEADER_USED] * sizeof(double);
}

static void send_bytes(Link *link, const void *start, size_t bytes) {
  require_connection(link);
  for (size_t done = 0; done < bytes;) {
    long sent =
        syscall(SYS_sendto, link->socket.number, (const char *)start + done, bytes - done, MSG_NOSIGNAL, NULL, 0L);
    if (sent < 0 && errno != EINTR)
      lose_helper();
    done += sent < 0 ? 0 : sent;
  }
}

static void send_message(Link *link) {
  Page *page = link->page;
  size_t bytes = size_of_message(link);
  int uses_page = page && page->cells[PAGE_HELPER_POLLS];
  int fits = uses_page && bytes <= sizeof page->message;
  if (fits)
    memcpy(page->message, link->message, bytes);
  if (uses_page)
    page->cells[PAGE_TO_HELPER] = (~page->cells[PAGE_TO_HELPER] & PAGE_TURN) | (fits ? 0 : PAGE_SEE_SOCKET);
  if (!fits)
    send_bytes(link, link->message, bytes);
  else if (page->cells[PAGE_HELPER_SLEEPS])
    send_bytes(link, &(double){PAGE_WAKE}, sizeof(double));
}

/* Returns the number of bytes that have come. */
static size_t receive_some(Link *link, size_t offset) {
  require_connection(link);
  errno = 0;
  long count = syscall(SYS_recvfrom, link->answers.number, (char *)link->message + offset,
                       link->room - offset, 0L, NULL, NULL);
  if (count <= 0 && errno != EINTR)
    lose_helper();
  return count < 0 ? 0 : count;
}

/* Returns the number of bytes of a message that have come, which is 0 after a mere wake-up call. */
static size_t receive_start(Link *link) {
  size_t count = receive_some(link, 0);
  size_t calls = 0;
  while (calls < count / sizeof(double) && link->message[calls] == PAGE_WAKE)
    calls++;
  count -= calls * sizeof(double);
  memmove(link->message, link->message + calls, count);
  return count;
}

static void poll_page(Link *link) {
  long end = now_ns() + POLLING_NS;
  int is_late = 0;
  do
    is_late = now_ns() > end;
  while (!is_late && !link->page->cells[PAGE_TO_PROGRAM]);
  if (is_late)
    link->pause = link->pause < LONGEST_PAUSE ? 2 * link->pause + 1 : link->pause;
  else
    link->pause -= link->pause / 8 + (link->pause > 0);
  link->turns_without_polling = is_late ? link->pause : 0;
}

/* Returns the number of bytes of the message that have come. */
static size_t await_page(Link *link) {
  _Atomic int *cells = link->page->cells;
  size_t count = 0;
  poll_page(link);
  cells[PAGE_PROGRAM_SLEEPS] = !cells[PAGE_TO_PROGRAM];
  while (count == 0 && !cells[PAGE_TO_PROGRAM])
    count = receive_start(link);
  cells[PAGE_PROGRAM_SLEEPS] = 0;
  if (atomic_exchange(&cells[PAGE_TO_PROGRAM], 0) & PAGE_SEE_SOCKET)
    return count;
  size_t bytes = (size_t)link->page->message[HEADER_USED] * sizeof(double);
  memcpy(link->message, link->page->message, bytes);
  return bytes;
}

static void receive_message(Link *link, int polls) {
  size_t count = polls ? await_page(link) : 0;
  if (link->page)
    link->page->cells[PAGE_HELPER_POLLS] = polls;
  while (count == 0)
    count = receive_start(link);
  while (count < HEADER_END * sizeof(double))
    count += receive_some(link, count);
  make_room(link, size_of_message(link));
  while (count < size_of_message(link))
    count += receive_some(link, count);
}

/* That of x04aaf, which is one setting for all threads and so for all helpers. */
static _Atomic int error_unit;

/* Sends an event with the transfers that have been added, and waits for the next request. */
static void exchange(Link *link, int event, void *frame) {
  int polls = link->page && link->turns_without_polling == 0;
  int unit = error_unit;
  link->turns_without_polling -= link->turns_without_polling > 0;
  link->message[MAIL_KIND] = event;
  link->message[MAIL_FRAME] = WORD(frame);
  link->message[HEADER_POLLS] = polls;
  link->message[HEADER_ERROR_UNIT] = unit;
  send_message(link);
  receive_message(link, polls);
  if (link->message[HEADER_ERROR_UNIT] != unit)
    error_unit = link->message[HEADER_ERROR_UNIT];
  store_transfers(link);
  clear_transfers(link);
}
