import axe from "axe-core";
import type { Sandbox } from "./sandbox";

/** Waits until the pane has nothing left to load, and has been still for a moment. */
export async function settled({ paneFrame }: Sandbox) {
  await paneFrame.evaluate(async () => {
    for (let before = "", calm = 0; calm < 4; before = document.body.innerHTML) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const busy =
        document.querySelector("[role=progressbar]") || !document.querySelector("main > :not(header)");
      calm = !busy && before === document.body.innerHTML ? calm + 1 : 0;
    }
  });
}

/** Does something while Office reports a dark theme, as after the user has changed it. */
export async function inDarkTheme<T>({ paneFrame }: Sandbox, work: () => Promise<T>) {
  const office = await paneFrame.evaluateHandle(() => Office);
  const turn = (dark: boolean) =>
    office.evaluate((real, isDark) => {
      const context = { value: { ...real.context, officeTheme: { bodyBackgroundColor: "#262626" } } };
      Object.assign(window, { Office: isDark ? Object.create(real, { context }) : real });
      window.dispatchEvent(new Event("focus"));
    }, dark);
  const shows = (scheme: string) =>
    paneFrame.waitForFunction((wanted) => document.documentElement.style.colorScheme === wanted, scheme);
  await turn(true);
  try {
    await shows("dark");
    return await work();
  } finally {
    await turn(false);
    await shows("light");
  }
}

/** axe-core's findings of every grade, by all its rules or by those named. */
export async function axeFindings({ paneFrame }: Sandbox, rules?: string[]) {
  if (!(await paneFrame.evaluate(() => "axe" in window))) await paneFrame.evaluate(axe.source);
  return paneFrame.evaluate(async (runOnly) => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(document, {
      resultTypes: ["violations"],
      ...(runOnly && { runOnly }),
    });
    return violations.map(
      ({ id, impact, nodes }) =>
        `${impact} ${id} ×${nodes.length}: ${nodes[0].html} ${nodes[0].failureSummary}`,
    );
  }, rules);
}

/** The page, or the parts of it, that would have to be scrolled sideways. */
export function tooWide({ paneFrame }: Sandbox) {
  return paneFrame.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("main *:not(input, textarea, select)")]
      .filter(
        (part) => part === document.documentElement || /auto|scroll/.test(getComputedStyle(part).overflowX),
      )
      .filter((part) => part.scrollWidth > part.clientWidth)
      .map(
        (part) => `${part.ariaLabel ?? part.tagName} is ${part.scrollWidth} px wide in ${part.clientWidth}`,
      ),
  );
}

/** Presses Tab from the heading to the end, and gives the controls that it missed or that were covered when reached. */
export async function tabFaults({ page, paneFrame }: Sandbox) {
  const walk = await paneFrame.evaluateHandle(() => {
    const nameOf = (control: Element) =>
      (control as HTMLInputElement).labels?.[0]?.textContent ?? control.ariaLabel ?? control.textContent;
    const controls = [...document.querySelectorAll("button, input, select, textarea, summary, a[href]")];
    // The arrow keys reach the rest of a group.
    const skipped = ":disabled, [type=radio]:not(:checked), [tabindex='-1']";
    const left = new Set(
      controls.filter((control) => control.checkVisibility() && !control.matches(skipped)),
    );
    const covered: string[] = [];
    document.querySelector("h1")!.focus();
    left.delete(document.querySelector("header button")!);
    return {
      isOver() {
        const focused = document.activeElement!;
        const { x, y, width, height } = focused.getBoundingClientRect();
        if (
          left.delete(focused) &&
          !focused.contains(document.elementFromPoint(x + width / 2, y + height / 2))
        )
          covered.push(`Covered: ${nameOf(focused)}`);
        return left.size === 0 || !document.hasFocus();
      },
      faults: () => [...covered, ...[...left].map((control) => `Missed: ${nameOf(control)}`)],
    };
  });
  for (let stop = 0; stop < 200 && !(await walk.evaluate((it) => it.isOver())); stop++)
    await page.keyboard.press("Tab");
  return walk.evaluate((it) => it.faults());
}
