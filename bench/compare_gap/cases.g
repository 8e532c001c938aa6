# Draws a random group and writes it, with GAP's answers about it, as lines of JSON.

# A topic's file sets Topics.NAME to a record of questions. A question is a function of the case,
# which has `group`, `degree`, `points`, `generators` and `isStructured`. It returns a record of its
# `answer` and of whatever it drew at random, or fail if it does not suit the group.
Topics := rec();;

# A permutation becomes the 0-based images of `points`, and a large integer a string. Other numbers
# stay as they are, so a question subtracts 1 from the points that it gives.
ToJson := function(value, points)
  local join;
  join := {open, items, close} -> Concatenation(open, JoinStringsWithSeparator(items), close);
  if IsPerm(value) then return ToJson(OnTuples(points, value) - 1, points); fi;
  if IsBool(value) or (IsInt(value) and AbsInt(value) < 2 ^ 53) then return String(value); fi;
  if IsInt(value) or IsStringRep(value) then return Concatenation("\"", String(value), "\""); fi;
  if IsRecord(value) then
    return join("{", List(Set(RecNames(value)), name ->
      Concatenation("\"", name, "\":", ToJson(value.(name), points))), "}");
  fi;
  if ForAll(value, IsSmallIntRep) and ForAll(value, x -> AbsInt(x) < 2 ^ 53) then
    return String(List([1 .. Length(value)], i -> value[i]));
  fi;
  return join("[", List(value, item -> ToJson(item, points)), "]");
end;;

# A short cycle, or one of a member's cycles: either is a near miss, unless it is a member.
NearMiss := function(case)
  if Random(1, 2) = 1 then return RandomCycle(case.degree, 3); fi;
  return CycleFromList(Cycle(Random(case.group), Random(case.points)));
end;;

# Writes the group, and then a line for each of `questions`, which are pairs [topic, name]. The
# lines that are written outlive a GAP that is killed. Each "ready" starts the time limit anew.
# `drawn` has the images of the generators for the kind "drawn", which comes from our own grammar.
WriteCase := function(file, seed, maxDegree, kindText, drawn, questions)
  local reseed, kinds, kind, degrees, case, write, question, result;
  reseed := function(number)
    Reset(GlobalMersenneTwister, number);
    Reset(GlobalRandomSource, number);
    Print("ready\n");
  end;
  write := function(value)
    local stream;
    stream := OutputTextFile(file, true);
    WriteLine(stream, ToJson(value, case.points));
    CloseStream(stream);
  end;
  kinds := Filtered(Union(RecNames(Kinds), ["drawn"]), name ->
    kindText = "" or PositionSublist(name, kindText) <> fail);
  if IsEmpty(kinds) then Error("no kind of group has ", kindText, " in its name"); fi;
  kind := kinds[seed mod Length(kinds) + 1];
  reseed(seed);
  if StartsWith(kind, "structured") then degrees := [128, 128, 200, 300];
  else degrees := [16, 32, 32, 64, 64, 128, 300, 1000, maxDegree]; fi;
  if kind = "drawn" then
    case := rec(degree := Length(drawn[1]), generators := List(drawn, list -> PermList(list + 1)));
  else case := RandomGroupOfKind(kind, Minimum(maxDegree, Random(degrees))); fi;
  case.isStructured := kind = "drawn" or StartsWith(kind, "structured");
  case.points := [1 .. case.degree];
  case.group := Group(case.generators, ());
  write(rec(kind := CopyToStringRep(kind), degree := case.degree, generators := case.generators));
  # Unless it is asked this first, GAP takes seconds over the order of a large giant.
  if case.degree in [25 .. 103] and not IsNaturalSymmetricGroup(case.group) then
    IsNaturalAlternatingGroup(case.group);
  fi;
  for question in questions do
    reseed((1009 * seed + Sum(question[2], IntChar)) mod 2 ^ 27);
    result := Topics.(question[1]).(question[2])(case);
    if result = fail then write(false); else write(result); fi;
  od;
  Print("sample 0 written\n");
end;;
