import { ENV_FILE } from "./env_file.ts";
import { networkOrigins } from "./network_origins.ts";
import { isLoopback, type Settings } from "./settings.ts";

/** How the commands are called where this runs: in an installed package, or in a clone. */
export const CLI = import.meta.url.includes("/node_modules/") ? "npx scriptdeck" : "deno task cli";

export interface Start {
  url: string;
  hasAdmin: boolean;
  /** Present when this start made it. */
  newAdminToken?: string;
  oneTimeToken?: string;
}

export function signInLink(origin: string, token: string): string {
  return `${origin}/admin/sign-in?token=${token}`;
}

/** What a start prints: the addresses that work, how to sign in, and what to do next. */
export function greeting(settings: Settings, start: Start): string {
  const paragraphs = [addresses(settings, start), signIn(settings, start), nextSteps(settings)];
  return paragraphs.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function addresses(settings: Settings, { url }: Start): string[] {
  const origins = networkOrigins(settings, new URL(url));
  const others = origins.filter((origin) => origin !== url);
  const lines = [
    `Scriptdeck is running at ${url}`,
    ...others.map((origin) => `Other devices reach it at ${origin}`),
  ];
  if (isLoopback(settings.host) && !origins.length) {
    lines.push(
      `Only this computer can reach it. For a phone or a headset, set HOST=0.0.0.0 in ${ENV_FILE}.`,
    );
  }
  return lines;
}

function signIn({ publicUrl, adminToken }: Settings, start: Start): string[] {
  const origin = publicUrl ?? start.url;
  if (start.newAdminToken) {
    return [
      "Sign in as the admin with this link. Keep it, since it is shown only once:",
      signInLink(origin, start.newAdminToken),
    ];
  }
  if (start.oneTimeToken) {
    return [
      "This link signs you in as the admin. It works once, within an hour:",
      signInLink(origin, start.oneTimeToken),
    ];
  }
  if (adminToken) return [`Sign in with your ADMIN_TOKEN at ${origin}/admin`];
  if (!start.hasAdmin) return ["There is no admin. To have one, set ADMIN_TOKEN."];
  return [`If you have lost the admin's link, this makes a new one: ${CLI} admin-link`];
}

function nextSteps({ mediaDirs, players }: Settings): string[] {
  const example = Deno.build.os === "windows" ? "D:\\Videos" : "/path/to/videos";
  const lines = mediaDirs.length
    ? ["Next: choose a video in Library, connect a device under Devices, and press Play."]
    : [
      "Next: open Play and choose a video with its script, or upload scripts to the catalog.",
      `To browse your own folders, put MEDIA_DIRS=${example} in ${ENV_FILE} and start again.`,
    ];
  if (players.length) {
    lines.push(`To follow ${players.map(({ label }) => label).join(" or ")}, open Follow.`);
  }
  return [...lines, "Ctrl-C stops the server."];
}
