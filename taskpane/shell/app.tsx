import { Spinner } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { t, translate } from "../../src/text/language";
import { Page } from "../components/layout";
import { TabBar } from "../components/tabs";
import { RunningTasks } from "../components/use-task";
import { type Job, OpenView, type View, ViewSubject } from "../components/view";
import { CapacityWarning, useCapacity } from "./capacity-warning";
import { DateSystemWarning, useIs1904 } from "./date-system-warning";
import { ErrorBoundary } from "./error-boundary";
import { Home } from "./home";
import { findView } from "./jobs";

const UpgradeOffer = lazy(() => import("./upgrade-offer"));

interface Place {
  job?: Job;
  view?: View;
  cameFrom?: Job;
  subject?: string;
}

/** The home page or one view. The page stays during `Task.run`, so that its outcome is never missed. */
export function App(): ReactElement {
  const [{ job, view, cameFrom, subject }, setPlace] = useState<Place>({});
  const [running, setRunning] = useState(0);
  const locked = running > 0;
  const capacity = useCapacity(view, locked);
  const notice = (
    <>
      {useIs1904(view) && <DateSystemWarning />}
      {capacity && <CapacityWarning {...capacity} />}
    </>
  );
  const open = (id: string, about?: string): void => {
    if (!locked) setPlace({ ...findView(id), subject: about });
  };
  return (
    <RunningTasks.Provider value={setRunning}>
      <OpenView.Provider value={open}>
        {job && view ? (
          <Page
            key={job.views[0].id}
            title={translate(view.title)}
            notice={notice}
            back={{ locked, go: () => setPlace({ cameFrom: job }) }}
          >
            {job.views.length > 1 && (
              <TabBar
                label={translate(job.views[0].title)}
                tabs={job.views.map(({ id, title, tab = title }) => ({
                  id,
                  title: translate(tab),
                  hint: translate(title),
                }))}
                open={view.id}
                onOpen={(id) => open(id, subject)}
              />
            )}
            <ErrorBoundary key={view.id}>
              <Suspense fallback={<Spinner size="small" delay={300} label={t`Opening…`} />}>
                <ViewSubject.Provider value={subject}>
                  <view.Content />
                </ViewSubject.Provider>
              </Suspense>
            </ErrorBoundary>
          </Page>
        ) : (
          <ErrorBoundary>
            <Home
              cameFrom={cameFrom}
              locked={locked}
              notice={
                <>
                  {notice}
                  <Suspense>
                    <UpgradeOffer />
                  </Suspense>
                </>
              }
            />
          </ErrorBoundary>
        )}
      </OpenView.Provider>
    </RunningTasks.Provider>
  );
}
