import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { t } from "../../src/text/language";

/** The start of a list, and a button that shows more of it, so that a long list costs no more than a short one. */
export function useFirst<T>(items: readonly T[], atFirst: number): [shown: T[], more: ReactElement | null] {
  const [added, setAdded] = useState(0);
  const count = atFirst + added;
  const left = items.length - count;
  const more = (
    <Button appearance="subtle" size="small" onClick={() => setAdded(added + 100)}>
      {t`Show more (${left} left)`}
    </Button>
  );
  return [items.slice(0, count), left > 0 ? more : null];
}
