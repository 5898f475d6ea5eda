// Serves dist/page for the tests, which thus need no build of the command line.
import { preview } from "vite";

const port = Number(process.argv[2]);
await preview({ appType: "mpa", preview: { host: "127.0.0.1", port, strictPort: true } });
