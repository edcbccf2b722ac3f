// Comments that would do harm if they were read as Fortran, or copied into TypeScript as they are.

const TEXTS = [
  "a*/b ends nothing, and /* begins nothing",
  "*/ throw new Error('comment') /*",
  "`${x}` in C:\\users\\new\\",
  `it's "unbalanced`,
  "x = 0; return &",
  "call d01ajf(f, a, b)",
  "end if",
  "@ts-expect-error",
  '/ <reference path="missing.ts" />',
  "</script> ∫ é",
  "one line\u2028throw 1",
  "",
];

export const comment = (chance) => `! ${chance.of(TEXTS)}`;
