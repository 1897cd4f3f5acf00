import type { JSX } from "preact";
import { Button } from "../Button.tsx";
import { Input } from "../Field.tsx";

export interface BulkActionsProps {
  /** Whether the viewer can edit any script at all. Anyone can download. */
  mayEdit: boolean;
  /** Whether the list can have unlisted scripts. */
  mayList: boolean;
  tags?: string;
}

/** The buttons of a form that posts selected scripts to `/bulk`. */
export function BulkActions({ mayEdit, mayList, tags }: BulkActionsProps): JSX.Element {
  const action = (value: string) => ({ type: "submit", name: "do", value } as const);
  return (
    <>
      {mayEdit && (
        <div class="flex min-w-0 flex-1 basis-72 sm:basis-96 gap-2">
          <Input type="text" name="tags" aria-label="Tags" placeholder="Tags" defaultValue={tags} />
          <Button {...action("addTags")} aria-label="Add tags">
            <span>
              Add<span class="hidden sm:inline">&nbsp;tags</span>
            </span>
          </Button>
          <Button {...action("removeTags")} aria-label="Remove tags">
            <span>
              Remove<span class="hidden sm:inline">&nbsp;tags</span>
            </span>
          </Button>
        </div>
      )}
      {mayEdit && mayList && <Button {...action("listed")}>List</Button>}
      {mayEdit && <Button {...action("unlisted")}>Unlist</Button>}
      <Button {...action("download")} f-client-nav={false}>Download zip</Button>
      {mayEdit && <Button {...action("delete")} class="text-danger">Delete</Button>}
    </>
  );
}
