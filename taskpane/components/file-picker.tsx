import { Button, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { type DragEvent, type ReactElement, useRef, useState } from "react";
import { t } from "../../src/text/language";
import type { ChosenFile } from "./chosen-file";
import { Remark, Stack } from "./layout";
import { SheetChooser } from "./sheet-chooser";

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: "8px",
    padding: "24px 12px",
    "& > span": { textAlign: "center" },
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  over: { backgroundColor: tokens.colorBrandBackground2 },
});

interface FilePickerProps {
  /** Which files will do. Any file can be chosen, as files are recognised by their content. */
  hint: string;
  multiple?: boolean;
  disabled?: boolean;
  /** Read them with `readFile`. It is called again when the user has picked a workbook's sheet. */
  onFiles(files: ChosenFile[]): void;
}

type Picked = Omit<ChosenFile, "askForSheet">;

/** Which of its sheets the file `at` this place is to be read from. */
interface Question {
  files: Picked[];
  at: number;
  sheets: readonly string[];
}

/** A button that chooses files, in a zone that takes dropped ones. It asks for the sheet where a reader must know. */
export function FilePicker({ hint, multiple, disabled, onFiles }: FilePickerProps): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [over, setOver] = useState(false);
  const [question, setQuestion] = useState<Question>();

  function handOver(files: Picked[]): void {
    setQuestion(undefined);
    onFiles(
      files.map((each, at) => ({ ...each, askForSheet: (sheets) => setQuestion({ files, at, sheets }) })),
    );
  }

  function answer({ files, at }: Question, sheet: string): void {
    // The focus would be lost with the sheets' buttons.
    button.current?.focus();
    handOver(files.map((each, index) => (index === at ? { ...each, sheet } : each)));
  }

  function take(list: FileList | null): void {
    const files = [...(list ?? [])].map((file) => ({ file }));
    if (files.length > 0 && !disabled) handOver(multiple ? files : files.slice(0, 1));
  }

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover" && !disabled);
    if (event.type === "drop") take(event.dataTransfer.files);
  }

  return (
    <Stack>
      <div
        className={mergeClasses(styles.zone, over && styles.over)}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        <Button
          ref={button}
          appearance="primary"
          disabledFocusable={disabled}
          onClick={() => input.current?.click()}
        >
          {multiple ? t`Choose files` : t`Choose a file`}
        </Button>
        <Text>{multiple ? t`You can also drop files here.` : t`You can also drop a file here.`}</Text>
        <Remark>{hint}</Remark>
        <input
          ref={input}
          type="file"
          hidden
          multiple={multiple}
          onChange={({ target }) => {
            take(target.files);
            target.value = ""; // So that the same file can be chosen again.
          }}
        />
      </div>
      {question && (
        <SheetChooser
          fileName={question.files[question.at].file.name}
          sheets={question.sheets}
          disabled={disabled}
          onChoose={(sheet) => answer(question, sheet)}
        />
      )}
    </Stack>
  );
}
