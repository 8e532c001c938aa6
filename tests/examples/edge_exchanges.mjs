// Requests to the edge example, each with what must come back. The quick tests hand them to the
// handler, and the task test:platforms sends them to real servers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const data = (name) => readFileSync(new URL(`../data/groups/${name}`, import.meta.url), "utf8");
const post = (body) => ({
  method: "POST",
  body: typeof body === "string" ? body : JSON.stringify(body),
});

const SMALL_GROUPS = data("small.jsonl").trim().split("\n").map((line) => {
  const { degree, generators, order, members, nonMembers, orbits } = JSON.parse(line);
  const contains = [...members.map(() => true), ...nonMembers.map(() => false)];
  return {
    request: post({ generators, elements: [...members, ...nonMembers] }),
    fields: { order, degree, base: 0, orbits, contains },
  };
});

/** Named groups, with their orders from GAP. */
export const named = (...names) =>
  data("orders.tsv").split("\n").map((line) => line.split("\t"))
    .filter(([name]) => names.includes(name))
    .map(([name, degree, , order]) => ({
      request: post({ generators: data(`${name}.g`) }),
      status: 200,
      fields: { order, degree: Number(degree), base: 1, contains: [] },
    }));

/** Questions whose answers come from GAP. */
export const GOOD = [...SMALL_GROUPS, ...named("m24", "cube3")].map((good) => ({
  status: 200,
  ...good,
}));

/** For the variant with a saved group: the text of PSL(3,101), and requests about it. */
export function savedExchanges() {
  const text = data("psl3-101.g"), [{ fields: { order, degree } }] = named("psl3-101");
  const [member] = text.replace(/\\?\s/g, "").match(/(\([\d,]+\))+/);
  const fields = { order, degree, contains: [true, false, true] };
  const exchanges = [
    { request: post({ elements: [member, "(1,2)", [1, 2]] }), status: 200, fields },
    {
      request: post({ elements: ["(1,20000)"] }),
      status: 422,
      error: /degree/,
      fields: { field: "elements[0]" },
    },
    { request: post({ generators: "(1,2)" }), status: 400, error: /"generators" is not elements/ },
  ];
  return { text, exchanges };
}

/** A path on a square, in each of its four positions. All must get one canonical image. */
export const TURNED = [[1, 2, 3], [2, 3, 4], [3, 4, 1], [4, 1, 2]].map(([a, b, c]) => ({
  request: post({ generators: "(1,2,3,4)", structure: { set: [a], edges: [[a, b], [b, c]] } }),
  status: 200,
}));

const onSquare = (structure) => post({ generators: "(1,2,3,4)", structure });

/** Requests to refuse, by name. */
export const BAD = Object.fromEntries([
  ["another method", { method: "GET" }, 405, /use the method POST/],
  ["no body", { method: "POST" }, 400, /not JSON/],
  ["broken JSON", post('{"generators": "(1,2)"'), 400, /not JSON/],
  ["JSON that is no object", post("null"), 400, /not a JSON object/],
  ["no generators", post({}), 400, /generators must be text/],
  ["a misspelt field", post({ generators: "()", element: [] }), 400, /"element" is not/],
  ["deep lists", post(`{"generators":${"[".repeat(2000)}${"]".repeat(2000)}}`), 400, /Cannot read/],
  ["elements in no list", post({ generators: "()", elements: "()" }), 400, /elements must be/],
  ["a wrong base", post({ generators: "()", base: 2 }), 400, /base must be 0 or 1/],
  ["a repeated point", post({ generators: "(1,2),\n(3,4,3)" }), 400, /3/, {
    field: "generators",
    line: 2,
  }],
  ["images of no permutation", post({ generators: [[0, 0, 1]] }), 400, /Cannot parse/],
  ["a fractional image", post({ generators: [[0.5, 1]] }), 400, /Cannot parse/],
  ["a broken element", post({ generators: "(1,2)", elements: ["()", "(1,"] }), 400, /parse/, {
    field: "elements[1]",
  }],
  ["a structure that is a list", onSquare([1]), 400, /structure must be an object/],
  ["an unknown key of a structure", onSquare({ perm: [1] }), 400, /"perm" is not set/],
  ["a point before the first", onSquare({ set: [0] }), 400, /0 is not a point from 1 to 4/],
  ["a point that is text", onSquare({ tuple: ["1"] }), 400, /type string is not a point/],
  ["edges that are no pairs", onSquare({ edges: [1, 2] }), 400, /a list is missing in edges/],
  ["a repeated point in a set", onSquare({ set: [2, 2] }), 400, /1.*counting points from 0/],
  ["too few colours", onSquare({ colors: [1] }), 400, /colo/, { field: "structure" }],
  ["a large body", post({ generators: " ".repeat(2 ** 14) }), 413, /too large/, {
    limit: { maxBodyBytes: 2 ** 14 },
  }],
  ["a huge point", post({ generators: "(1,999999999)" }), 422, /Cannot parse/, {
    limit: { maxDegree: 1024 },
  }],
  ["many images", post({ generators: Array(100).fill("(1,1024)").join() }), 422, /Cannot parse/, {
    limit: { maxEntries: 2 ** 14 },
  }],
  ["many elements", post({ generators: "()", elements: Array(33).fill("()") }), 422, /33/, {
    limit: { maxElements: 32 },
  }],
].map(([name, request, status, error, fields]) => [name, { request, status, error, fields }]));

/** An irregular set under AGL(8,2), which is refused only once the work allowed is used up. */
export const COSTLY = {
  request: post({
    generators: data("agl8-2.g"),
    structure: {
      set: [...Array(256).keys()].filter((i) => i * i % 7 < 2 && i % 11).map((i) => i + 1),
    },
  }),
  status: 422,
  error: /^Cannot find (the order|a canonical image): it takes more work than the limit$/,
};

/** Sends one request by `send`, checks the response, and returns its JSON. */
export async function exchange(send, { request, status, error, fields = {} }) {
  const response = await send(request);
  const text = await response.text();
  assert.equal(response.status, status, text);
  assert.match(response.headers.get("content-type"), /^application\/json/);
  const json = JSON.parse(text);
  if (error) assert.match(json.error, error);
  for (const [name, value] of Object.entries(fields)) assert.deepEqual(json[name], value, name);
  return json;
}
