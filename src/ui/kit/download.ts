/** Saves a file through the browser. Nothing leaves the computer. */
export function download(
  filename: string,
  content: string | Uint8Array | Blob,
  mime = "application/octet-stream",
): void {
  const url = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content as BlobPart], { type: mime }),
  );
  Object.assign(document.createElement("a"), { href: url, download: filename }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(url), 30_000);
}
