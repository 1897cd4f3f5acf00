import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles } from "../support/cli.ts";
import { ROOT } from "../support/server_process.ts";

const DOCS = listFiles(`${ROOT}/docs`, "docs/");
const PAGES = ["README.md", ...DOCS.filter((file) => file.endsWith(".md"))];
const SOURCE_FOLDERS = ["routes", "islands", "components", "lib", "tasks", "tests"];
const SOURCES = SOURCE_FOLDERS.flatMap((top) => listFiles(`${ROOT}/${top}`, `${top}/`))
  .filter((file) => /\.tsx?$/.test(file));

const textOf = (file) => Deno.readTextFileSync(join(ROOT, file));
const proseOf = (page) => textOf(page).replace(/^ *```[^]*?^ *```/gm, "");
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const isMissing = (path) => !existsSync(join(ROOT, path));

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return captures(proseOf(page), /^#+ (.*)$/gm)
    .map((heading) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"));
}

const LINKS = PAGES.flatMap((page) =>
  captures(proseOf(page), /\]\((?!https?:)([^)]+)\)/g).map((href) => {
    const [path, anchor] = href.split("#");
    return { page, href, anchor, target: path ? join(dirname(page), path) : page };
  })
);
const linksWhere = (test) => LINKS.filter(test).map(({ page, href }) => `${page}: ${href}`);

/** Each capture of `pattern` in `files` that `isWrong`, with its file. */
function mentionsWhere(files, pattern, isWrong) {
  return files.flatMap((file) =>
    captures(textOf(file), pattern).filter(isWrong).map((mention) => `${file}: ${mention}`)
  );
}

Deno.test("every relative link leads to a file", () => {
  assert.deepEqual(linksWhere(({ target }) => isMissing(target)), []);
});

Deno.test("every anchor names a heading", () => {
  const isLost = ({ target, anchor }) => anchor && !anchorsOf(target).includes(anchor);
  assert.deepEqual(linksWhere(isLost), []);
});

Deno.test("the README links to every page, and some page shows every picture", () => {
  const isLinked = (file) =>
    LINKS.some(({ page, target }) =>
      target === file && (page === "README.md" || !file.endsWith(".md"))
    );
  assert.deepEqual(DOCS.filter((file) => !isLinked(file)), []);
});

Deno.test("every repository path in the docs exists", () => {
  const tops = [...SOURCE_FOLDERS, "docs", "static", "\\.ci"].join("|");
  const path = new RegExp(`[\`" ](?:\\./)?((?:${tops})/[\\w./[\\]-]*[\\w/\\]])`, "g");
  assert.deepEqual(mentionsWhere(PAGES, path, isMissing), []);
});

Deno.test("every source file that the docs call by its name alone exists", () => {
  const isUnknown = (name) => isMissing(name) && !SOURCES.some((file) => file.endsWith(`/${name}`));
  assert.deepEqual(mentionsWhere(PAGES, /`([\w.]+\.tsx?)`/g, isUnknown), []);
});

Deno.test("every task in the docs exists", () => {
  const { tasks } = JSON.parse(textOf("deno.json"));
  const task = /deno\s+task\s+(?:-q\s+)?([a-z]+)/g;
  assert.deepEqual(mentionsWhere(PAGES, task, (name) => !(name in tasks)), []);
});

Deno.test("every page that the source refers to exists", () => {
  const files = [...SOURCES, ".env.example"];
  assert.deepEqual(mentionsWhere(files, /\b(docs\/[\w-]+\.md)/g, isMissing), []);
});
