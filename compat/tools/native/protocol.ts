// What the C bridge and the library say to each other. The C side gets these numbers in a header.
// Executables outlive the release that linked them, so a number may never change its meaning.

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
  /** caller, function, rows, count, stride: calls the function on each row, up to a result that is not finite. */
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
} as const;
