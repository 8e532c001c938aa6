import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  getStrategy,
  imageOf,
  parseGenerators,
  parsePerm,
  PermGroup,
  saveGroup,
} from "@schreier/core";
import { respond } from "../../examples/edge/handler.ts";
import { LIMITS } from "../../examples/edge/limits.ts";
import edge from "../../examples/edge/main.ts";
import { membershipIn } from "../../examples/edge/saved.ts";
import { BAD, COSTLY, exchange, GOOD, named, savedExchanges } from "./edge_exchanges.mjs";

const send = (init: RequestInit) => edge.fetch(new Request("http://127.0.0.1/", init));
const ask = async (question: object) =>
  (await send({ method: "POST", body: JSON.stringify(question) })).json();

describe("the edge example", () => {
  it("answers in the numbering of the question", async () => {
    assertEquals(
      await ask({ generators: "(1,2,3), (4,5)", elements: ["(1,3,2)", [2, 1], "(6,7)"] }),
      {
        order: "6",
        degree: 5,
        base: 1,
        orbits: [[1, 2, 3], [4, 5]],
        contains: [true, false, false],
        strategy: getStrategy(),
      },
    );
    const { orbits, contains } = await ask({ generators: "(1,2)", elements: ["(1,2)"], base: 0 });
    assertEquals([orbits, contains], [[[0], [1, 2]], [true]]);
  });

  it("agrees with GAP", async () => {
    for (const good of GOOD) await exchange(send, good);
  });

  it("has a variant for one saved group", async () => {
    const { text, exchanges } = savedExchanges();
    const { fetch } = membershipIn(saveGroup(new PermGroup(parseGenerators(text))));
    for (const each of exchanges) {
      await exchange((init) => fetch(new Request("http://127.0.0.1/", init)), each);
    }
  });

  it("answers more where it is allowed more", async () => {
    const within = (allowance: keyof typeof LIMITS) => (init: RequestInit) =>
      respond(new Request("http://127.0.0.1/", init), LIMITS[allowance]);
    const large = named("megaminx", "s100", "hs", "co3");
    for (const good of large) await exchange(within("2 s"), good);
    assert(!(await within("10 ms")(named("co3")[0].request)).ok);
    await exchange(within("10 ms"), named("m12")[0]);
  });

  it("gives one canonical form to each of the 6 necklaces of 4 beads, in either base", async () => {
    for (const base of [0, 1] as const) {
      const generators = `(${[0, 1, 2, 3].map((point) => point + base)})`;
      const images = new Set();
      for (let bits = 0; bits < 16; bits++) {
        const set = [0, 1, 2, 3].filter((point) => bits >> point & 1);
        const structure = { set: set.map((point) => point + base) };
        const { image, element } = (await ask({ generators, structure })).canonical;
        const moved = imageOf({ set }, parsePerm(element, { base, degree: 4 }));
        assertEquals(image, { set: moved.set.map((point) => point + base) });
        images.add(JSON.stringify(image));
      }
      assertEquals(images.size, 6);
    }
  });

  it("leaves colours as they are", async () => {
    const { canonical } = await ask({ generators: "(1,2,3)", structure: { colors: [7, "x", 7] } });
    assertEquals(canonical.image.colors.toSorted(), [7, 7, "x"]);
  });

  for (const [name, bad] of Object.entries({ ...BAD, "a costly group": COSTLY })) {
    it(`refuses ${name}`, async () => {
      await exchange(send, bad);
    });
  }

  it("names the method that it allows", async () => {
    assertEquals((await send({ method: "PUT" })).headers.get("allow"), "POST");
  });

  it("stops reading an endless body", async () => {
    let isCancelled = false;
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(4096)),
      cancel: () => void (isCancelled = true),
    });
    assertEquals((await send({ method: "POST", body })).status, 413);
    assert(isCancelled);
  });

  it("refuses a body that breaks off", async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
    await exchange(send, { request: { method: "POST", body }, status: 400, error: /broke off/ });
  });

  it("reads a character that is split between chunks", async () => {
    const bytes = new TextEncoder().encode('{"générateurs": 1}');
    const body = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
    await exchange(send, { request: { method: "POST", body }, status: 400, error: /générateurs/ });
  });
});
