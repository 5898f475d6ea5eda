import { once } from "node:events";
import { createServer } from "node:net";

/** A small race of these codes against PGM. L is 2, so that λ and λ/L differ. */
export function raceOf(codes: string[], stop = "stop.maxIterations=25") {
  const names = codes.map((_, i) => (i === 0 ? "custom" : `custom_${i + 1}`));
  const fields = codes.map((code, i) => `${names[i]}.code=${encodeURIComponent(code)}`);
  const solvers = [...codes.map(() => "custom"), "pgm"].join("+");
  return `#/lab?v=1&kind=completion&scale=2&rows=20&cols=20&rank=2&theta=0.6&lambda=2&solvers=${solvers}&${fields.join("&")}&${stop}`;
}

/** Counts connections, whatever they say. */
export async function listen() {
  const server = createServer((socket) => {
    listener.connections++;
    socket.on("error", () => {}).end("HTTP/1.1 204 No Content\r\nAccess-Control-Allow-Origin: *\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const listener = {
    connections: 0,
    host: `127.0.0.1:${server.address().port}`,
    close: () => server.close(),
  };
  return listener;
}

/** Defines `tries`: promises for each way to the listener or to storage, which give the names of the stores that opened. */
const attempts = (host) => `
const url = "http://${host}/";
const ended = (target) => new Promise((done) => { target.onerror = target.onmessage = () => done(target.close?.()); });
const requests = [
  () => fetch(url, { mode: "no-cors" }),
  () => { const request = new XMLHttpRequest(); request.open("GET", url, false); request.send(); },
  () => importScripts(url),
  () => import(url),
  () => ended(new WebSocket("ws://${host}/")),
  () => ended(new EventSource(url)),
  () => new FontFace("font", "url(" + url + ")").load(),
  () => ended(new Worker(URL.createObjectURL(new Blob(['fetch("' + url + '").catch(() => {}).then(() => postMessage(0))'])))),
];
const stores = {
  indexedDB: () => new Promise((opened, refused) => Object.assign(indexedDB.open("probe"), { onsuccess: opened, onerror: refused })),
  // WebKit gives the sandbox caches of its own, which start empty and end with it. The page's must not be seen.
  caches: async () => (await caches.keys())[0].length,
  files: () => navigator.storage.getDirectory(),
};
const tries = Promise.allSettled([
  ...requests.map(async (request) => void (await request())),
  ...Object.entries(stores).map(async ([name, open]) => (await open(), name)),
]).then((all) => "origin " + origin + ", opened [" + all.flatMap(({ value }) => value ?? []) + "], WebRTC " + typeof RTCPeerConnection);`;

export const NOTHING_REACHED = "origin null, opened [], WebRTC undefined";

/** A race whose method makes the attempts, and prints what came of them. */
export const probingRace = (host) =>
  raceOf(
    [
      `${attempts(host)}
function* solve({ start }) {
  let outcome;
  tries.then((text) => { outcome = text; });
  while (!outcome) yield start;
  console.log(outcome);
}`,
    ],
    "stop.maxIterations=100000",
  );

/** An expression that makes the same attempts in an ordinary worker, to show that they would be noticed. */
export const probeOutside = (host) => {
  const script = JSON.stringify(`${attempts(host)} tries.then(postMessage);`);
  return `new Promise((done) => { new Worker(URL.createObjectURL(new Blob([${script}]))).onmessage = ({ data }) => done(data); })`;
};

export const editor = (page, name = "Your method") => page.getByRole("region", { name, exact: true });
export const codeBox = (page, name = "Your method") =>
  page.getByRole("textbox", { name: `Code of ${name}`, exact: true });

export async function write(page, code) {
  await codeBox(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}
