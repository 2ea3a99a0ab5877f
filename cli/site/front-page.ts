import { escaped } from "../../src/publish/markup";
import { t } from "../../src/text/language";

const STYLE = `
:root { color-scheme: light dark }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 "Segoe UI", system-ui, sans-serif }
h1 { display: flex; gap: 1rem; align-items: center; margin-bottom: 0 }
li { margin: 0.4rem 0; overflow-wrap: anywhere }
summary { padding: 0.5rem 0; font-weight: 600; cursor: pointer }
details { border-top: 1px solid #8886 }
nav { display: flex; flex-wrap: wrap; gap: 1rem; align-items: center }
[download] { padding: 0.6rem 1.2rem; border-radius: 4px; background: #0f548c; color: #fff; text-decoration: none }`;

const MAC_FOLDER = "~/Library/Containers/com.microsoft.Excel/Data/Documents";

/** The short form of docs/guides/installation.md. */
function waysToInstall(manifest: string): [title: string, ...steps: string[]][] {
  return [
    [
      t`Excel on the web (recommended)`,
      t`Open a workbook, and choose Home > Add-ins > More Settings.`,
      t`Choose Upload My Add-in, browse to the manifest, and choose Upload.`,
    ],
    [
      t`Excel on Windows`,
      t`Put the manifest in a new folder. Share the folder with yourself (Properties > Sharing > Share), and note its network path.`,
      t`In Excel, open File > Options > Trust Center > Trust Center Settings > Trusted Add-in Catalogs.`,
      t`Enter the path as the Catalog Url, choose Add catalog, tick Show in Menu, and restart Excel.`,
      t`Choose Home > Add-ins > Advanced > Shared Folder, and add Scratchsheet.`,
    ],
    [
      t`Excel on a Mac`,
      t`In Finder, choose Go > Go to Folder, and enter ${MAC_FOLDER}`,
      t`Put the manifest in the folder named wef. Create that folder if it isn't there.`,
      t`Restart Excel, open a workbook, and choose Home > Add-ins > Scratchsheet.`,
    ],
    [
      t`For everyone, as a Microsoft 365 administrator`,
      t`In the admin center, choose Settings > Integrated apps > Upload custom apps, and the type Office Add-in.`,
      t`Give this link to the manifest: ${manifest}`,
      t`Choose the users, and finish the deployment. It can take a day to reach them.`,
    ],
  ];
}

/** The page that a club sends to its members. It has no script, and fetches only its icon. */
export function frontPage(manifest: string, repository = ""): string {
  const ways = waysToInstall(manifest).map(
    ([title, ...steps], index) =>
      `<details${index === 0 ? " open" : ""}><summary>${escaped(title)}</summary>` +
      `<ol>${steps.map((step) => `<li>${escaped(step)}</li>`).join("")}</ol></details>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Scratchsheet</title>
<link rel="icon" href="assets/icon.svg">
<style>${STYLE}</style>
</head>
<body><main>
<h1><img src="assets/icon-128.png" width="64" height="64" alt="">Scratchsheet</h1>
<p>${escaped(t`Sailing handicaps in Excel: OMR, PHRF and FinRating.`)}</p>
<p>${escaped(t`To install it, download the manifest: a small file that tells Excel where the add-in is.`)}</p>
<nav>
<a href="manifest.xml" download="scratchsheet.xml">${escaped(t`Download the manifest`)}</a>
<a href="help/index.html">${escaped(t`Help for the functions`)}</a>
<a href="help/fi/index.html" hreflang="fi" lang="fi">Suomeksi</a>
</nav>
<h2>${escaped(t`Add it to Excel`)}</h2>
${ways.join("\n")}
<h2>${escaped(t`Check it`)}</h2>
<p>${escaped(t`Choose Scratchsheet on Excel's Home tab, and then "Check this installation" in its pane.`)}</p>
${repository && `<h2>${escaped(t`More`)}</h2>\n<p><a href="${escaped(repository)}#readme">${escaped(t`The manual and the source`)}</a> · <a href="${escaped(repository)}/issues/new/choose">${escaped(t`Report a problem`)}</a></p>`}
</main></body>
</html>
`;
}
