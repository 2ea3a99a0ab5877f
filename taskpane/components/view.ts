import { type ComponentType, createContext } from "react";
import { phrase } from "../../src/text/language";

/** The sections of the home page, in order. */
export const SECTIONS = {
  certificates: phrase("ORC certificates"),
  omr: phrase("OMR rating officer"),
  phrf: phrase("PHRF handicapper"),
  finrating: phrase("FinRating organiser"),
  racing: phrase("Club scorer"),
  whatif: phrase("Owner: what if?"),
  help: phrase("Help"),
};

/** One task: a card on the home page, and the page that it opens. */
export interface View {
  id: string;
  section: keyof typeof SECTIONS;
  title: string;
  /** One line, for the card. */
  description: string;
  /** For the card of a view that serves only some rules. */
  onlyFor?: string;
  Icon: ComponentType;
  /** Loaded when it is first opened. The shell gives it a heading and a back button. */
  Content: ComponentType;
}

/** Lets a notice lead to another view. `subject` is the id of the table that the view is to start with. */
export const OpenView = createContext<(id: string, subject?: string) => void>(() => undefined);

/** That id, in the view that was opened. */
export const ViewSubject = createContext<string | undefined>(undefined);
