OrderAndMembers := function(case)
  local asked;
  asked := Topics.basic.membership(case);
  asked.answer := [Size(case.group), asked.answer];
  return asked;
end;;

Topics.basic := rec(
  order := case -> rec(answer := Size(case.group)),
  groupOrder := case -> rec(answer := Size(case.group)),
  isAbelian := case -> rec(answer := IsAbelian(case.group)),

  normalClosure := function(case)
    local seed, own;
    if case.isStructured and Size(case.group) > 10 ^ 30 then return fail; fi;
    seed := Random(case.group) ^ Random([1, 2, 6]);
    own := Subgroup(case.group, [seed]);
    return rec(seeds := [seed],
      answer := [Size(NormalClosure(case.group, own)), IsNormal(case.group, own)]);
  end,

  membership := function(case)
    local tests;
    tests := Concatenation(
      [Random(case.group), Random(case.group), Random(SymmetricGroup(case.degree))],
      List([1 .. 4], i -> Random(case.group) * NearMiss(case)));
    return rec(tests := tests, answer := List(tests, x -> x in case.group));
  end,

  savedGroup := case -> OrderAndMembers(case),
  schreierSims := function(case)
    if case.degree > 128 then return fail; fi;
    return OrderAndMembers(case);
  end,

  stabilizer := case -> rec(answer := Size(Stabilizer(case.group, 1))),
  derivedSubgroup := function(case)
    if case.isStructured and Size(case.group) > 10 ^ 30 then return fail; fi;
    return rec(answer := Size(DerivedSubgroup(case.group)));
  end,
  isSolvable := function(case)
    if case.isStructured and Size(case.group) > 10 ^ 30 then return fail; fi;
    return rec(answer := IsSolvableGroup(case.group));
  end,
  isPrimitive := case ->
    rec(answer := IsTransitive(case.group, case.points) and IsPrimitive(case.group, case.points)),
  transitivity := case -> rec(answer := Transitivity(case.group, case.points)),

  intersection := function(case)
    local choices, other;
    if case.isStructured and Size(case.group) > 10 ^ 12 then return fail; fi;
    # The last choice is often nearly the symmetric group, on which GAP is slow at a large degree.
    if case.degree > 48 then choices := 2; else choices := 3; fi;
    other := Random([
      {} -> OnTuples(case.generators, NearMiss(case)),
      {} -> GeneratorsOfGroup(RandomSubgroup(case.group)),
      {} -> [Random(case.group), Random(case.group) ^ 2, NearMiss(case)]]{[1 .. choices]})();
    return rec(other := other, answer := Size(Intersection(case.group, Group(other, ()))));
  end);;
