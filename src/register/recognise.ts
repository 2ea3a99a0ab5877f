import type { Cell, Grid } from "../tables/cells";
import { findHeader } from "../tables/header-rows";
import { matchHeader } from "../tables/headers";
import type { AnyRule } from "./rule";

/** The rule's own header for each of its fields that a row names. */
function fieldsNamed({ fields }: AnyRule, headers: readonly Cell[]): Set<string> {
  const keys = headers.flatMap((header) => matchHeader(fields, header)?.key ?? []);
  return new Set(keys.map((key) => fields[key].header));
}

export function hasNeededColumns(rule: AnyRule, headers: readonly Cell[], needed = rule.needed): boolean {
  const named = fieldsNamed(rule, headers);
  return needed.every((either) => either.some((header) => named.has(header)));
}

/**
 * The rule of a register, which may have columns of the user's own that another rule knows. Of the rules whose needed
 * columns it has, or else of all, it is the one that alone reads the most columns. Undefined if no rule leads.
 */
export function ruleOf(register: Grid, rules: readonly AnyRule[]): AnyRule | undefined {
  const fits = rules.map((rule) => {
    const headers = findHeader(register, rule.fields)?.headers ?? [];
    const own = headers.filter((header) =>
      rules.every((other) => other === rule || !matchHeader(other.fields, header)),
    );
    return { rule, isWhole: hasNeededColumns(rule, headers), count: fieldsNamed(rule, own).size };
  });
  const whole = fits.filter(({ isWhole }) => isWhole);
  const [best, next] = (whole.length > 0 ? whole : fits).sort((a, b) => b.count - a.count);
  return best.count === next?.count ? undefined : best.rule;
}
