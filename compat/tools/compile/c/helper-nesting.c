/* The calls that are open on a link. The helper tells a nested call from one that follows a jump by its
   frame, which is lower for a nested one. A coroutine's stack may lie anywhere, so the frames that the helper
   is told are adjusted to keep that order. */

/* A call's own note of its place on the list. While it is intact, the call's frame may be in use. */
typedef struct {
  Link *link;
  size_t index;
  volatile uint64_t token;
} Ticket;

/* Spreads serial numbers over all 64 bits, so that no leftover on a stack looks like a token. */
static const uint64_t TOKEN_FACTOR = 0x9e3779b97f4a7c15;

/* The stack of a coroutine may have been unmapped since. */
static int has_token(const OpenCall *open) {
  uint64_t found = 0;
  copy_carefully(&found, (Stretch){open->token_address, sizeof found});
  return found == open->token;
}

/* Whether the program has left a call by an exception or by `longjmp`, as seen from a new call's frame. */
static int is_abandoned(const OpenCall *open, void *frame) {
  return !open->token_address || frame == open->frame || (frame > open->frame && !has_token(open));
}

static void open_call(Ticket *ticket, void *frame) {
  Link *link = ticket->link;
  size_t index = 0;
  while (index < link->depth && !is_abandoned(link->open + index, frame))
    index++;
  char *told = frame;
  if (index > 0 && told >= link->open[index - 1].told)
    told = link->open[index - 1].told - 1;
  if (index < link->depth && told < link->open[index].told)
    told = link->open[index].told;
  if (index == link->most_open) {
    link->most_open = 2 * index + 1;
    link->open = map_memory(link->open, index * sizeof(OpenCall), link->most_open * sizeof(OpenCall));
  }
  ticket->index = index;
  ticket->token = ++link->calls * TOKEN_FACTOR;
  link->open[index] = (OpenCall){frame, told, (const void *)&ticket->token, ticket->token};
  link->depth = index + 1;
}

/* The frame by which the helper knows a call. */
static void *told_frame(const Ticket *ticket) {
  return ticket->link->open[ticket->index].told;
}

static int is_open(const Ticket *ticket) {
  return ticket->index < ticket->link->depth && ticket->link->open[ticket->index].token == ticket->token;
}

/* Runs when a call's frame ends. One that is still open then is being left by an exception. */
static void note_exception(Ticket *ticket) {
  if (is_open(ticket))
    ticket->link->open[ticket->index].token_address = NULL;
}

/* A callback has returned, so any calls that it has left open are over. */
static void resume_call(const Ticket *ticket) {
  if (ticket->link->socket.number < 0)
    give_up("a process that was forked inside an integrand has returned from it.");
  if (!is_open(ticket))
    give_up("an integrand has returned after the call in which it was nested. Coroutines must finish their "
            "integrals in the reverse of the order in which they began them, or run in threads of their own.");
  ticket->link->depth = ticket->index + 1;
}
