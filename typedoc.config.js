import katex from "katex";
import { ENTRY_POINTS } from "./docs/compose/declarations.js";
import { linkRoutines } from "./docs/compose/link-routines.js";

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
  entryPoints: ENTRY_POINTS.map((name) => `build/compat/${name}/index.d.ts`),
  tsconfig: "docs/compose/tsconfig.json",
  plugin: [linkRoutines],
  customCss: "docs/compose/site.css",
  headings: { readme: false, document: false },
  searchInComments: true,
  searchInDocuments: true,
  out: "docs/site",
  projectDocuments: ["docs/*.md", "reference-data/README.md"],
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
  markdownItLoader: renderMath,
  highlightLanguages: [
    "c",
    "csv",
    "fortran-free-form",
    "javascript",
    "jsonl",
    "matlab",
    "shellscript",
    "typescript",
  ],
  validation: { notDocumented: true },
  treatWarningsAsErrors: true,
};
