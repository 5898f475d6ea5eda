import "./theme/index.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { currentRoute, followHistory } from "./shell/route.ts";
import { loadView } from "./shell/views.ts";

followHistory();
// The outlet reports a failure; this only starts the download before the first render.
loadView(currentRoute().view)?.catch(() => {});
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
