import katex from "katex";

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
  entryPoints: ["fortran", "c", "toolbox", "threads"].map((name) => `compat/${name}/index.ts`),
  tsconfig: "tsconfig.build.json",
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
