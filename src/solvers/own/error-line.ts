// Safari's engine gives evaluated code no lines in a stack. It gives `error.line` instead, of the innermost frame
// that is not native, and that is the user's only for an error that the user's own line raised.

interface Placed {
  readonly line?: number;
  readonly sourceURL?: string;
}

const MARK = "errorOfTheLab";
let held: unknown;

const isStandIn = (error: unknown) => error instanceof SyntaxError && error.message.includes(MARK);

/**
 * Makes a function of the lab fail at its caller's line. That engine drops the frame of a tail call, so the error
 * is held, and a native function is called last to throw in its place. `withLine` brings the two together.
 */
export function failingAtCaller<Tool extends (...parts: never[]) => unknown>(tool: Tool): Tool {
  if (!("line" in new Error())) return tool;
  return function (this: unknown, ...parts) {
    try {
      return tool.apply(this, parts);
    } catch (error) {
      if (!isStandIn(error)) held = error;
    }
    return JSON.parse(MARK);
  } as Tool;
}

/** What was thrown, with the line of evaluated code as its `codeLine` if this engine tells it so. */
export function withLine(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const { line, sourceURL } = thrown as Placed;
  const error = isStandIn(thrown) ? held : thrown;
  // The lab's own script has an address, and evaluated code has none.
  const isPlaced = line !== undefined && !sourceURL && error instanceof Error && !("codeLine" in error);
  return isPlaced ? Object.assign(error, { codeLine: line }) : error;
}
