// An edge function for one large group, which was saved beforehand: POST elements, and learn
// whether they are members.
//
//   schreier save tests/data/groups/psl3-101.g --output examples/edge/group.bin
//   deno serve --allow-read --host 127.0.0.1 examples/edge/saved_main.ts
//   curl 127.0.0.1:8000 -d '{"elements": ["(1,2)", "()"]}'

import { loadGroup, parsePerm } from "@schreier/core";
import { checkElements, readObject, textOf } from "./question.ts";
import { answering, blaming } from "./refusal.ts";

const MAX_BODY_BYTES = 2 ** 17, MAX_ELEMENTS = 4;

/** The function for some saved bytes. Call this while the module loads. */
export function membershipIn(
  saved: ArrayBuffer | Uint8Array,
): { fetch(request: Request): Promise<Response> } {
  // The file is the deployment's own, and so needs no `verify`.
  const group = loadGroup(saved), { degree } = group, order = String(group.order());
  const parsing = { base: 1, maxDegree: degree, maxEntries: 2 * degree } as const;
  const contains = (text: string) => group.contains(parsePerm(text, parsing));
  // This compiles the test, before any request has to.
  contains(String(group.generators()[0] ?? "()"));
  return {
    fetch: (request) =>
      answering(request, async () => {
        const { elements = [] } = await readObject(request, MAX_BODY_BYTES, ["elements"]);
        const texts = checkElements(elements, MAX_ELEMENTS).map(textOf);
        return {
          order,
          degree,
          contains: texts.map((text, i) => blaming(`elements[${i}]`, () => contains(text))),
        };
      }),
  };
}
