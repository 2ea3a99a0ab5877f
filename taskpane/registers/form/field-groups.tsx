import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Badge,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Fields } from "../../../src/tables/fields";
import { problemWith, type Texts } from "../../../src/tables/field-text";
import { t, translate } from "../../../src/text/language";
import { Diagram } from "./diagram";
import type { Drawing, Drawings } from "./drawing";
import { FieldInput } from "./field-input";

/** A shorter pane has no room for both a pinned diagram and the fields. */
const TALL = "@media (min-height: 560px)";

const useStyles = makeStyles({
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { "& button": { paddingInline: 0, minHeight: "36px", fontWeight: tokens.fontWeightSemibold } },
  badge: { marginInlineStart: "auto" },
  panel: { margin: 0 },
  fields: { display: "flex", flexDirection: "column", rowGap: "12px", paddingBottom: "16px" },
  diagram: {
    paddingBlock: "4px",
    background: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    [TALL]: { position: "sticky", top: 0, zIndex: 1 },
  },
  // The pinned diagram must not cover the field that Tab has reached.
  field: { [TALL]: { scrollMarginTop: "220px" } },
});

interface Inputs {
  fields: Fields;
  texts: Texts;
  readOnly: boolean;
  onChange(key: string, text: string): void;
  /** What to say under a field. */
  cautionFor?(key: string): ReactElement | undefined;
  /** What her other figures make of a field. */
  asideFor?(key: string): string | undefined;
}

function groupsOf(fields: Fields): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [key, { group = "", isLookedUp }] of Object.entries(fields))
    if (!isLookedUp) groups.set(group, [...(groups.get(group) ?? []), key]);
  return groups;
}

function GroupFields({
  keys,
  drawing,
  fields,
  texts,
  readOnly,
  onChange,
  cautionFor,
  asideFor,
}: Inputs & { keys: string[]; drawing?: Drawing }): ReactElement {
  const styles = useStyles();
  const [focused, setFocused] = useState<string>();
  return (
    <div className={styles.fields}>
      {drawing && (
        <div className={styles.diagram}>
          <Diagram drawing={drawing} fieldKey={focused} />
        </div>
      )}
      {keys.map((key) => (
        <div
          key={key}
          className={styles.field}
          onKeyUp={(event) => event.key === "Tab" && event.currentTarget.scrollIntoView({ block: "nearest" })}
        >
          <FieldInput
            field={fields[key]}
            value={texts[key] ?? ""}
            readOnly={readOnly}
            caution={cautionFor?.(key)}
            aside={asideFor?.(key)}
            onChange={(text) => onChange(key, text)}
            onFocus={() => setFocused(key)}
          />
        </div>
      ))}
    </div>
  );
}

/** Shows what a closed group holds. */
function GroupBadge({ keys, fields, texts }: Inputs & { keys: string[] }): ReactElement | null {
  const styles = useStyles();
  const filled = keys.filter((key) => texts[key]?.trim());
  const wrong = filled.filter((key) => problemWith(fields[key], texts[key])).length;
  if (filled.length === 0) return null;
  return (
    <Badge className={styles.badge} appearance="tint" color={wrong > 0 ? "danger" : "informative"}>
      {wrong > 0 ? t`${wrong} to check` : t`${filled.length} entered`}
    </Badge>
  );
}

/** Every field under the heading of its group, with one group open at a time. */
export function FieldGroups({ drawings, ...inputs }: Inputs & { drawings?: Drawings }): ReactElement {
  const styles = useStyles();
  const groups = [...groupsOf(inputs.fields)];
  const [open, setOpen] = useState([groups[0][0]]);
  const toggled = useRef<Element | null>(null);
  // Closing a long group above would otherwise carry the one just opened out of view.
  useEffect(() => void toggled.current?.scrollIntoView({ block: "start" }), [open]);
  return (
    <Accordion<string>
      collapsible
      openItems={open}
      onToggle={({ currentTarget }, { openItems }) => {
        toggled.current = openItems.length > 0 ? currentTarget : null;
        setOpen(openItems);
      }}
    >
      {groups.map(([group, keys]) => (
        <AccordionItem key={group} value={group} className={styles.item}>
          <AccordionHeader as="h2" className={styles.header}>
            {translate(group)} <GroupBadge keys={keys} {...inputs} />
          </AccordionHeader>
          {open.includes(group) && (
            <AccordionPanel className={styles.panel} collapseMotion={null}>
              <GroupFields keys={keys} drawing={drawings?.[group]} {...inputs} />
            </AccordionPanel>
          )}
        </AccordionItem>
      ))}
    </Accordion>
  );
}
