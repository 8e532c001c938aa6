// Random elements of Rubik's cube group, written as words in its six face turns.

import { PermGroup } from "../../src/group/mod.ts";
import { getStrategy } from "../../src/kernels/mod.ts";
import type { Perm } from "../../src/perm/mod.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, ExternalEntry, LocalEntry, Row, Table } from "../suite.ts";
import { loadGenerators } from "./data.ts";
import { randomMembers } from "./elements.ts";

type Word = ReturnType<PermGroup["factor"]>;

/** Both sides write `elements` in `generators`. */
interface Task {
  readonly generators: readonly Perm[];
  readonly elements: readonly Perm[];
}

function taskOf({ quick, seed }: Context): Task {
  const generators = loadGenerators("cube3");
  return { generators, elements: randomMembers(generators, quick ? 10 : 200, seed) };
}

/** `"true"` if each word, multiplied out letter by letter, is its element. */
function ownVerdict({ generators, elements }: Task, words: readonly Word[]): string {
  const valueOf = (word: Word) =>
    word.map(({ generator, inverse }) => generators[generator].pow(inverse ? -1 : 1))
      .reduce((product, letter) => product.mul(letter), generators[0].pow(0));
  return String(words.every((word, i) => valueOf(word).equals(elements[i])));
}

function gapSetUp({ generators, elements }: Task): string {
  return `generators := ${gapList(generators)};; elements := ${gapList(elements)};;
    Fresh := {} -> EpimorphismFromFreeGroup(Group(generators));;
    Words := {map, count} -> List([1 .. count], i -> PreImagesRepresentative(map, elements[i]));;
    Verdict := words -> ForAll([1 .. Length(words)], i -> elements[i] =
      MappedWord(words[i], GeneratorsOfGroup(FamilyObj(words[i])!.freeGroup), generators));;`;
}

async function* timeRows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  const task = taskOf(context);
  const { generators, elements } = task;
  const name = getStrategy();
  const answer = (words: Word[]) => ownVerdict(task, words);

  const first: LocalEntry = {
    name,
    run: () => [new PermGroup(generators).factor(elements[0])],
    answer,
  };
  const gapFirst = gap.entry(context, {
    setUp: () => gapSetUp(task),
    work: "Words(Fresh(), 1)",
    answer: "Verdict(result)",
  });
  yield { name: "factor: set-up and first word", expected: "true", entries: [first, gapFirst] };

  const group = new PermGroup(generators);
  const later: LocalEntry = {
    name,
    prepare: () => void group.factor(elements[0]),
    run: () => elements.map((element) => group.factor(element)),
    answer,
  };
  const gapLater = gap.entry(context, {
    setUp: () => `${gapSetUp(task)} map := Fresh();; Words(map, 1);;`,
    work: `Words(map, ${elements.length})`,
    answer: "Verdict(result)",
  });
  const operations = elements.length;
  yield { name: "factor: a later word", operations, expected: "true", entries: [later, gapLater] };
}

async function* lengthRows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  const task = taskOf(context);
  const operations = task.elements.length;
  const entries: ExternalEntry[] = [{
    name: getStrategy(),
    measure() {
      const group = new PermGroup(task.generators);
      const words = task.elements.map((element) => group.factor(element));
      return { kind: "measured", samples: [words.flat().length], answer: ownVerdict(task, words) };
    },
  }, {
    name: "GAP",
    measure: () =>
      gap.ask(
        `Print("ready\\n"); ${gapSetUp(task)} words := Words(Fresh(), ${operations});;
        Print("sample ", Sum(words, Length), " ", Verdict(words), "\\n");`,
        context.limitSeconds,
      ),
  }];
  yield { name: "factor: mean length", operations, expected: "true", entries };
}

/** GAP's set-up takes seconds, which a quick run cannot spare. */
async function* affordable(context: Context, rows: AsyncIterable<Row>): AsyncIterable<Row> {
  for await (const row of rows) {
    yield { ...row, entries: row.entries.filter(({ name }) => !context.quick || name !== "GAP") };
  }
}

export function factorTables(context: Context): Table[] {
  return [
    {
      title: "Words in cube3: time",
      baseline: "GAP",
      rows: () => affordable(context, timeRows(context)),
    },
    {
      title: "Words in cube3: length",
      unit: "letters",
      baseline: "GAP",
      rows: () => affordable(context, lengthRows(context)),
    },
  ];
}
