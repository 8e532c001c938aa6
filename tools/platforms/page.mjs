// Runs in the browser, and writes what the library answers into the page.

import * as schreier from "./schreier.js";

const { availableStrategies, getStrategy, parseGenerators, Perm16, Perm16Array, PermGroup } =
  schreier;
const texts = await (await fetch("groups.json")).json();
const cycles = Perm16Array.from([Perm16.from([1, 2, 0])]);

document.querySelector("output").textContent = JSON.stringify({
  strategy: getStrategy(),
  available: availableStrategies(),
  orders: texts.map((text) => String(new PermGroup(parseGenerators(text)).order())),
  square: cycles.mul(cycles).get(0).toArray(3),
  words: [...schreier.distinctPermutations([..."aab"])].map((word) => word.join("")),
});
