import type { JSX } from "preact";
import { SiteHeader } from "@/components/SiteHeader.tsx";
import type { AppProps } from "@/lib/server/host/types.ts";
import { mayBrowse, maySeeLibrary, mayUpload } from "@/lib/server/access/viewer.ts";
import { asset } from "@/lib/server/host/asset.ts";
import { Partial } from "@/lib/server/host/partial.tsx";
import { Shell } from "@/islands/Shell.tsx";
import { SiteNavigation } from "@/components/SiteNavigation.tsx";

const DESCRIPTION = "Catalog, share, convert and play funscripts.";

export default function App({ Component, state, url }: AppProps): JSX.Element {
  const { head, viewer } = state;
  // Without players the page only says how to set them up, which is for the admin to do.
  const offersFollow = viewer.isAdmin || (!!viewer.pass && state.settings.players.length > 0);
  const hidden = [
    !mayBrowse(state) && "/",
    !mayUpload(state) && "/upload",
    !viewer.ownerToken && "/mine",
    !maySeeLibrary(state) && "/library",
    !offersFollow && "/follow",
    !viewer.isAdmin && "/admin",
  ];
  const description = head?.description ?? DESCRIPTION;
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{head ? `${head.title} · Scriptdeck` : "Scriptdeck"}</title>
        <meta name="description" content={description} />
        {head?.noindex && <meta name="robots" content="noindex" />}
        {head?.preview && (
          <>
            <meta property="og:site_name" content="Scriptdeck" />
            <meta property="og:type" content="website" />
            <meta property="og:title" content={head.title} />
            <meta property="og:description" content={description} />
            <meta property="og:url" content={head.preview.url} />
            <meta property="og:image" content={head.preview.image} />
            <meta name="twitter:card" content="summary_large_image" />
          </>
        )}
        <link rel="stylesheet" href={asset("/styles.css")} />
        <link rel="icon" href="/favicon.svg" />
        {/* A page painted before all of it has been read would shift as the rest comes. */}
        <link rel="expect" href="#end" {...{ blocking: "render" }} />
      </head>
      <body
        f-client-nav
        class="flex min-h-screen flex-col bg-page tabular-nums text-ink antialiased"
      >
        <SiteHeader>
          <Partial name="navigation">
            <SiteNavigation path={url.pathname} hidden={hidden} />
          </Partial>
          <Shell handy={state.settings.handy} />
        </SiteHeader>
        <Partial name="page">
          <main
            id="main"
            class={`mx-auto flex w-full flex-1 flex-col gap-6 pb-12 ${
              head?.wide
                ? "max-w-[120rem] px-3 pt-3 sm:px-4"
                : "max-w-6xl px-4 pt-6 sm:px-6 sm:pt-8"
            }`}
          >
            <Component />
          </main>
          <footer class="px-4 pb-8 text-sm text-muted">
            <a href="/admin" class="py-2 hover:text-ink">
              {viewer.isAdmin ? "Signed in as admin" : "Admin"}
            </a>
          </footer>
        </Partial>
        <p id="end" data-announces-page aria-live="polite" class="sr-only" />
      </body>
    </html>
  );
}
