import type { JSX } from "preact";
import { Card } from "../Card.tsx";
import { Code, Hint, NarrowPage } from "../Text.tsx";

/** For the admin of a server without `MEDIA_DIRS`. */
export function LibraryOff(): JSX.Element {
  return (
    <NarrowPage
      title="Library"
      intro="Browse your video folders and play them with their scripts, on any screen in the house."
    >
      <Card title="Turn it on">
        <p>
          Start the server with your folders in <Code>MEDIA_DIRS</Code>:
        </p>
        <p>
          <Code>MEDIA_DIRS=/home/me/Videos:/mnt/scripts deno task start</Code>
        </p>
        <Hint>
          On Windows, put <Code>;</Code>{" "}
          between the folders. They are only read, never changed, and only you and the holders of
          your passes can see them.
        </Hint>
      </Card>
    </NarrowPage>
  );
}
