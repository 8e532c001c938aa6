// What is known of the functions that are not worked out. None of these changes its arguments or
// makes a group; any other function may do both. Case and underscores do not count.

/** A test for the names in a list, where `*` stands for any letters. */
function oneOf(names: string): (name: string) => boolean {
  const pattern = new RegExp(`^(?:${names.replace(/\s+/g, "|").replaceAll("*", ".*")})$`, "i");
  return (name) => name.length < 60 && pattern.test(name.replaceAll("_", ""));
}

/** Whether it shows or collects its argument as it is. */
export const isPrinter = oneOf(
  "print* pprint display view* show str string repr list set tuple sorted inputform",
);

/** Whether what it gives generates its argument. */
export const givesGenerators = oneOf(
  "gens* *generators generatorsof* *generatingset stronggens elements groupelements as*list",
);

/** Whether it gives a number, a truth value, a text or points. */
export const givesFact = oneOf(
  `is(?!otropy)* has* contains *q size* *order cardinality len length nr* number* num* ngens degree*
  index* exponent sign* parity rank* transitivity cycle(structure|length|type)* largest* smallest*
  movedpoints *support domain fix fixedpoints *orbits orbit orbitlength* orbitsdomain basicorbit*
  blocks* allblocks *blocks minimalblock *partitions? base baseof* position* idgroup groupid
  identifygroup *identification structuredescription groupname *invariants factors* factorial gcd
  lcm sum maximum minimum collected runtime cputime time listperm eltseq arrayform cyclicform
  on(points|sets|tuples|pairs)* forall forany`,
);

/** Whether it gives elements, words, maps or tables. */
export const givesNoGroup = oneOf(
  `random randomelement pseudorandom one id identity inverse* comm commutator product factorization
  *word* representative* *representative *morphism* hom conjugacyclass conjugacyclasses classes
  *cosets? *transversal* stabchain* *table irr cycleindex cycles? restrictedperm mappingperm*
  sortingperm permutationproduct filtered first union difference reversed shallowcopy combinations
  tuples arrangements range rec function func procedure`,
);

/** Whether it is any of those. */
export function makesNoGroup(call: string): boolean {
  return isPrinter(call) || givesFact(call) || givesNoGroup(call) || givesGenerators(call);
}
