import katex from "katex";
import { OptionDefaults } from "typedoc";
import { declarationsOf, ENTRY_POINTS } from "./build/docs/compose/declarations.js";
import { linkRoutines } from "./build/docs/compose/link-routines.js";
import { shapeSite } from "./build/docs/compose/site.js";

const MANUAL = [
  "choosing",
  "scanning",
  "compiling",
  "porting",
  "comparing",
  "auditing",
  "recipes",
  "compatibility",
  "performance",
  "architecture",
];

/** Renders `math` fences as MathML, which needs no script, font or network. */
function renderMath(parser) {
  const { fence } = parser.renderer.rules;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    if (info !== "math") return fence(tokens, index, ...rest);
    return katex.renderToString(content, { displayMode: true, output: "mathml" });
  };
}

export default {
  // The build has completed the doc comments of these declarations.
  entryPoints: ENTRY_POINTS.map(declarationsOf),
  tsconfig: "docs/compose/tsconfig.site.json",
  plugin: [linkRoutines, shapeSite],
  blockTags: [...OptionDefaults.blockTags, "@exits", "@accuracy", "@agreement"],
  customCss: "docs/compose/site.css",
  headings: { readme: false, document: false },
  out: "docs/site",
  projectDocuments: [...MANUAL.map((name) => `docs/${name}.md`), "reference-data/README.md"],
  groupOrder: [
    "Finite range",
    "Infinite range",
    "Weighted integrands",
    "Gaussian rules",
    "Tabulated data",
    "Several dimensions",
    "Lattice rules",
    "Options",
    "Arguments",
    "Callbacks",
    "Errors and messages",
    "*",
    "References",
  ],
  navigation: { includeGroups: true, includeFolders: false, excludeReferences: true },
  useFirstParagraphOfCommentAsSummary: true,
  jsDocCompatibility: { exampleTag: false },
  sortEntryPoints: false,
  disableSources: true,
  excludeExternals: true,
  // There is nothing to filter, and a filter stops typedoc's script where the browser's storage is full.
  visibilityFilters: {},
  markdownItLoader: renderMath,
  highlightLanguages: [
    "c",
    "csv",
    "console",
    "fortran-fixed-form",
    "fortran-free-form",
    "html",
    "javascript",
    "json",
    "jsonl",
    "make",
    "matlab",
    "shellscript",
    "typescript",
  ],
  validation: { notDocumented: true },
  treatWarningsAsErrors: true,
};
