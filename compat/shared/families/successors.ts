/** Each withdrawn C function is its successor without `comm`. */
export const SUCCESSORS = {
  d01ajc: "d01sjc",
  d01akc: "d01skc",
  d01alc: "d01slc",
  d01amc: "d01smc",
  d01anc: "d01snc",
  d01apc: "d01spc",
  d01aqc: "d01sqc",
  d01asc: "d01ssc",
  d01bac: "d01tac",
  d01fcc: "d01wcc",
  d01gbc: "d01xbc",
} as const;
