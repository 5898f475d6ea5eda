import { useEffect } from "react";
import { useRoute } from "../address/route.ts";
import { Contents } from "./Contents.tsx";
import { LESSONS } from "./catalogue.ts";
import { LessonPage } from "./LessonPage.tsx";
import { worker } from "./parts/useComputed.ts";
import "../document/document.css";
import "./lessons.css";

export default function View() {
  const { id } = useRoute();
  useEffect(() => () => worker.dispose(), []);
  const lesson = LESSONS.find((each) => each.id === id);
  return lesson ? <LessonPage key={id} lesson={lesson} /> : <Contents unknownId={id} />;
}
