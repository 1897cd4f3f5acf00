import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { recall, remember } from "@/lib/browser/dom/storage.ts";
import { Card } from "../Card.tsx";
import { Field, Input } from "../Field.tsx";

/** Takes the application ID that opens the Handy's API v3. */
export function AppIdCard({ serverHasOne }: { serverHasOne: boolean }): JSX.Element {
  const [appId, setAppId] = useState("");
  useEffect(() => setAppId(recall("appId")), []);
  function change(typed: string): void {
    setAppId(typed);
    remember("appId", typed.trim());
  }
  const hint = serverHasOne
    ? "This server has one already. Yours takes its place from the next time that you connect."
    : "With one from a developer account at user.handyfeeling.com, the script is streamed: no " +
      "upload, and no size limit. It counts from the next time that you connect.";
  return (
    <Card title="Handy 2 and firmware 4" class="no-js:hidden">
      <Field label="Application ID" hint={hint}>
        <Input
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={appId}
          onInput={(event) => change(event.currentTarget.value)}
        />
      </Field>
    </Card>
  );
}
