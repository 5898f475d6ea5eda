// #/homework/ID and #/homework?doc=… are an assignment. #/homework alone marks a class.
import { useMemo } from "react";
import { ASSIGNMENTS } from "../../lessons/assignments/index.ts";
import { withoutKeys } from "../../lessons/document/keys.ts";
import { parseDocument } from "../../lessons/document/parse.ts";
import { messageOf } from "../../rpc/errors.ts";
import { useRoute } from "../address/route.ts";
import { DOCUMENT_KEY, unpackDocument } from "../document/link.ts";
import { trustCode } from "../editor/consent.ts";
import { Loaded } from "../editor/Loaded.tsx";
import { Page } from "../kit/layout.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Assignment } from "./Assignment.tsx";
import { checksum } from "./checksum.ts";
import { useWork } from "./work.ts";

const loadMarking = () => import("./marking/Marking.tsx").then(({ Marking }) => Marking);

function Unopened({ reason }: { reason: string }) {
  return (
    <Page prose>
      <Notice kind="error" title="This assignment could not be opened.">
        {reason}
      </Notice>
    </Page>
  );
}

function Linked({ packed }: { packed: string }) {
  const opened = useMemo(() => {
    try {
      return { source: withoutKeys(unpackDocument(packed)) };
    } catch (error) {
      return { reason: messageOf(error) };
    }
  }, [packed]);
  if (opened.source === undefined) return <Unopened reason={opened.reason} />;
  return <Assignment id={`d${checksum(opened.source)}`} source={opened.source} />;
}

function Named({ id }: { id: string }) {
  const kept = useWork(id)?.source;
  const ours = ASSIGNMENTS.find((assignment) => assignment.id === id);
  const source = useMemo(() => {
    if (!ours) return kept;
    for (const part of parseDocument(ours.source).parts) if (part.type === "code") trustCode(part.code);
    return withoutKeys(ours.source);
  }, [ours, kept]);
  if (source === undefined)
    return (
      <Unopened reason="This address works only in the browser where it was begun. Use your teacher’s link." />
    );
  return <Assignment id={id} source={source} />;
}

export default function View() {
  const { id, query } = useRoute();
  const packed = query.get(DOCUMENT_KEY);
  if (packed !== null) return <Linked packed={packed} />;
  return id ? <Named id={id} /> : <Loaded what="Marking" load={loadMarking} props={{}} />;
}
