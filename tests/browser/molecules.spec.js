import { commandLine, expect, test } from "./fixtures.js";

const panel = (page) => page.locator(".molecule");
const totals = (page) => panel(page).locator("tbody button");

test("a large molecule opens on its first invariants and the size of its basis", async ({ app, page }) => {
  for (const [name, heading, total] of [["benzene", "benzene (C6H6)", "429"], ["aspirin", "aspirin (C9H8O4)", "366"]]) {
    await page.goto("about:blank");
    await page.goto(`${app.site.url}#g=${name}`);
    await expect(panel(page).getByRole("heading")).toContainText(heading);
    await expect(totals(page).getByText(total, { exact: true })).toBeInViewport();
    await expect(app.invariants.first()).toBeInViewport();
    await expect(page.getByRole("heading", { name: "Degree 2", exact: true })).toBeVisible();
    await expect(page.locator("main")).not.toContainText("years");
  }
});

test("like atoms are grouped by picking them", async ({ app, page }) => {
  await app.open("#g=CH4&max=2");
  for (const atom of ["H 2", "H 3"]) await app.button(atom).click();
  await app.button("Permute these").click();
  await expect(app.field).toHaveValue("CH4 permuting {2,3} {4,5}");
  await expect(panel(page).getByRole("group", { name: "Permuted" })).toHaveText(["H 2H 3", "H 4H 5"]);
  await app.button("H 5").click();
  await app.button("Fix these").click();
  await expect(app.field).toHaveValue("CH4 permuting {2,3}");
  await expect(totals(page).first()).toHaveText("8");
  await app.button("Permute all like atoms").click();
  await expect(app.field).toHaveValue("CH4");
});

test("an XYZ file keeps its order of atoms, and the distances have two orders", async ({ app, page }) => {
  await app.open();
  await app.type("4\n\nH 0 0.9 -0.6\nC 0 0 0\nH 0 -0.9 -0.6\nO 0 0 1.2");
  await expect(panel(page).locator(".atoms")).toHaveText("H 1H 3C 2O 4");
  await panel(page).getByLabel("by columns").check();
  await expect(panel(page)).toContainText("r12, r13, r23, r14");
  expect(page.url()).toContain("distances=columns");
});

test("a basis up to a degree is purified and exported as on the command line", async ({ app, page }) => {
  await app.open("#g=water+trimer&max=1");
  await totals(page).nth(2).click();
  await page.getByLabel("purified", { exact: true }).check();
  const expected = JSON.parse(commandLine("basis", "water trimer", "--max-degree", "3", "--purify", "--format", "json"));
  await expect(page.locator(".basis [role=status]").first()).toContainText(`${expected.basis.length}`);
  expect(page.url()).toMatch(/basis=3.*purify=1/);
  await app.button("Export").click();
  await page.getByRole("radio", { name: "JSON", exact: true }).check();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
  const chunks = await (await download.createReadStream()).toArray();
  expect(JSON.parse(chunks.join(""))).toEqual(expected);
  await page.getByRole("radio", { name: "Fortran", exact: true }).check();
  await page.getByRole("radio", { name: "forces too", exact: true }).check();
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("gradient");
  expect(page.url()).toContain("gradient=1");
});
