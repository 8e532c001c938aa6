import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { getStrategy } from "@schreier/core";
import edge from "../../examples/edge/main.ts";
import { BAD, COSTLY, exchange, GOOD } from "./edge_exchanges.mjs";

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
