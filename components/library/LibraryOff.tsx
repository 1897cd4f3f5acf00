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
          Put your folders in the file{" "}
          <Code>.env</Code>, in the folder where you start Scriptdeck, and start it again:
        </p>
        <p>
          <Code>MEDIA_DIRS=/home/me/Videos:/mnt/scripts</Code>
        </p>
        <Hint>
          On Windows, that is{" "}
          <Code>MEDIA_DIRS=D:\Videos;E:\Scripts</Code>. The folders are only read, never changed,
          and only you and the holders of your passes can see them.
        </Hint>
      </Card>
    </NarrowPage>
  );
}
