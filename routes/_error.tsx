import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { HttpError } from "@/lib/host/http_error.ts";
import type { ErrorProps } from "@/lib/host/types.ts";

export default function ErrorPage({ error }: ErrorProps): JSX.Element {
  const { status, message } = error instanceof HttpError
    ? error
    : { status: 500, message: "Try again." };
  const heading = status === 404
    ? "Not found"
    : status < 500
    ? "That did not work"
    : "Something went wrong";
  return (
    <EmptyState heading={<h1>{heading}</h1>} text={message}>
      <LinkButton look="primary" href="/">Go to the catalog</LinkButton>
    </EmptyState>
  );
}
