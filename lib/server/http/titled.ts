import type { Handler } from "../host/types.ts";

/** The handler of a page that needs nothing but a title. */
export function titled(title: string): Handler<null> {
  return ({ state }) => {
    state.head = { title };
    return { data: null };
  };
}
