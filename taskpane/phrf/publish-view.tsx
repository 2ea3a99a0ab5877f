import type { ReactElement } from "react";
import { PublishRegister } from "../registers/publish/publish-register";
import { PHRF_REGISTER } from "./kind";

export default function PublishView(): ReactElement {
  return <PublishRegister kind={PHRF_REGISTER} />;
}
