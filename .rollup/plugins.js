// What the builds for bundlers and for Node have in common.

/** These hold other people's code, which is left as it is. No bundle of a routine takes them in. */
const TOOL_CHUNKS = ["command", "suites"];

/** Doc comments are in the declarations. Here they would only be more to read at each start. The licences are listed apart. */
export const dropDocComments = {
  name: "drop-doc-comments",
  transform: (code, id) =>
    /node_modules(?![\\/]@stdlib)/.test(id) ? null : code.replace(/^ *\/\*\*[^]*?\*\/\n/gm, ""),
};

/** Node reads a file a few milliseconds sooner if it is plain ASCII, indented by tabs, and in the core without comments. */
export const lighten = {
  name: "lighten",
  renderChunk(code, { name }) {
    if (TOOL_CHUNKS.includes(name)) return null;
    const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return (name === "core" ? code.replace(/^ *\/\/.*\n/gm, "") : code)
      .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4))
      .replace(/[\u0080-\uffff]/g, escape);
  },
};

export function onwarn({ code, message, ids }) {
  if (code !== "CIRCULAR_DEPENDENCY" || !ids[0].includes("node_modules")) throw new Error(message);
}

/** Replaces the text of some nodes, which are in order. `textOf` returns nothing for one that is to stay. */
function replaced(code, nodes, textOf) {
  const pieces = nodes.map((node, i) => {
    const text = code.slice(node.start, node.end);
    return code.slice(nodes[i - 1]?.end ?? 0, node.start) + (textOf(node, text) ?? text);
  });
  return pieces.join("") + code.slice(nodes.at(-1)?.end ?? 0);
}

/** Rewrites top-level statements of a chunk. */
export const rewritten = (context, code, textOf) =>
  replaced(code, context.parse(code).body, textOf);

/** Supplies a module that is in no file. */
export const virtual = (name, textOf) => ({
  name: "virtual",
  resolveId: (id) => (id === name ? id : null),
  load: (id) => (id === name ? textOf() : null),
});

const isComputed = (node) =>
  /^(Binary|Member)Expression$/.test(node.type) || (node.elements?.some(isComputed) ?? false);

/** A user's bundler keeps an unused `2 * Math.PI` unless it is told that this has no effect. */
export const markConstantsPure = {
  name: "mark-constants-pure",
  renderChunk(code, { name }) {
    if (TOOL_CHUNKS.includes(name)) return null;
    const values = this.parse(code).body.flatMap(({ declarations = [] }) =>
      declarations.map(({ init }) => init),
    );
    const computed = values.filter((init) => init && isComputed(init));
    return replaced(code, computed, (_, text) => `/* @__PURE__ */ (() => ${text})()`);
  },
};

/** A declared function or class is a variable, which V8 checks at each call, even one that it has inlined. */
export const declaredAsConstant = ({ type, id }, text) =>
  /^(Function|Class)Declaration$/.test(type)
    ? `const ${id.name} = ${text.replace(` ${id.name}`, "")};`
    : undefined;

/** V8 loads and checks an imported or exported name at each use, even inside its own module. So only copies cross over. */
function crossingAsCopies({ type, specifiers, source }) {
  const copies = (textOf) => specifiers.map(({ local }) => textOf(local.name)).join("\n");
  if (type === "ImportDeclaration") {
    const list = specifiers.map(({ local, imported }) => `${imported.name} as ${local.name}$copy`);
    return `import { ${list.join(", ")} } from ${source.raw};\n${copies((name) => `const ${name} = ${name}$copy;`)}`;
  }
  if (type === "ExportNamedDeclaration" && !source) {
    const list = specifiers.map(({ local, exported }) => `${local.name}$copy as ${exported.name}`);
    return `${copies((name) => `const ${name}$copy = ${name};`)}\nexport { ${list.join(", ")} };`;
  }
  return undefined;
}

/**
 * Makes every top-level name of a chunk a constant, which V8 folds into the code that it optimises.
 * A constant is not hoisted, so must be declared before it runs.
 */
export const asConstants = (chunk) => ({
  name: "as-constants",
  renderChunk(code, { name }) {
    if (name !== chunk) return null;
    return rewritten(
      this,
      code,
      (node, text) => declaredAsConstant(node, text) ?? crossingAsCopies(node),
    );
  },
});
