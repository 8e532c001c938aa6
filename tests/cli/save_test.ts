import { assert, assertEquals, assertMatch } from "@std/assert";
import { afterEach, beforeEach, describe, it } from "@std/testing/bdd";
import { loadGroup, parseGenerators, PermGroup, saveGroup } from "@schreier/core";
import { ROOT } from "../../tools/deno_command.ts";
import { jsonOf, outputOf, schreier } from "./harness.ts";

const RUBIK = `${ROOT}examples/groups/rubik.g`;

describe("schreier save", () => {
  let folder: string, path: string;
  beforeEach(() => void (path = `${folder = Deno.makeTempDirSync()}/group.bin`));
  afterEach(() => Deno.removeSync(folder, { recursive: true }));

  const failureOf = (args: string[], stdin?: string, overrides = {}) => {
    const { status, stdout, stderr } = schreier(args, stdin, overrides);
    assertEquals([status, stdout], [2, ""]);
    return stderr;
  };

  it("writes a file that every command reads as it does the text", () => {
    const text = `${folder}/group.json`;
    Deno.writeTextFileSync(text, '{"turn": [1, 2, 3, 4, 5, 0], "flip": [5, 4, 3, 2, 1, 0]}');
    assertEquals(outputOf(["save", text, "--output", path]), "");
    const lines = [
      "order",
      "order --degree 9 --base-prefix 3",
      "contains --element (0,5)(1,4)(2,3)",
      "orbits",
      "stabilizer --set 0,3",
      "action --on 2-sets",
      "equivalent --from 0,1 --to 2,3",
      "canonical",
      "classes",
      "colorings --colors 2",
      "random --seed 1",
      "factor --element (0,1)(2,5)(3,4)",
      "dot",
      "convert --to gap",
    ];
    for (const line of lines) {
      const [saved, plain] = [path, text].map((file) =>
        outputOf([...line.split(" "), file], "1 4\n")
      );
      assertEquals(saved, plain, line);
    }
    assertEquals(jsonOf(["info", path]), {
      ...jsonOf(["info", text]),
      format: "saved",
      proof: ["saved"],
    });
    assertEquals(jsonOf(["info", path, "--verify"]).proof, jsonOf(["info", text]).proof);
    assertEquals(outputOf(["semigroup", "--size", path]), "12\n");
    assertEquals(outputOf(["order", path, "-"], "(0,1)"), "720\n");
    assertEquals(jsonOf(["orbits", path, "--base", "1"]), jsonOf(["orbits", "-"], "(1,2,3,4,5,6)"));
  });

  it("shares its bytes with the library, through files and pipes", () => {
    const chunks = [];
    assertEquals(
      schreier(["save", RUBIK], undefined, { write: (data) => chunks.push(data) }).status,
      0,
    );
    assertEquals(loadGroup(chunks[0], { verify: true }).order(), 43252003274489856000n);
    const bytes = saveGroup(new PermGroup(parseGenerators("(1,2,3), (3,4)")));
    assertEquals(
      schreier(["orbits"], "", { read: () => bytes }).stdout,
      outputOf(["orbits"], "(1,2,3,4)"),
    );
  });

  it("replaces a file whole, or leaves it", () => {
    outputOf(["save", RUBIK, "--output", path]);
    const before = Deno.readFileSync(path);
    assertMatch(failureOf(["save", "--output", path], "(1,2"), /not closed/);
    assertMatch(failureOf(["save", RUBIK, "--output", path, "--max-work", "9"]), /--max-work/);
    assertMatch(failureOf(["save", path, "--output", path]), /also an input/);
    assertMatch(failureOf(["save", RUBIK, "--output", `${folder}/no/group.bin`]), /no such folder/);
    assertMatch(failureOf(["save", RUBIK, "--output", folder]), /is a folder/);
    assertMatch(failureOf(["save", RUBIK], undefined, { isTerminal: () => true }), /is binary/);
    assertEquals(Deno.readFileSync(path), before);
    outputOf(["save", "--output", path], "(1,2)");
    assertEquals([outputOf(["order", path]), [...Deno.readDirSync(folder)].length], ["2\n", 1]);
  });

  it("names the file and the cause where it cannot be read", () => {
    outputOf(["save", RUBIK, "--output", path]);
    assertMatch(
      failureOf(["order", path, "--max-degree", "40"]),
      /group.bin: degree 48 .* --max-degree/,
    );
    assertMatch(failureOf(["order", path, "--degree", "40"]), /moves a point past --degree 40/);
    assertMatch(failureOf(["order", path, "--format", "gap"]), /do not apply/);
    Deno.truncateSync(path, 100);
    for (const command of ["order", "semigroup", "save"]) {
      assert(
        failureOf([command, path]).startsWith(`schreier: ${path}: the saved group is truncated`),
      );
    }
  });
});
