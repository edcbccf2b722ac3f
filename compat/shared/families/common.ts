// What several families have in common.

import { among, type Exit, failure, type UnverifiedFact, type Values, codes } from "./family.js";
import type { Interface } from "./names.js";
import { exactly } from "./readings.js";

export const ON_A_LINE = { f: "1 / (1 + 25 * x * x)", a: 0, b: 1, epsabs: 0, epsrel: 1e-9 };
export const IN_A_PLANE = { f: "1 / (1 + x[0] * x[0] + 2 * x[x.length - 1] ** 2)", ndim: 2 };
export const IN_A_BOX = { ...IN_A_PLANE, a: [0, 0], b: [1, 1], lenwrk: 2000 };

export const PEAK = "1 / ((x - 0.6) ** 2 + 0.01)";
export const POLE = "1 / abs(x - 0.3) / (1 + x * x)";
export const ROUGH = "sqrt(abs(x[0] - 0.3))";

export const absolutely = (f: string, epsabs: number): Values => ({ f, epsabs, epsrel: 0 });

export const NON_FINITE = failure(
  [-99, "NE_INTERNAL_ERROR"],
  "A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN.",
  "Correct the callback at the point that the message names. If the sum overflows, scale the integrand down.",
);

export const stopped = (meaning: string): Exit =>
  failure([-1, "NE_USER_STOP"], meaning, "None is needed.");

export const IFAIL = exactly("ifail");
export const BATCH = exactly("batch");

export const ALL_CODES = "All codes.";

const { only, except } = among();

/** The facts that are not those of one family. */
export const GENERAL_FACTS: Record<Interface | "all", readonly UnverifiedFact[]> = {
  all: [
    { text: "Which code wins when two input errors coincide." },
    only(
      [
        "d01aj",
        "d01ak",
        "d01al",
        "d01am",
        "d01an",
        "d01ap",
        "d01aq",
        "d01as",
        "d01at",
        "d01bb",
        "d01fb",
        "d01fcf",
        "d01gbf",
        "d01gc",
        "d01gd",
        "d01ja",
      ],
      {
        text: "That later Marks kept the codes of the 1992 manual.",
        about: "codes of an old manual",
      } as const,
    ),
  ],
  fortran: [
    {
      text: "The treatment of an entry `ifail` other than 0 and ±1, and the leading space of the hard-failure line.",
    },
  ],
  c: [
    except(["d01rmc", "d01tac"], codes("The names of the codes.")),
    { text: "The shape of a message, and what `NAGERR_DEFAULT` and `print` do." },
    only(["d01akc", "d01alc", "d01amc", "d01anc", "d01apc", "d01aqc", "d01asc", "d01bac"], {
      text: "That it is its successor without `comm`.",
    }),
  ],
  toolbox: [
    { text: "The text of warnings and exceptions, which exits are warnings, and most defaults." },
    except(["d01at", "d01gc"], { text: "The form of any callback." }),
  ],
};
