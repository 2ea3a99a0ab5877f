import { Spinner } from "@fluentui/react-components";
import { type ReactElement, Suspense, useState } from "react";
import { t, translate } from "../../src/text/language";
import { Page } from "../components/layout";
import { RunningTasks } from "../components/use-task";
import type { View } from "../components/view";
import { DateSystemWarning, useIs1904 } from "./date-system-warning";
import { ErrorBoundary } from "./error-boundary";
import { Home } from "./home";

/** The home page or one view. The page stays during `Task.run`, so that its outcome is never missed. */
export function App(): ReactElement {
  const [{ view, cameFrom }, setPlace] = useState<{ view?: View; cameFrom?: View }>({});
  const [running, setRunning] = useState(0);
  const locked = running > 0;
  const notice = useIs1904(view) && <DateSystemWarning />;
  return (
    <RunningTasks.Provider value={setRunning}>
      {view ? (
        <Page
          title={translate(view.title)}
          notice={notice}
          back={{ locked, go: () => setPlace({ cameFrom: view }) }}
        >
          <ErrorBoundary>
            <Suspense fallback={<Spinner size="small" delay={300} label={t`Opening…`} />}>
              <view.Content />
            </Suspense>
          </ErrorBoundary>
        </Page>
      ) : (
        <ErrorBoundary>
          <Home
            cameFrom={cameFrom}
            locked={locked}
            notice={notice}
            onOpen={(next) => setPlace({ view: next })}
          />
        </ErrorBoundary>
      )}
    </RunningTasks.Provider>
  );
}
