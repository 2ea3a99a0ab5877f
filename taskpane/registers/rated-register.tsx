import { type ReactElement, useMemo } from "react";
import { type RatedBoat, rateRegister } from "../../src/register/rate";
import { Message } from "../components/message";
import { describeError } from "../excel/errors";
import type { RegisterKind } from "./kind";
import type { OpenRegister } from "./open-register";
import { type Reload, WithRegister } from "./use-register";

export interface RatedRegister {
  register: OpenRegister;
  /** Every boat, rated with the register's settings. Empty rows are left out. */
  boats: RatedBoat[];
  reload: Reload;
}

interface Props {
  kind: RegisterKind;
  children(rated: RatedRegister): ReactElement;
}

/** A register's boats, or what is wrong with its headers or settings. */
export function useRatedBoats(
  { rule }: RegisterKind,
  { cells, settings }: OpenRegister,
): RatedBoat[] | string {
  return useMemo(() => {
    try {
      return rateRegister(rule, cells, rule.readSettings(settings)).flatMap((boat) => boat ?? []);
    } catch (error) {
      return describeError(error);
    }
  }, [rule, cells, settings]);
}

function Rated({ kind, register, reload, children }: Props & Omit<RatedRegister, "boats">): ReactElement {
  const boats = useRatedBoats(kind, register);
  return typeof boats === "string" ? (
    <Message intent="error">{boats}</Message>
  ) : (
    children({ register, boats, reload })
  );
}

/** Gives a view the register's rated boats, or says what is wrong with its headers or settings. */
export function WithRatedRegister(props: Props): ReactElement {
  return (
    <WithRegister kind={props.kind}>
      {(register, reload) => <Rated {...props} register={register} reload={reload} />}
    </WithRegister>
  );
}
