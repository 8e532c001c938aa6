import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup } from "../group_input.ts";
import { ELEMENT_FLAGS, namesOf, readElement, requireElement } from "../input.ts";

export const factor: Command = {
  usage: "FILE... --element PERM",
  summary: "Write an element as a product of the generators, read from left to right",
  flags: groupFlags({ ...ELEMENT_FLAGS, ...JSON_FLAG }),
  run(context) {
    const { flags, output } = context;
    requireElement(flags);
    const { input, group } = readGroup(context);
    const element = readElement(context, input);
    if (!group.contains(element)) throw new CommandError("the element is not in the group", 1);
    const names = namesOf(input);
    const letters = group.factor(element);
    const powers: { name: string; exponent: number }[] = [];
    for (const { generator, inverse } of letters) {
      if (powers.at(-1)?.name !== names[generator]) {
        powers.push({ name: names[generator], exponent: 0 });
      }
      powers[powers.length - 1].exponent += inverse ? -1 : 1;
    }
    const word = powers.map(({ name, exponent }) => exponent === 1 ? name : `${name}^${exponent}`)
      .join("*") || "()";
    if (flags.has("json")) output.json({ word, generatorNames: names, letters });
    else output.line(word);
  },
};
