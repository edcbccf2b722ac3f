/** Why this JavaScript engine cannot answer or watch a program. Deno and Bun both pass for Node at first sight. */
export function engineComplaint(): string | undefined {
  const name = ["Deno", "Bun"].find((other) => other.toLowerCase() in process.versions);
  return name && `this needs Node, and cannot work under ${name}. Run it with Node 20.19 or later.`;
}
