# Random permutation groups of many kinds. Each kind is a function of the largest degree wanted,
# and may overshoot it or return fail: RandomGroupOfKind then tries again.

if ForAny(["transgrp", "primgrp", "smallgrp"], name -> LoadPackage(name, false) = fail) then
  Error("install gap-transgrp, gap-primgrp and gap-smallgrp");
fi;

DegreeOf := group -> Maximum(1, LargestMovedPoint(group));;

RandomCycle := {degree, longest} ->
  CycleFromList(Shuffle([1 .. degree]){[1 .. Minimum(degree, Random(2, longest))]});;

RandomSubgroup := function(group)
  local element;
  # Powers make proper subgroups likely.
  element := {} -> PseudoRandom(group) ^ Random([1, 1, 1, 2, 3, 4, 6]);
  return Group(List([1 .. Random([1, 2, 2, 2, 3, 3, 5])], i -> element()), ());
end;;

RandomTransitive := function(most)
  local n;
  n := Random(2, Maximum(2, Minimum(most, 16)));
  return TransitiveGroup(n, Random(1, NrTransitiveGroups(n)));
end;;

RandomPrimitive := function(most)
  local n;
  repeat n := Random(2, Maximum(2, Minimum(most, 2499)));
  until n <= 60 or NrPrimitiveGroups(n) > 2;
  # The last two are the alternating and symmetric groups, on which GAP is slow.
  if n <= 60 then return PrimitiveGroup(n, Random(1, NrPrimitiveGroups(n))); fi;
  return PrimitiveGroup(n, Random(1, NrPrimitiveGroups(n) - 2));
end;;

RandomFactor := most -> Random([RandomTransitive, RandomPrimitive])(Minimum(most, 24));;

# Generator i acts on one orbit after another as the i-th element of each list.
SideBySide := function(lists)
  local product;
  product := DirectProduct(List(lists, list -> SymmetricGroup(DegreeOf(list))));
  return Group(List([1 .. Length(lists[1])], i ->
    Product([1 .. Length(lists)], j -> Image(Embedding(product, j), lists[j][i]))), ());
end;;

# The action on the cosets of a random subgroup, or the trivial one if that has too many points.
CosetImages := function(group, most)
  local subgroup, action;
  subgroup := RandomSubgroup(group);
  if Index(group, subgroup) > most then subgroup := group; fi;
  action := FactorCosetAction(group, subgroup);
  return List(GeneratorsOfGroup(group), x -> Image(action, x));
end;;

Kinds := rec();;
Kinds.transitive := RandomTransitive;;
Kinds.primitive := RandomPrimitive;;
Kinds.("subgroup of primitive") := most -> RandomSubgroup(RandomPrimitive(most));;

Kinds.sparse := function(most)
  local n;
  n := Random(2, Minimum(most, 40));
  return Group(List([1 .. Random(1, n)], i -> Product([1 .. Random(1, 2)], j -> RandomCycle(n, 5))));
end;;

Kinds.("subdirect product") := function(most)
  local count, factors;
  count := Random(2, 3);
  factors := List([1 .. Random(2, 5)], i -> RandomFactor(QuoInt(most, 2)));
  # Equal factors have many quotients in common.
  if Random(1, 3) = 1 then factors := List(factors, factor -> factors[1]); fi;
  return SideBySide(List(factors, factor -> List([1 .. count], i -> PseudoRandom(factor))));
end;;

Kinds.("diagonal action") := function(most)
  local group, generators;
  group := RandomFactor(12);
  generators := GeneratorsOfGroup(group);
  return SideBySide(List([1 .. Random(2, 4)], i -> Random([
    {} -> OnTuples(generators, Random(SymmetricGroup(DegreeOf(group)))),
    {} -> CosetImages(group, QuoInt(most, 2))])()));
end;;

Kinds.("subgroup of wreath product") := function(most)
  local group;
  group := WreathProduct(RandomFactor(10), RandomTransitive(8));
  if 2 * DegreeOf(group) <= Minimum(most, 128) and Random(1, 2) = 1 then
    group := WreathProduct(group, RandomTransitive(3));
  fi;
  if DegreeOf(group) > most then return group; fi;
  return RandomSubgroup(group);
end;;

Kinds.("product action") := function(most)
  local base, top;
  base := RandomFactor(12);
  top := RandomTransitive(Minimum(6, LogInt(most, DegreeOf(base))));
  return RandomSubgroup(WreathProductProductAction(base, top));
end;;

Kinds.("subgroup of Sylow subgroup") := function(most)
  local p;
  p := Random([2, 2, 3, 5]);
  return RandomSubgroup(SylowSubgroup(SymmetricGroup(Random(p, Minimum(most, 81))), p));
end;;

Kinds.regular := function(most)
  local n, group;
  repeat n := Random(2, Minimum(most, 1000)); until n mod 256 <> 0;
  group := SmallGroup(n, Random(1, NrSmallGroups(n)));
  return Action(group, AsSet(group), OnRight);
end;;

Kinds.cyclic := most -> Group(Random(SymmetricGroup(Random(1, most))));;

Kinds.metacyclic := function(most)
  local n, unit;
  n := Random(3, most);
  unit := Random([-1, Random(PrimeResidues(n))]);
  return Group(List([[1, Random([1, Random(1, n)])], [unit, 0]], map ->
    PermList(List([0 .. n - 1], x -> (map[1] * x + map[2]) mod n + 1))));
end;;

Kinds.classical := function(most)
  local make, d, q, size, group, action;
  repeat
    make := Random([GL, SL, Sp, GU, SU, GO]);
    d := Random(2, 8);
    q := Random([2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27, 31, 49]);
    size := q ^ d;
    if make in [GU, SU] then size := size ^ 2; fi;
  until size <= 4 * most and (make <> Sp or IsEvenInt(d));
  if make = GO and IsEvenInt(d) then group := GO(Random([-1, 1]), d, q);
  else group := make(d, q); fi;
  action := Random([OnRight, OnLines]);
  return Action(group, Orbit(group, NormedRowVector(One(group)[1]), action), action);
end;;

Kinds.("action on sets or tuples") := function(most)
  local group, points, k, list;
  group := Random([RandomFactor, n -> SymmetricGroup(Random(4, n))])(Minimum(most, 24));
  points := [1 .. DegreeOf(group)];
  k := Random(2, 4);
  list := Random([[NrCombinations, Combinations, OnSets], [NrArrangements, Arrangements, OnTuples]]);
  if not list[1](points, k) in [1 .. most] then return fail; fi;
  return Action(group, list[2](points, k), list[3]);
end;;

Kinds.("action on cosets") := function(most)
  local group;
  group := Group(CosetImages(RandomFactor(24), most));
  if IsTrivial(group) then return fail; fi;
  return group;
end;;

# A group with nothing known of it, on relabelled points, with degree at most `most`.
RandomGroupOfKind := function(kind, most)
  local group, next, tries, degree, relabel;
  # Most draws are small, so take the largest of a few.
  group := Group(());
  tries := 0;
  repeat
    next := Kinds.(kind)(most);
    if next <> fail and DegreeOf(next) <= most then
      tries := tries + 1;
      if DegreeOf(next) >= DegreeOf(group) then group := next; fi;
    fi;
  until tries = LogInt(most, 3) or 4 * DegreeOf(group) > most;
  degree := DegreeOf(group) + Random([0, 0, 0, 0, 0, 1, 3]);
  relabel := Random(SymmetricGroup(degree));
  return rec(degree := degree, generators := OnTuples(GeneratorsOfGroup(group), relabel));
end;;
