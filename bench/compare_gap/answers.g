# Prints a random group and GAP's answers about it, as JSON in one line of the harness's protocol.

PrintPerms := function(name, perms, points)
  Print(",\"", name, "\":[", JoinStringsWithSeparator(List(perms, x ->
    Concatenation("[", JoinStringsWithSeparator(OnTuples(points, x) - 1), "]"))), "]");
end;;

PrintCase := function(seed, maxDegree)
  local kind, case, points, group, all, near, choices, other, tests;
  Reset(GlobalMersenneTwister, seed);
  Reset(GlobalRandomSource, seed);
  Print("ready\n");
  kind := Set(RecNames(Kinds))[seed mod Length(RecNames(Kinds)) + 1];
  case := RandomGroupOfKind(kind,
    Minimum(maxDegree, Random([16, 32, 32, 64, 64, 128, 300, 1000, maxDegree])));
  points := [1 .. case.degree];
  group := Group(case.generators, ());
  all := SymmetricGroup(case.degree);

  # A short cycle, or one of a member's cycles: either is a near miss, unless it is a member.
  near := function()
    if Random(1, 2) = 1 then return RandomCycle(case.degree, 3); fi;
    return CycleFromList(Cycle(Random(group), Random(points)));
  end;
  tests := Concatenation([Random(group), Random(group), Random(all)],
    List([1 .. 4], i -> Random(group) * near()));
  # The last choice is often nearly the symmetric group, on which GAP is slow at a large degree.
  if case.degree > 48 then choices := 2; else choices := 3; fi;
  other := Random([
    {} -> OnTuples(case.generators, near()),
    {} -> GeneratorsOfGroup(RandomSubgroup(group)),
    {} -> [Random(group), Random(group) ^ 2, near()]]{[1 .. choices]})();

  case.answers := rec(
    order := Size(group),
    membership := JoinStringsWithSeparator(List(tests, x -> String(x in group)), ","),
    stabilizer := Size(Stabilizer(group, 1)),
    derivedSubgroup := Size(DerivedSubgroup(group)),
    isSolvable := IsSolvableGroup(group),
    isPrimitive := IsTransitive(group, points) and IsPrimitive(group, points),
    transitivity := Transitivity(group, points),
    intersection := Size(Intersection(group, Group(other, ()))));
  Print("sample 0 {\"kind\":\"", kind, "\",\"degree\":", case.degree);
  PrintPerms("generators", case.generators, points);
  PrintPerms("other", other, points);
  PrintPerms("tests", tests, points);
  Print(",\"answers\":{", JoinStringsWithSeparator(List(RecNames(case.answers), name ->
    Concatenation("\"", name, "\":\"", String(case.answers.(name)), "\"")), ","), "}}\n");
end;;
