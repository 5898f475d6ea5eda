// Tells reports from data when files are dropped on any page. The shell reads it, so it must stay light.

const REPORT = /(?<!(^|\/)readme)\.html?$/i;
const DATA = /\.(csv|tsv|dat|data|mtx|arff|xlsx|json)$/i;
/** Enough for the directory of a class, which is the end of a zip. */
const TAIL_BYTES = 300_000;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_BYTES = 46;

/** Without reading the whole zip, which may be a large set of data. */
async function namesInZip(file: File): Promise<string[]> {
  const tail = await file.slice(-TAIL_BYTES).arrayBuffer();
  const view = new DataView(tail);
  const names: string[] = [];
  for (let at = 0; at + ENTRY_BYTES <= tail.byteLength; at++) {
    if (view.getUint32(at, true) !== ENTRY_SIGNATURE) continue;
    const start = at + ENTRY_BYTES;
    names.push(new TextDecoder().decode(tail.slice(start, start + view.getUint16(at + 28, true))));
  }
  return names;
}

export async function holdsReports(files: readonly File[]): Promise<boolean> {
  for (const file of files) {
    if (REPORT.test(file.name)) return true;
    const names = /\.zip$/i.test(file.name) ? await namesInZip(file).catch(() => []) : [];
    const count = (kind: RegExp) => names.filter((name) => kind.test(name)).length;
    if (count(REPORT) > count(DATA)) return true;
  }
  return false;
}
