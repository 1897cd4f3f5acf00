import assert from "node:assert/strict";
import { termsOf } from "../../lib/server/catalog/search_keys.ts";
import { BLOCK_SIZE, SeqSet } from "../../lib/server/catalog/seq_set.ts";
import { formOf } from "./app.ts";

/** What the holder of an entry's edit token can do. */
export function editorOf(app, { id, editToken }) {
  const headers = { Authorization: `Bearer ${editToken}` };
  const path = `/api/scripts/${id}`;
  return {
    headers,
    patch: (changes) =>
      app.request(path, { method: "PATCH", headers, body: JSON.stringify(changes) }),
    replace: (files, fields = {}) =>
      app.request(`${path}/file`, { method: "PUT", headers, body: formOf(files, fields) }),
    onPage: (fields) => app.post(`/scripts/${id}/revisions`, [], fields, headers),
    history: async () =>
      (await app.request(`${path}/revisions`)).json.items
        .map(({ revision, note }) => `${revision} ${note}`),
  };
}

export async function titlesFound(app, q: string): Promise<string[]> {
  const { json } = await app.request(`/api/scripts?${new URLSearchParams({ q, sort: "title" })}`);
  return json.items.map(({ title }) => title);
}

/** Sends the form of a page that asks before a deletion, and gives the reply. */
export function confirm(app, path: string, page: string, headers = {}) {
  const fields = [...page.matchAll(/<input type="hidden" name="(\w+)"(?: value="([^"]*)")?/g)]
    .map(([, name, value = ""]) => [name, value.replaceAll("&amp;", "&")]);
  return app.request(path, { method: "POST", headers, body: new URLSearchParams(fields) });
}

/** Checks that the total, the files and the search index agree with the entries. */
export async function assertConsistent({ database }) {
  const tables = ["scripts", "past_revisions", "script_details", "script_files", "term_blocks"];
  const [scripts, past, details, files, blocks, [totals], tags] = await Array.fromAsync(
    [...tables, "totals", "tag_counts"],
    (table) => database.read((db) => db.selectFrom(table).selectAll().execute()),
  );
  const sum = (rows, of) => rows.reduce((total, row) => total + of(row), 0);
  assert.equal(totals.size_bytes, sum([...scripts, ...past], (row) => row.size_bytes));
  assert.equal(
    files.length,
    sum([...details, ...past], (row) => JSON.parse(row.details).files.length),
  );

  const expected = scripts.filter(({ visibility }) => visibility === "listed").flatMap((row) =>
    [...termsOf(row.search_text, JSON.parse(row.tags))].map((term) => `${term}|${row.seq}`)
  );
  const indexed = blocks.flatMap(({ term, block, seqs }) => {
    const set = new SeqSet();
    set.load(seqs);
    return set.take(Infinity).map((place) => `${term}|${block * BLOCK_SIZE + place}`);
  });
  assert.deepEqual(indexed.sort(), expected.sort());
  const ofTags = expected.filter((key) => key.startsWith(" "));
  assert.equal(sum(tags, (tag) => tag.scripts), ofTags.length);
}
