/** Why this JavaScript engine, or the one that a command starts, cannot answer or watch a program. Deno and Bun both pass for Node at first sight. */
export function engineComplaint(command = ""): string | undefined {
  const name = ["Deno", "Bun"].find(
    (other) => other.toLowerCase() in process.versions || other.toLowerCase() === command,
  );
  return name && `this needs Node, and cannot work under ${name}. Run it with Node 20.19 or later.`;
}
