import { wantedGroups } from "../groups/data.ts";
import { runJob } from "../groups/job.ts";
import type { Context, ExternalEntry, Row, Suite } from "../suite.ts";

const ALGORITHMS = ["randomized", "deterministic", "generic"] as const;

/** Many entries cannot finish, so each gets only this share of the time limit. */
const LIMIT_DIVISOR = 6;
/** SchreierSims stores an element for each point of an orbit: gigabytes, above this degree. */
const GENERIC_MAX_DEGREE = 20_000;

function* rows(context: Context): Iterable<Row> {
  const limitSeconds = Math.ceil(context.limitSeconds / LIMIT_DIVISOR);
  for (const { name, degree, order } of wantedGroups(context)) {
    const entries = ALGORITHMS.map((algorithm): ExternalEntry => ({
      name: algorithm,
      measure({ once }) {
        if (algorithm === "generic" && degree > GENERIC_MAX_DEGREE) {
          return { kind: "unfinished", reason: "not tried, since it would store gigabytes" };
        }
        const budgetMs = once ? 0 : context.budgetMs;
        return runJob({ group: name, algorithm, budgetMs }, limitSeconds);
      },
    }));
    yield { name, expected: String(order), entries };
  }
}

export const suite: Suite = {
  name: "algorithms",
  description: "PermGroup's randomized and deterministic algorithms, and the generic SchreierSims",
  tables: (context) => [
    { title: "Order, by algorithm", baseline: "generic", rows: () => rows(context) },
  ],
};
