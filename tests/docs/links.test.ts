import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "../harness/workspace.js";
import { PAGES, proseOf, readPage } from "./manual.js";

const exists = (file) => fs.existsSync(path.join(REPOSITORY, file));

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function resolves(page, link) {
  const [target, anchor] = link.split("#");
  const file = target === "" ? page : path.posix.join(path.posix.dirname(page), target);
  if (!exists(file)) return false;
  return anchor === undefined || anchorsOf(file).includes(anchor);
}

it.each(PAGES)("%s links only to files and headings that exist", (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
});

it("links every page from the README", () => {
  expect(
    PAGES.filter((page) => page !== "README.md" && !readPage("README.md").includes(`](${page})`)),
  ).toEqual([]);
});

it("names only real files on the architecture page", () => {
  const paths = readPage("docs/architecture.md").match(/(?<=`)(?:src|rules|tests|docs)\/[\w./-]*(?=`)/g);
  expect(paths.filter((file) => !exists(file))).toEqual([]);
});
