import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { t } from "../../../src/text/language";
import { Row, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { OptionChoice } from "../../components/option-choice";
import { CardForm } from "./card-form";
import { findFleets, type CardFleet, type FleetSource } from "./fleets";

export default function CockpitView(): ReactElement {
  const task = useTask();
  const [found, setFound] = useState<{ sources: FleetSource[]; at: number; fleet?: CardFleet }>();

  function choose(wanted: number): void {
    task.read(async () => {
      const sources = await findFleets();
      const at = wanted < sources.length ? wanted : 0;
      try {
        setFound({ sources, at, fleet: await sources.at(at)?.open() });
      } catch (error) {
        setFound({ sources, at });
        throw error;
      }
    });
  }
  const start = useRef(choose);
  useEffect(() => start.current(0), []);

  return (
    <Stack>
      {found?.sources.length === 0 && (
        <Text>{t`This workbook has no rated boats yet. Import certificates, or create a register or a regatta.`}</Text>
      )}
      {found && found.sources.length > 0 && (
        <OptionChoice
          label={t`Boats`}
          options={found.sources.map(({ label }, at) => [String(at), label])}
          value={String(found.at)}
          onChange={(value) => choose(Number(value))}
        />
      )}
      <Row>
        <Button size="small" onClick={() => choose(found?.at ?? 0)}>{t`Refresh`}</Button>
      </Row>
      <TaskStatus task={task} />
      {found?.fleet && <CardForm key={`${found.at} ${found.fleet.methods}`} fleet={found.fleet} />}
    </Stack>
  );
}
