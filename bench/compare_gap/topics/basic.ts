import {
  groupOrder,
  loadGroup,
  permTraits,
  saveGroup,
  SchreierSims,
} from "../../../src/group/mod.ts";
import { Perm } from "../../../src/perm/mod.ts";
import type { Topic } from "../questions.ts";

export const basic: Topic = {
  order: (group) => group.order(),
  groupOrder: (group, _, { limits }) => groupOrder(group.generators(), limits),
  isAbelian: (group) => group.isAbelian(),
  normalClosure(group, { seeds }: { seeds: number[][] }, { groupOf }) {
    const own = groupOf(seeds);
    return [group.normalClosure(own).order(), own.isNormalIn(group)];
  },
  membership: (group, { tests }: { tests: number[][] }) =>
    tests.map((images) => group.contains(Perm.from(images))),
  savedGroup(group, { tests }: { tests: number[][] }, { limits }) {
    const bytes = saveGroup(group), loaded = loadGroup(bytes, limits);
    const members = tests.map((images) => loaded.contains(Perm.from(images)));
    return [loadGroup(bytes, { ...limits, verify: true }).order(), members];
  },
  schreierSims(group, { tests }: { tests: number[][] }, { limits }) {
    const chain = new SchreierSims(permTraits(group.degree), limits);
    for (const generator of group.generators()) chain.addGenerator(generator);
    return [chain.size(), tests.map((images) => chain.contains(Perm.from(images)))];
  },
  stabilizer: (group) => group.stabilizer(0).order(),
  derivedSubgroup: (group) => group.derivedSubgroup().order(),
  isSolvable: (group) => group.isSolvable(),
  isPrimitive: (group) => group.isPrimitive(),
  transitivity: (group) => group.transitivity(),
  intersection: (group, { other }: { other: number[][] }, { groupOf }) =>
    group.intersection(groupOf(other)).order(),
};
