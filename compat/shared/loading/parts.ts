// How a routine's code is loaded at its first call, in the build for Node that .rollup/node.js makes.

/** The exports of a module. */
type Exports = Readonly<Record<string, unknown>>;

/** A file with the code of some routines. */
interface Part {
  /** Of the base.js for which it was built. */
  readonly baseHash: string;
  /** Runs the code, and returns the routines. */
  define(base: Exports): Exports;
}

const ADVICE =
  "If the package was removed or updated after the program imported it, restart the program.";

/** @param readers - For each part, the function that reads it. */
export function routineLoader(
  baseHash: string,
  readers: Readonly<Record<string, () => Part>>,
): (base: Exports, part: string, routine: string) => unknown {
  // A test runner may make base.js anew for each test, and keep this module.
  const definedWith = new WeakMap<Exports, Partial<Record<string, Exports>>>();

  function read(name: string, routine: string): Part {
    const subject = `${routine}: its code, in dist/node/${name}.cjs of quadrature-d01,`;
    let part: Part;
    try {
      part = readers[name]();
    } catch (cause) {
      // What has no code is no fault of the file, but a full stack, say.
      if (!Object.hasOwn(Object(cause) as object, "code")) throw cause;
      throw new Error(`${subject} cannot be read. ${ADVICE}`, { cause });
    }
    if (part.baseHash !== baseHash) throw new Error(`${subject} is of another version. ${ADVICE}`);
    return part;
  }

  return (base, part, routine) => {
    const defined = definedWith.get(base) ?? {};
    definedWith.set(base, defined);
    return (defined[part] ??= read(part, routine).define(base))[routine];
  };
}
