import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { PassForm } from "@/components/library/PassForm.tsx";
import { HttpError } from "@/lib/server/host/http_error.ts";
import type { ErrorProps, Handler } from "@/lib/server/host/types.ts";
import { mayBrowse } from "@/lib/server/access/viewer.ts";
import { Refusal } from "@/lib/server/http/refusal.ts";

export const handler: Handler<null> = ({ error }) => ({
  data: null,
  status: error instanceof HttpError ? error.status : 500,
  headers: error instanceof Refusal ? error.headers : {},
});

export default function ErrorPage({ error, state, params, url }: ErrorProps): JSX.Element {
  const { status, message } = error instanceof HttpError
    ? error
    : { status: 500, message: "Try again." };
  const locked = status === 401 || status === 403;
  if (status === 401 && url.pathname.startsWith("/library")) {
    return <PassForm failed={url.searchParams.has("failed")} />;
  }
  const heading = status === 404
    ? "Not found"
    : locked
    ? "Not allowed"
    : status < 500
    ? "That did not work"
    : "Something went wrong";
  return (
    <EmptyState heading={<h1>{heading}</h1>} text={message}>
      {mayBrowse(state) && <LinkButton look="primary" href="/">Go to the catalog</LinkButton>}
      {locked && url.pathname.startsWith("/scripts/") && (
        <LinkButton href={`/scripts/${encodeURIComponent(params.id)}/unlock`}>
          Use an edit token
        </LinkButton>
      )}
      {locked && <LinkButton href="/admin">Sign in as admin</LinkButton>}
    </EmptyState>
  );
}
