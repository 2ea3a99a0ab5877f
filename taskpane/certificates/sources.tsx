import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Found } from "../../src/orc/certificate";
import { t } from "../../src/text/language";
import { FilePicker } from "../components/file-picker";
import { Stack } from "../components/layout";
import { Tabs } from "../components/tabs";
import type { TaskControl } from "../components/use-task";
import { findAtOrc, findInFiles, findInText } from "./find-certificates";
import { PasteSource } from "./paste-source";
import { ServiceSource } from "./service-source";

export type Find = (control: TaskControl) => Found | Promise<Found>;

interface SourcesProps {
  /** Hidden sources keep what was typed in them. */
  hidden: boolean;
  busy: boolean;
  onFind(label: string, find: Find): void;
  onSwitch(): void;
}

/** The three places that certificates come from. */
export function Sources({ hidden, busy, onFind, onSwitch }: SourcesProps): ReactElement {
  const [open, setOpen] = useState("service");
  const openTab = useRef<HTMLButtonElement>(null);
  const wasHidden = useRef(hidden);
  useEffect(() => {
    if (wasHidden.current && !hidden) openTab.current?.focus();
    wasHidden.current = hidden;
  }, [hidden]);

  const sources = [
    {
      id: "service",
      title: t`From ORC`,
      form: (
        <ServiceSource
          busy={busy}
          onQuery={(query) => onFind(t`Asking ORC…`, (control) => findAtOrc(query, control))}
        />
      ),
    },
    {
      id: "files",
      title: t`Files`,
      form: (
        <FilePicker
          multiple
          disabled={busy}
          hint={t`ORC's JSON, CSV and .rms files, an ORC Scorer event (.orcsc), or an .xlsx workbook`}
          onFiles={(files) => onFind(t`Reading…`, (control) => findInFiles(files, control))}
        />
      ),
    },
    {
      id: "paste",
      title: t`Paste`,
      form: <PasteSource busy={busy} onPasted={(pasted) => onFind(t`Reading…`, () => findInText(pasted))} />,
    },
  ];

  return (
    <Stack hidden={hidden}>
      <Tabs
        label={t`Source`}
        tabs={sources}
        open={open}
        openTab={openTab}
        onOpen={(id) => {
          setOpen(id);
          onSwitch();
        }}
      />
    </Stack>
  );
}
