# Publishes the add-in on GitHub Pages. docs/guides/installation.md has the steps.
name: Publish the add-in

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  build:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      # A club's fork takes no reports, so its site and pane link to the project that it was forked from.
      - run: echo "SCRATCHSHEET_REPOSITORY=$(gh api "repos/$GITHUB_REPOSITORY" --jq '.source.html_url // .html_url')" >> "$GITHUB_ENV"
        env:
          GH_TOKEN: ${{ github.token }}
      # Not base_url, which starts with http:// for a custom domain until "Enforce HTTPS" is ticked.
      - run: npm run site -- "https://$HOST$FOLDER"
        env:
          HOST: ${{ steps.pages.outputs.host }}
          FOLDER: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.publish.outputs.page_url }}
    steps:
      - id: publish
        uses: actions/deploy-pages@v4
