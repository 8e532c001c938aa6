import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { COMMANDS } from "../../src/cli/all_commands.ts";
import { ROOT } from "../../tools/deno_command.ts";
import { outputOf, schreier } from "./harness.ts";

describe("help", () => {
  it("lists every command and flag within 80 columns, as the manual does", () => {
    const overview = outputOf(["--help"]), manual = Deno.readTextFileSync(`${ROOT}docs/command.md`);
    for (const [name, { flags }] of Object.entries(COMMANDS)) {
      assertStringIncludes(overview, `\n  ${name} `);
      const help = outputOf([name, "-h"]);
      assertEquals(outputOf(["help", name]), help);
      assert((overview + help).split("\n").every((line) => line.length <= 80));
      for (const flag of Object.values(flags).flatMap(Object.keys)) {
        assertStringIncludes(help, `--${flag} `);
        assertStringIncludes(manual, `--${flag}`);
      }
    }
  });

  it("gives the version of the package", () => {
    const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));
    assertEquals(outputOf(["--version"]), `schreier ${version}\n`);
  });
});

describe("progress", () => {
  const args = ["order", `${ROOT}tests/data/groups/cube4.g`, "--algorithm", "deterministic"];
  let clock = 0;
  const slow = () => clock += 1000;

  it("shows on a terminal, and is erased before the result", () => {
    let screen = "";
    const show = (text: string) => void (screen += text);
    schreier(args, undefined, { isTerminal: () => true, now: slow, write: show, writeError: show });
    const updates = screen.split("\r\x1b[K");
    assertMatch(updates[1], /^.+: order >= .+, work .+ MiB$/);
    assertMatch(updates.at(-1)!, /^\d+\n$/);
  });

  it("does not show elsewhere, or for quick work", () => {
    assertEquals(schreier(args, undefined, { now: slow }).stderr, "");
    assertEquals(schreier(args, undefined, { isTerminal: () => true }).stderr, "");
  });
});
