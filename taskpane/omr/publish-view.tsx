import type { ReactElement } from "react";
import { PublishRegister } from "../registers/publish/publish-register";
import { OMR_REGISTER } from "./kind";
import { RatingDateNotice } from "./rating-date-notice";

export default function PublishView(): ReactElement {
  return <PublishRegister kind={OMR_REGISTER} Notice={RatingDateNotice} />;
}
