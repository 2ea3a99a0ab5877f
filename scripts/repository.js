const { spawnSync } = require("node:child_process");

/**
 * The address of the project's page on GitHub, or "" if this copy doesn't know one. SCRATCHSHEET_REPOSITORY gives it
 * outright; otherwise it is where the copy was cloned from.
 */
module.exports = function repository() {
  const origin = () =>
    spawnSync("git", ["remote", "get-url", "origin"], { cwd: __dirname, encoding: "utf8" }).stdout ?? "";
  const given = (process.env.SCRATCHSHEET_REPOSITORY || origin()).trim();
  // Any password in the address is left behind.
  const [, name] = /(?:^|[/@])github\.com[/:]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(given) ?? [];
  return name ? `https://github.com/${name}` : "";
};
