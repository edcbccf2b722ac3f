// What both nag.h and the bindings need to know of C's structures.

export const MESSAGE_LENGTH = 512;

/** The offsets in a NagError. `errnum` follows the handler. */
export const FAIL_OFFSETS = { PRINT: 4, MESSAGE: 8, HANDLER: 8 + MESSAGE_LENGTH } as const;

/** The fields of each structure in order: its counts, then its arrays. */
export const PROGRESS_FIELDS = {
  progress: {
    counts: ["num_subint", "fun_count"],
    arrays: ["sub_int_beg_pts", "sub_int_end_pts", "sub_int_result", "sub_int_error"],
  },
  "sub-progress": {
    counts: ["intervals", "fun_count", "subints_per_interval"],
    arrays: ["interval_error", "interval_result", "interval_flag"],
  },
};
