import { Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { round } from "../../src/maths/rounding";
import { localName, t } from "../../src/text/language";
import { roomColumns } from "../../src/whatif/free-room/table";
import type { Room, Subject } from "../../src/whatif/profile";
import { ratingText } from "../../src/whatif/subject";
import { Section, Stack } from "../components/layout";
import { NoteList } from "../components/note-list";
import { WriteAnswer } from "./answer-sheet";
import { type OpenSubject, WithSubject } from "./with-subject";

function sentencesOf(subject: Subject, { unit = "", now, limit, limitIs, gainAt, gain }: Room): string[] {
  const amount = (value: number): string => `${round(value, 2)}\u00a0${unit}`;
  const sentences: string[] = [];
  if (now) sentences.push(t`Now ${amount(now)}.`);
  if (limit)
    sentences.push(
      limitIs === "least" ? t`The least is ${amount(limit)}.` : t`The most is ${amount(limit)}.`,
    );
  if (!gain) return sentences;
  const [rating, seconds] = [ratingText(subject, gain.rating!), -gain.cost!];
  return [
    ...sentences,
    gainAt
      ? t`At ${amount(gainAt)} she rates ${rating}, and gains ${seconds} s an hour.`
      : t`She would rate ${rating}, and gain ${seconds} s an hour.`,
  ];
}

function FreeRoom(open: OpenSubject): ReactElement {
  const { subject } = open;
  const rooms = useMemo(() => subject.profile.rooms(subject), [subject]);
  return (
    <Stack>
      <Text>{t`She rates ${ratingText(subject, subject.rating)} today. Each limit is for that measurement alone.`}</Text>
      {rooms.length === 0 && <Text>{t`The register has no measurements of her sails.`}</Text>}
      {rooms.map((room) => (
        <Section key={room.header} title={room.unit ? `${room.name} (${localName(room.header)})` : room.name}>
          {(room.limit ?? room.now ?? room.gain) && <Text>{sentencesOf(subject, room).join(" ")}</Text>}
          <NoteList notes={room.notes} />
        </Section>
      ))}
      <WriteAnswer open={open} title={t`Free room`} name="WHATIF_FREE_ROOM" headings={roomColumns(subject)} />
    </Stack>
  );
}

export default function FreeRoomView(): ReactElement {
  return <WithSubject>{(open) => <FreeRoom {...open} />}</WithSubject>;
}
