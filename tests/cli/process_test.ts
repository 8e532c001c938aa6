// The command as a process of its own.

import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";
import { INPUTS } from "../formats/samples.ts";

function start(denoFlags: string[], args: string[]) {
  const command = [
    "run",
    "--quiet",
    "--no-prompt",
    ...denoFlags,
    `${ROOT}src/cli/main.ts`,
    ...args,
  ];
  return denoCommand(command, { stdin: "piped", stdout: "piped", stderr: "piped" }).spawn();
}

async function finish(child: Deno.ChildProcess, stdin = "") {
  const [{ code, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([stdin]).stream().pipeTo(child.stdin),
  ]);
  return [code, new TextDecoder().decode(stdout), new TextDecoder().decode(stderr)] as const;
}

describe("the process", () => {
  const file = `${INPUTS}windows-utf16.txt`;

  it("needs no permission but to read the named file", async () => {
    assertEquals(await finish(start([`--allow-read=${file}`], ["order", file])), [0, "7920\n", ""]);
    const [code, , stderr] = await finish(start([], ["order", file]));
    assertEquals(code, 2);
    assertMatch(stderr, /^schreier: .*--allow-read\n$/);
  });

  it("needs none for standard input, and exits with 1 for no", async () => {
    const child = start([], ["contains", "-", "--element", "(1,2)"]);
    assertEquals(await finish(child, `${"# padding\n".repeat(20_000)}(1,2,3)`), [1, "no\n", ""]);
  });

  it("refuses oversized input under a small heap", async () => {
    for (const text of ["(1,4000000000)", "12 1 2000000000 1\n1", "[".repeat(200_000)]) {
      const child = start(["--v8-flags=--max-old-space-size=64"], ["order"]);
      const [code, , stderr] = await finish(child, text);
      assertEquals(code, 2);
      assertMatch(stderr, /^schreier: .*raise --max-.*\n$/);
    }
  });

  it("ends quietly when its pipe closes", async () => {
    const child = start([], ["permutations", ..."abcdefghijklmnopqrst"]);
    await child.stdin.close();
    const reader = child.stdout.getReader();
    assertMatch(new TextDecoder().decode((await reader.read()).value), /^a b c /);
    await reader.cancel();
    assertEquals(await new Response(child.stderr).text(), "");
    assertEquals((await child.status).code, 0);
  });
});
