import { makeStyles } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense } from "react";
import { OWN_COLOURS } from "../own-colours";
import type { PolarSpec } from "./chart-spec";

const PolarCanvas = lazy(() => import("./polar-canvas"));

const useStyles = makeStyles({
  frame: { position: "relative", height: "400px", minWidth: 0, ...OWN_COLOURS },
});

/** Half a polar diagram, with the wind from the top. Give its figures as a table too. */
export function PolarChart(spec: PolarSpec): ReactElement {
  return (
    <div className={useStyles().frame}>
      <Suspense>
        <PolarCanvas {...spec} />
      </Suspense>
    </div>
  );
}
