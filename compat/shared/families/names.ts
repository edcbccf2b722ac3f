// The names of the families and of their routines. Every other table is keyed by these types.

/** The routines of a family solve one problem, and so take the same inputs and give the same bits. */
export const ROUTINES_OF = {
  general: ["d01atf", "d01ajf", "d01rjf", "d01sjc", "d01rjc", "d01ajc", "d01at", "d01aj"],
  oscillating: ["d01auf", "d01akf", "d01rkf", "d01skc", "d01rkc", "d01akc", "d01au", "d01ak"],
  breaks: ["d01alf", "d01rlf", "d01slc", "d01rlc", "d01alc", "d01al"],
  infinite: ["d01rmf", "d01amf", "d01smc", "d01rmc", "d01amc", "d01am"],
  fourier: ["d01anf", "d01snc", "d01anc", "d01an"],
  endWeighted: ["d01apf", "d01spc", "d01apc", "d01ap"],
  cauchy: ["d01aqf", "d01sqc", "d01aqc", "d01aq"],
  fourierTail: ["d01asf", "d01ssc", "d01asc", "d01as"],
  smooth: ["d01bdf", "d01bdc", "d01bd"],
  doublyAdaptive: ["d01rgf", "d01rgc", "d01rg"],
  reverse: ["d01raf", "d01rac", "d01ra"],
  sizes: ["d01rcf", "d01rcc", "d01rc"],
  setOption: ["d01zkf", "d01zkc", "d01zk"],
  getOption: ["d01zlf", "d01zlc", "d01zl"],
  subdividing: ["d01ahf", "d01ah"],
  indefinite: ["d01arf", "d01ar"],
  table: ["d01gaf", "d01gac", "d01ga"],
  gauss: ["d01uaf", "d01baf", "d01uac", "d01tac", "d01bac", "d01ua", "d01ba"],
  storedRule: ["d01tbf", "d01bbf", "d01tbc", "d01tb", "d01bb"],
  computedRule: ["d01tcf", "d01bcf", "d01tcc", "d01bc"],
  recurrence: ["d01tdf", "d01tdc"],
  moments: ["d01tef", "d01tec"],
  halfHermite: ["d01ubf", "d01ubc"],
  product: ["d01fbf", "d01fbc", "d01fb"],
  iterated: ["d01daf", "d01dac", "d01da"],
  box: ["d01fcf", "d01wcc", "d01fcc", "d01fc"],
  vectorBox: ["d01eaf", "d01ea"],
  monteCarlo: ["d01gbf", "d01xbc", "d01gbc", "d01gb"],
  sparse: ["d01esf", "d01esc", "d01es"],
  simplex: ["d01paf", "d01pac", "d01pa"],
  ball: ["d01jaf", "d01ja"],
  mappedBall: ["d01fdf", "d01fdc", "d01fd"],
  lattice: ["d01gdf", "d01gcf", "d01gdc", "d01gc", "d01gd"],
  prime: ["d01gyf", "d01gyc", "d01gy"],
  twoPrimes: ["d01gzf", "d01gzc", "d01gz"],
} as const;

export type FamilyName = keyof typeof ROUTINES_OF;
export type RoutineName<Name extends FamilyName = FamilyName> = (typeof ROUTINES_OF)[Name][number];
/** Each `${string}` but the last stands for one letter. */
type FiveLetters = `d01${string}${string}${string}`;
export type FortranName = Extract<RoutineName, `${FiveLetters}f`>;
export type CName = Extract<RoutineName, `${FiveLetters}c`>;
export type ToolboxName = Exclude<RoutineName, FortranName | CName>;

type StemOf<Routine> = Routine extends `${infer Stem extends FiveLetters}${"f" | "c"}`
  ? Stem
  : never;

/** A routine, or the first five letters of one. Those stand for it in every interface. */
export type RoutineOrStem<Name extends FamilyName = FamilyName> =
  RoutineName<Name> | StemOf<RoutineName<Name>>;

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
} as const satisfies Partial<Record<CName, CName>>;

/** A routine that follows no other: it is neither a Toolbox function nor a withdrawn C function. */
export type ModelName<Name extends FamilyName = FamilyName> = Exclude<
  RoutineName<Name>,
  ToolboxName | keyof typeof SUCCESSORS
>;

export type Interface = "fortran" | "c" | "toolbox";

const STEM_LENGTH = "d01aj".length;

export const stemOf = (routine: string): string => routine.slice(0, STEM_LENGTH);

export function interfaceOf(routine: string): Interface {
  if (routine.length === STEM_LENGTH) return "toolbox";
  return routine.endsWith("f") ? "fortran" : "c";
}

/** The routine that another follows, unless it is named itself. */
export const modelOf = (routine: string): ModelName =>
  (interfaceOf(routine) === "toolbox"
    ? `${routine}f`
    : ((SUCCESSORS as Partial<Record<string, string>>)[routine] ?? routine)) as ModelName;

export const isOneOf = (routine: string, names: readonly RoutineOrStem[]): boolean =>
  names.some((name) => name === routine || name === stemOf(routine));

/** The same table, for a name that is only known at run time. */
export const EQUIVALENTS: Readonly<Record<FamilyName, readonly string[]>> = ROUTINES_OF;

const FAMILY_OF = new Map(
  Object.entries(EQUIVALENTS).flatMap(([name, routines]) =>
    routines.map((routine) => [routine, name as FamilyName] as const),
  ),
);

export const familyNameOf = (routine: string): FamilyName => FAMILY_OF.get(routine) as FamilyName;
