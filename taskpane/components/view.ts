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

/** One page of the pane. */
export interface View {
  id: string;
  title: string;
  /** Its short name, where its job has several views. */
  tab?: string;
  /** Loaded when it is first opened. The shell gives it a heading and a back button. */
  Content: ComponentType;
}

/** One card on the home page. It has the title of its first view, and the others are tabs beside that. */
export interface Job {
  section: keyof typeof SECTIONS;
  /** One line. */
  description: string;
  /** For a job that serves only some rules. */
  onlyFor?: string;
  Icon: ComponentType;
  views: readonly View[];
}

/** Lets a notice lead to another view. `subject` is the id of the table that the view is to start with. */
export const OpenView = createContext<(id: string, subject?: string) => void>(() => undefined);

/** That id, in the view that was opened. */
export const ViewSubject = createContext<string | undefined>(undefined);
