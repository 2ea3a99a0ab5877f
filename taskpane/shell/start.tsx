import { FluentProvider, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { onUnvisitedSheet } from "../excel/activation";
import { onSheetsChanged } from "../excel/changes";
import { App } from "./app";
import { isDark, themeFor } from "./theme";

const useStyles = makeStyles({ pane: { minHeight: "100vh" } });

const HIGH_CONTRAST = ["(forced-colors: active)", "(prefers-color-scheme: dark)"].map((query) =>
  matchMedia(query),
);

/**
 * A high-contrast theme overrides Office's, and charts and diagrams must match it.
 * Older versions of Excel have no theme to give.
 */
function paneIsDark(): boolean {
  const [forced, dark] = HIGH_CONTRAST;
  if (forced.matches) return dark.matches;
  return isDark(Office.context?.officeTheme?.bodyBackgroundColor);
}

function Pane(): ReactElement {
  const styles = useStyles();
  const [dark, setDark] = useState(paneIsDark);
  useEffect(() => {
    // Excel has no event for a change of theme, so we look again whenever the user comes back.
    const look = (): void => setDark(paneIsDark());
    window.addEventListener("focus", look);
    for (const query of HIGH_CONTRAST) query.addEventListener("change", look);
    return () => {
      window.removeEventListener("focus", look);
      for (const query of HIGH_CONTRAST) query.removeEventListener("change", look);
    };
  }, []);
  useEffect(() => {
    document.documentElement.style.colorScheme = dark ? "dark" : "light";
  }, [dark]);
  return (
    <FluentProvider theme={themeFor(dark)}>
      <div className={styles.pane}>
        <App />
      </div>
    </FluentProvider>
  );
}

/** A file dropped beside a drop zone would replace the pane, and stop the worksheet functions with it. */
function ignoreStrayFiles(event: DragEvent): void {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
}

export function start(root: HTMLElement): void {
  window.addEventListener("dragover", ignoreStrayFiles);
  window.addEventListener("drop", ignoreStrayFiles);
  // The functions keep this page loaded, so it runs while the pane is closed too.
  onSheetsChanged(async (sheets) => (await import("../racing/ratings/watch")).keepRatingsOn(sheets));
  onUnvisitedSheet(async (sheet) => (await import("../racing/finishes/watch")).openAtCurrentRace(sheet));
  createRoot(root).render(<Pane />);
}
