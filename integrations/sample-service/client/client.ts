// A client of the bookshop. The types in api.ts are generated from the service's OpenAPI document.
import type { paths } from "./api";

type Responses = paths["/orders"]["post"]["responses"];
type ProblemOf<R> = R extends { content: { "application/problem+json": infer P } } ? P : never;
type OrderProblem = ProblemOf<Responses[keyof Responses]>;

export function explain(problem: OrderProblem): string {
  switch (problem.code) {
    case "NO_SUCH_BOOK": return `We do not sell ${problem.fields.isbn}.`;
    case "OUT_OF_STOCK": return `Only ${problem.fields.available.toFixed()} are left.`;
    case "TOO_MANY_ORDERS": return `Please wait for ${problem.fields.delay}.`;
    case "INVALID_REQUEST": return `Check ${problem.fields.violations?.map((violation) => violation?.field)}.`;
    default: return problem satisfies never;
  }
}
