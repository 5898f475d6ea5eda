import type { Factored } from "../../src/linalg/factored.ts";
import { transfer } from "../serve.ts";
import { cachedInstance } from "./instances.ts";
import { backdropOf } from "./pictures.ts";
import { type Advance, type FrameRequest, type Opening, SESSION_LOST } from "./protocol.ts";
import { Session } from "./session.ts";

const buffersOf = ({ u, s, v }: Factored) => [u.data.buffer, s.buffer, v.data.buffer] as ArrayBuffer[];

/** A copy with buffers of its own, which can be given away. */
function detachable({ u, s, v }: Factored): Factored {
  return { u: { ...u, data: u.data.slice() }, s: s.slice(), v: { ...v, data: v.data.slice() } };
}

/** Every call is a short slice of work on the session last opened, so the page sets the pace by asking. */
export function createLabApi() {
  let opened: Promise<Session> | undefined;
  const session = () => opened ?? Promise.reject(new Error(SESSION_LOST));
  return {
    async open(opening: Opening) {
      opened = undefined;
      opened = cachedInstance(opening.problem, opening.stamp).then(
        (instance) => new Session(instance, opening),
      );
      await opened;
    },

    async describe(_: undefined) {
      const current = await session();
      const backdrop = backdropOf(current.instance);
      const buffers = [backdrop.truth, backdrop.observed].flatMap((picture) => picture?.data.buffer ?? []);
      return transfer({ summary: current.summary(), backdrop }, buffers as ArrayBuffer[]);
    },

    advance: async (request: Advance) => (await session()).advance(request),

    async refine(_: undefined) {
      const refined = (await session()).refine();
      const optimum = refined?.optimum && detachable(refined.optimum);
      return transfer({ report: refined?.report, optimum }, optimum ? buffersOf(optimum) : []);
    },

    adopt: async (optimum: Factored) => (await session()).adopt(optimum),

    async frame(request: FrameRequest) {
      const frame = (await session()).frame(request);
      const factors = frame?.factors && detachable(frame.factors);
      const buffers = frame ? [frame.estimate.data.buffer as ArrayBuffer] : [];
      return transfer({ frame: frame && { ...frame, factors } }, [
        ...buffers,
        ...(factors ? buffersOf(factors) : []),
      ]);
    },
  };
}

export type LabApi = ReturnType<typeof createLabApi>;
