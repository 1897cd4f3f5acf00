import { parse, serialize } from "hono/utils/cookie";
import { isToken } from "../access/tokens.ts";
import type { Context } from "../host/types.ts";

/**
 * `owner` marks an uploader's browser, `edit` holds an edit token, and `admin` and `pass` a session.
 * `discreet` hides the library's posters by being there.
 */
export type CookieName = "owner" | "edit" | "admin" | "pass" | "discreet";

/** The longest that browsers keep one. */
const LONGEST_SECONDS = 400 * 24 * 60 * 60;

export function readCookie({ req }: Pick<Context, "req">, name: CookieName): string | undefined {
  const header = req.headers.get("Cookie");
  const value = header ? parse(header, `scriptdeck_${name}`)[`scriptdeck_${name}`] : undefined;
  return value && isToken(value) ? value : undefined;
}

/** Has the response set a cookie that no script can read. An empty value removes it. */
export function setCookie(
  { state }: Context,
  name: CookieName,
  value: string,
  { path = "/", maxAge = LONGEST_SECONDS } = {},
): void {
  const secure = state.isHttps;
  const options = {
    path,
    maxAge: value ? maxAge : 0,
    httpOnly: true,
    sameSite: "Lax",
    secure,
  } as const;
  state.headers.append("Set-Cookie", serialize(`scriptdeck_${name}`, value, options));
}

/** Lets this browser edit one script, on its pages and through the API. */
export function setEditCookie(ctx: Context, id: string, editToken: string): void {
  for (const path of [`/scripts/${id}`, `/api/scripts/${id}`]) {
    setCookie(ctx, "edit", editToken, { path });
  }
}
