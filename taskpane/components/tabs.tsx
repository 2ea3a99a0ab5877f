import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement, ReactNode, Ref } from "react";

const useStyles = makeStyles({ list: { flexWrap: "wrap", marginInline: "-6px" } });

interface TabBarProps<Each> {
  label: string;
  /** `hint` is a tab's longer name. */
  tabs: readonly (Each & { id: string; title: string; hint?: string })[];
  open: string;
  openTab?: Ref<HTMLButtonElement>;
  onOpen(id: string): void;
}

/** The arrow keys are handled here, since Fluent's own way adds hidden tab stops that accessibility checks reject. */
export function TabBar({ label, tabs, open, openTab, onOpen }: TabBarProps<unknown>): ReactElement {
  function move(event: KeyboardEvent): void {
    const at = tabs.findIndex(({ id }) => id === open);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    onOpen(tabs[next].id);
    event.currentTarget.querySelectorAll<HTMLElement>("[role=tab]")[next].focus();
  }

  return (
    <TabList
      className={useStyles().list}
      aria-label={label}
      size="small"
      data-tabster={undefined}
      selectedValue={open}
      onTabSelect={(_, { value }) => onOpen(String(value))}
      onKeyDown={move}
    >
      {tabs.map(({ id, title, hint }) => (
        <Tab
          key={id}
          value={id}
          title={hint}
          tabIndex={id === open ? 0 : -1}
          ref={id === open ? openTab : undefined}
        >
          {title}
        </Tab>
      ))}
    </TabList>
  );
}

/** Tabs whose closed panels keep what was typed in them. */
export function Tabs(props: TabBarProps<{ form: ReactNode }>): ReactElement {
  return (
    <>
      <TabBar {...props} />
      {props.tabs.map(({ id, title, form }) => (
        <div key={id} role="tabpanel" aria-label={title} hidden={id !== props.open}>
          {form}
        </div>
      ))}
    </>
  );
}
