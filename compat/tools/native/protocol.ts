// What the C bridge and the library say to each other. The C side gets these numbers in a header.
// Executables outlive the release that linked them, so a number may never change its meaning.

/**
 * The library tells a bridge this number before the first call. It rises when bridges come to need
 * something that an earlier release lacks, and such a bridge then refuses that release.
 */
export const PROTOCOL = 2;

/** A helper says this, the number and a zero byte when it is ready. */
export const GREETING = "quadrature-d01 protocol ";

/** The elements of the mail, an array of doubles that both sides read. An address is a double too. */
export const MAIL = {
  /** An event from the program, or a request from the library. */
  KIND: 0,
  /** The stack frame of the program's call that is speaking. */
  FRAME: 1,
  /** The routine's name on the way in, and the answer on the way out. */
  VALUE: 2,
  /** The return address of the call. */
  CALLER: 3,
  /** The first of the arguments. */
  WORDS: 4,
  LENGTH: 72,
} as const;

export const EVENTS = { CALLED: 1, SERVED: 2, ESCAPED: 3, EXITING: 4 } as const;

export const REQUESTS = {
  RETURN: 0,
  /**
   * caller, function, rows, count, stride, bytes: calls the function on each row, up to a result that is
   * not finite. A helper is shown so many bytes from the rows on.
   */
  INVOKE: 1,
  /** bytes */
  ALLOCATE: 2,
  /** address */
  RELEASE: 3,
  /** unit, text */
  PRINT: 4,
  /** handler, name, message, code */
  HANDLE: 5,
  FAIL: 6,
  /** Lists the return addresses in the words. */
  TRACE: 7,
  /** 1 or 0 */
  MUTE: 8,
  /** address, bytes: shows them to a helper. */
  READ: 9,
  /** address: answers with its offset in its file, and shows the file's path at the address 0. */
  LOCATE: 10,
  /** bytes: memory that a helper keeps. */
  RESERVE: 11,
} as const;

/** Follows the name of a routine that is called with 64-bit integers. */
export const WIDE_MARK = ":64";

/** A message to or from a helper process is an array of doubles: the mail, then these, then its transfers. */
export const HEADER = {
  /** The number of doubles in the message. */
  USED: MAIL.LENGTH,
  /** Whether the program will poll for the answer, so that the helper should poll for the next message. */
  POLLS: MAIL.LENGTH + 1,
  ERROR_UNIT: MAIL.LENGTH + 2,
  END: MAIL.LENGTH + 3,
} as const;

/** A transfer is a copy of the program's memory, or on the way back what to store there. It is padded to whole doubles. */
export const TRANSFERS = {
  ADDRESS: 0,
  /** In bytes. */
  SIZE: 1,
  /** If 1, the bytes go into new memory from `malloc`, and a pointer to that goes to the address. */
  IS_NEW_ARRAY: 2,
  BYTES_FOLLOW: 3,
} as const;

/** The shared page: so many integers, and then a message. Each side sets a cell of its own, and then reads the other's. */
export const PAGE = {
  /** The bit TURN is set while a message is waiting. */
  TO_PROGRAM: 0,
  /** The bit TURN flips with each message. */
  TO_HELPER: 1,
  /** Whether a side has given up polling, and must be woken through the socket. */
  HELPER_SLEEPS: 2,
  PROGRAM_SLEEPS: 3,
  /** Whether the helper looks at the page for the next message. Only the program uses it. */
  HELPER_POLLS: 4,
  CELLS: 6,
  BYTES: 2 ** 16,
  TURN: 1,
  /** Set for a message that is too long for the page. */
  SEE_SOCKET: 2,
  /** The double that wakes a side. No message begins with it. */
  WAKE: -1,
} as const;
