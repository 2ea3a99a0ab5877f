import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Badge,
  Button,
  makeStyles,
  MenuButton,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { badgeOf, type Group, groupsOf, hintFor, missingSails } from "../../../src/whatif/form/groups";
import { withSailToggled } from "../../../src/whatif/form/draft";
import { t, translate } from "../../../src/text/language";
import type { Sail } from "../../../src/whatif/profile";
import { Remark, Row } from "../../components/layout";
import { ChangeInput, type Trying } from "./change-input";

const useStyles = makeStyles({
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { "& button": { paddingInline: 0, minHeight: "32px", fontWeight: tokens.fontWeightSemibold } },
  badge: { marginInlineStart: "auto" },
  panel: { display: "flex", flexDirection: "column", rowGap: "6px", margin: 0, paddingBottom: "10px" },
});

function GroupInputs({ group, ...trying }: Trying & { group: Group }): ReactElement {
  const { sail, removed, usual, others } = group;
  const { form, onChange } = trying;
  const { subject, draft } = form;
  const hint = hintFor(form, group);
  const [asked, setAsked] = useState(false);
  const isChanged = others.some((key) => key in draft.texts);
  // Once shown they stay, so that a box doesn't vanish when its change is taken back.
  if (isChanged && !asked) setAsked(true);
  const all = asked || usual.length === 0;
  return (
    <>
      {hint && <Remark>{hint}</Remark>}
      {(all ? [...usual, ...others] : usual).map((key) => (
        <ChangeInput key={key} fieldKey={key} {...trying} />
      ))}
      <Row>
        {!all && others.length > 0 && (
          <Button size="small" onClick={() => setAsked(true)}>
            {sail ? t`Single measurements` : t`More measurements`}
          </Button>
        )}
        {sail?.removal && (
          <Button size="small" onClick={() => onChange(withSailToggled(subject, draft, sail))}>
            {removed ? t`Put it back` : t`Remove this sail`}
          </Button>
        )}
      </Row>
    </>
  );
}

/** Plain buttons, as Fluent's menu adds hidden tab stops that a screen reader lands on. */
function AddSail({ sails, onAdd }: { sails: Sail[]; onAdd(sail: Sail): void }): ReactElement {
  const [open, setOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  function add(sail: Sail): void {
    setOpen(false);
    toggle.current?.focus();
    onAdd(sail);
  }
  return (
    <>
      <Row>
        <MenuButton
          ref={toggle}
          size="small"
          aria-expanded={open}
          disabledFocusable={sails.length === 0}
          onClick={() => setOpen(!open)}
        >{t`Add a sail`}</MenuButton>
      </Row>
      {open && (
        <div role="group" aria-label={t`Add a sail`}>
          <Row>
            {sails.map((sail) => (
              <Button key={sail.name} size="small" onClick={() => add(sail)}>
                {translate(sail.name)}
              </Button>
            ))}
          </Row>
        </div>
      )}
    </>
  );
}

/** Her sails and other parts, with one open at a time. */
export function ChangeGroups(trying: Trying): ReactElement {
  const styles = useStyles();
  const { form, onChange } = trying;
  const { subject, draft } = form;
  const groups = groupsOf(form);
  const [open, setOpen] = useState(groups.slice(0, 1).map(({ name }) => name));

  function add(sail: Sail): void {
    onChange(withSailToggled(subject, draft, sail));
    setOpen([sail.name]);
  }

  return (
    <>
      <Accordion<string> collapsible openItems={open} onToggle={(_, { openItems }) => setOpen(openItems)}>
        {groups.map((group) => {
          const badge = badgeOf(group, draft);
          return (
            <AccordionItem key={group.name} value={group.name} className={styles.item}>
              <AccordionHeader as="h2" className={styles.header}>
                {translate(group.name)}{" "}
                {badge && (
                  <Badge className={styles.badge} appearance="tint">
                    {badge}
                  </Badge>
                )}
              </AccordionHeader>
              {open.includes(group.name) && (
                <AccordionPanel className={styles.panel} collapseMotion={null}>
                  <GroupInputs group={group} {...trying} />
                </AccordionPanel>
              )}
            </AccordionItem>
          );
        })}
      </Accordion>
      <AddSail sails={missingSails(subject, draft)} onAdd={add} />
    </>
  );
}
