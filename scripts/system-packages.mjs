// Installs programs that tests need from the system's own packages, on Debian and its relatives.
import { spawnSync } from "node:child_process";
import { run } from "./commands.mjs";

const succeeds = (program, ...args) => spawnSync(program, args, { stdio: "ignore" }).status === 0;

export const isDebian = () =>
  process.platform === "linux" && succeeds("grep", "-qx", "ID=debian", "/etc/os-release");

/** Gives false where there is no apt-get, or we may not install without a password. Throws if apt-get fails. */
export function installPackages(packages, purpose) {
  if (process.platform !== "linux" || !succeeds("apt-get", "--version")) return false;
  const isRoot = process.getuid() === 0;
  if (!isRoot && !succeeds("sudo", "-n", "true")) return false;
  const [program, ...aptGet] = [
    ...(isRoot ? [] : ["sudo", "-n"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-qq",
  ];
  console.log(`Installing ${packages.join(" and ")} for ${purpose}…`);
  run(program, [...aptGet, "update"]);
  run(program, [...aptGet, "install", "-y", "--no-install-recommends", ...packages]);
  return true;
}

/** Installs LibreOffice where it can. The tests that need it are reported as skipped without it. */
export function tryLibreOffice() {
  if (succeeds("soffice", "--version")) return;
  try {
    if (installPackages(["libreoffice-calc"], "the workbook tests")) return;
  } catch (error) {
    console.error(error.message);
  }
  console.log("LibreOffice can't be installed here, so the tests that need it will be skipped.");
}
