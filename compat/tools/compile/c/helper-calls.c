/* The calls of a program that is its own process, and the requests that only this host has. */
#include <execinfo.h>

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
static double serve_in_program(const Ticket *ticket) {
  Link *link = ticket->link;
  const double *words = link->message + MAIL_WORDS;
  int invokes = link->message[MAIL_KIND] == REQUESTS_INVOKE;
  Stretch rows = {invokes ? POINTER(words[2]) : NULL, invokes ? words[5] : 0};
  double request[MAIL_WORDS + 6];
  memcpy(request, link->message, sizeof request);
  link->is_talking = 0;
  double value = serve(request);
  resume_call(ticket);
  link->is_talking = link->may_be_closed = 1;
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

static double serve_one(const Ticket *ticket) {
  Link *link = ticket->link;
  double *words = link->message + MAIL_WORDS;
  switch ((int)link->message[MAIL_KIND]) {
  case REQUESTS_READ: {
    Stretch wanted = {POINTER(words[0]), words[1]};
    copy_carefully(add_transfer(link, wanted), wanted);
    return 0;
  }
  case REQUESTS_RESERVE:
    return WORD(allocate_for_good(words[0]));
  case REQUESTS_TRACE:
    return trace(words);
  case REQUESTS_LOCATE:
    return locate(link, words[0]);
  case REQUESTS_MUTE:
    serve_trial(ticket);
    return 0;
  default:
    return serve_in_program(ticket);
  }
}

/* Sends an event, and serves requests up to the end of the call or of a trial. */
static void serve_requests(const Ticket *ticket, int event) {
  Link *link = ticket->link;
  for (;; event = EVENTS_SERVED) {
    exchange(link, event, told_frame(ticket));
    if (link->message[MAIL_KIND] == REQUESTS_RETURN || ends_trial(link))
      return;
    double value = serve_one(ticket);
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
   helper. Its number must change with these parameters, or with the words of a call. */
double quadrature_d01_call_1(const Call *call, void *frame, void *caller) {
  int program_errno = errno;
  Link *link = link_for(frame);
  __attribute__((cleanup(note_exception))) Ticket ticket = {link};
  open_call(&ticket, frame);
  link->is_talking = 1;
  if (link->socket.number < 0)
    connect_link(link);
  write_call(link, call, caller);
  serve_requests(&ticket, EVENTS_CALLED);
  double value = link->message[MAIL_VALUE];
  link->depth = ticket.index;
  link->is_talking = 0;
  errno = program_errno;
  return value;
}

#define call(...) quadrature_d01_call_1(__VA_ARGS__, __builtin_frame_address(0), __builtin_return_address(0))
