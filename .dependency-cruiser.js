// Imports run down only. In each list, a folder may import from the rows below its own.
const FLOORS = [
  ["compat/tools"],
  ["compat/fortran", "compat/c", "compat/toolbox", "compat/threads", "compat/intrinsics"],
  ["compat/shared"],
  ["src"],
];

const TOOLS = [
  ["command"],
  ["probe"],
  ["audit", "compare", "verify", "compile", "scan"],
  ["native", "calls"],
  ["watching"],
  ["fortran"],
  ["syntax"],
  ["common"],
];

const SHARED = [
  ["signatures"],
  ["families"],
  ["problems"],
  ["workspaces", "options"],
  ["callbacks", "stored"],
  ["arguments"],
  ["exits"],
];

const anyOf = (folders) => `^(${folders.join("|")})/`;

const downOnly = (rows, parent = "") =>
  rows.flatMap((row, level) =>
    row.map((folder) => ({
      name: "imports-run-down",
      severity: "error",
      from: { path: anyOf([parent + folder]), pathNot: "\\.generator\\.ts$" },
      to: {
        path: anyOf(
          rows.flatMap((other, i) => (i <= level ? other : [])).map((name) => parent + name),
        ),
        pathNot: anyOf([parent + folder]),
      },
    })),
  );

const placed = (rows, parent) => ({
  name: "every-folder-has-a-row",
  severity: "error",
  from: {},
  to: { path: `^${parent}`, pathNot: anyOf(rows.flat().map((name) => parent + name)) },
});

export default {
  forbidden: [
    ...downOnly(FLOORS),
    ...downOnly(TOOLS, "compat/tools/"),
    ...downOnly(SHARED, "compat/shared/"),
    placed(TOOLS, "compat/tools/"),
    placed(SHARED, "compat/shared/"),
    {
      name: "no-cycle-at-run-time",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "runs-in-browsers",
      comment: "Only the threads and the tools may need Node.",
      severity: "error",
      from: { pathNot: ["^compat/(threads|tools)/", "\\.generator\\.ts$"] },
      to: { dependencyTypes: ["core"] },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^src/lattice/assembly|\\.js$" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
