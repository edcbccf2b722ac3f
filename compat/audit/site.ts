/** Enough frames to get from the audit through the deepest routine to its caller. */
const FRAMES = 14;

const PLACE = /(?:\(|@|at (?:async )?)((?:(?! \().)*?):(\d+):\d+\)?$/;

function placeOf(frame: string): { file: string; line: string } | undefined {
  const named = /^\s*at [^(]*? \((.*):(\d+):\d+\)$/.exec(frame) ?? PLACE.exec(frame);
  return named ? { file: named[1], line: named[2] } : undefined;
}

function readable(file: string): string {
  if (!file.startsWith("file://")) return file;
  return decodeURIComponent(file.slice("file://".length).replace(/\?.*/, "")).replace(
    /^\/(?=[A-Z]:)/i,
    "",
  );
}

const folderOf = (file: string): string => file.replace(/[^\\/]*$/, "");

/** The `file:line` from which the routine that is now running was called. */
export function callSite(routine: string): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  const frames = (new Error().stack ?? "").split("\n").filter((frame) => frame !== "Error");
  Error.stackTraceLimit = stackTraceLimit;
  const own = frames.findIndex((frame) =>
    new RegExp(`(^|[\\s.])${routine}\\d*( \\[as \\w+\\])?( \\(|@)`).test(frame),
  );
  const places = frames.slice(own + 1).flatMap((frame) => placeOf(frame) ?? []);
  // A minifier has taken the routine's name. The first frame outside the library's folder is the next best.
  const place =
    own >= 0
      ? places.at(0)
      : places.find(({ file }) => folderOf(file) !== folderOf(places[0].file));
  return place ? `${readable(place.file)}:${place.line}` : "unknown:0";
}
