// The thread in which a user's code runs: in the page's sandbox, and for the command line and the library.
import { seededRandom } from "../src/linalg/random.ts";
import { Problem } from "../src/problems/problem.ts";
import { compile, failureOf } from "../src/solvers/own/compile.ts";
import { cappedLog } from "../src/solvers/own/console.ts";
import type { Yielded } from "../src/solvers/own/iterates.ts";
import { limitAllocation } from "../src/solvers/own/memory.ts";
import type { Greeting, Opening, Reply, Request } from "../src/solvers/own/messages.ts";
import { stepper } from "../src/solvers/own/steps.ts";
import { toolsFor } from "../src/solvers/own/tools.ts";

function serveCode({ code, port, bytes }: Greeting): void {
  const send = (reply: Reply) =>
    port.postMessage(reply, reply.type === "iterate" && "data" in reply.x ? [reply.x.data.buffer] : []);
  const recount = bytes ? limitAllocation(bytes) : undefined;
  let problem: Problem;
  let next: () => Yielded;

  function open({ problem: given, lambda, radius, start, L }: Opening): void {
    if (given) problem = new Problem(given.data, given.loss, given.scale, given.delta);
    const log = cappedLog((text) => send({ type: "log", text }));
    Object.assign(console, { log, info: log, debug: log, warn: log, error: log, table: log, dir: log });
    // The same experiment gives the same curves, which a report relies on.
    Math.random = seededRandom(0, "own method").uniform;
    next = stepper(() => compile(code), toolsFor({ problem, lambda, radius, start }, L), failureOf);
    send({ type: "opened" });
  }

  port.onmessage = ({ data: request }: MessageEvent<Request>) => {
    recount?.();
    if (request.type === "open") open(request);
    else send(next());
  };
}

const parent = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ?? globalThis;
(parent as EventTarget).addEventListener("message", (event) => serveCode((event as MessageEvent).data), {
  once: true,
});
