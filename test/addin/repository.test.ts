import repository from "../../scripts/repository";

afterEach(() => delete process.env.SCRATCHSHEET_REPOSITORY);

test.each([
  ["https://github.com/a-club/scratchsheet", "https://github.com/a-club/scratchsheet"],
  ["https://github.com/a-club/scratch.sheet.git/", "https://github.com/a-club/scratch.sheet"],
  ["git@github.com:a-club/scratchsheet.git", "https://github.com/a-club/scratchsheet"],
  ["https://scorer:secret@github.com/a-club/scratchsheet.git", "https://github.com/a-club/scratchsheet"],
  ["https://notgithub.com/a-club/scratchsheet", ""],
  ["../scratchsheet", ""],
])("a copy of %s links to '%s'", (origin, page) => {
  process.env.SCRATCHSHEET_REPOSITORY = origin;
  expect(repository()).toBe(page);
});
