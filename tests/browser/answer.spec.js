import { expect, test } from "./fixtures.js";

const lines = (page) => page.locator(".degree li > :is(math, .formula)");

test("the page opens on a worked example", async ({ app }) => {
  await app.open();
  await expect(app.field).toHaveValue("(1,2,3,4)");
  await expect(app.headline).toContainText("4 primary and 6 secondary invariants, 3 of them irreducible.");
});

test("the paper's example: A3", async ({ app, page }) => {
  await app.open();
  await app.type("(1,2,3)");
  await expect(page.locator(".facts")).toContainText("has order 3 and acts on 3 variables, transitively");
  await expect(page.locator(".quotient .formula")).toHaveText(["1+z3", "(1−z)(1−z2)(1−z3)"]);
  await expect(page.locator(".equation > .formula")).toContainText("1+z+2z2+4z3+5z4+7z5");
  await expect(lines(page)).toHaveText(["η1=1", "η2=o(x12x2)"]);
  await app.button("3 terms").click();
  await expect(page.locator(".expansion")).toHaveText("x12x2+x1x32+x22x3");
  await page.getByText("Molien’s sum by cycle type").click();
  await expect(page.locator(".series mfrac")).toHaveCount(2);
  await expect(page.locator(".series details")).toContainText("2(1−z3)");
});

test("the two extremes: the symmetric and the trivial group", async ({ app, page }) => {
  await app.open("#g=S5");
  await expect(lines(page)).toHaveText(["η1=1"]);
  await app.type("(3)");
  await expect(app.headline).toContainText("3 primary and 1 secondary invariant.");
  await app.open("#g=(3)&primaries=symmetric");
  await expect(app.headline).toContainText("6 secondary invariants, 2 of them irreducible.");
  await expect(page.locator(".quotient .formula").first()).toHaveText("1+2z+2z2+z3");
});

test("a huge orbit sum shows its first terms and their number", async ({ app, page }) => {
  await app.open("#g=A14");
  await app.button("43,589,145,600 terms").click();
  await expect(page.locator(".expansion")).toContainText("The first 24 of 43,589,145,600 terms.");
  await app.button("Show more").click();
  await expect(page.locator(".expansion math")).toHaveCount(121);
});

test("a bar leads to its degree, by mouse and by keyboard", async ({ app, page }) => {
  await app.open("#g=8T1");
  await expect(lines(page)).toHaveCount(60);
  await page.getByRole("button", { name: /^Degree 20:/ }).click();
  await expect(page.getByRole("heading", { name: "Degree 20" })).toBeFocused();
  await expect(page.getByRole("heading", { name: "Degree 20" })).toBeInViewport();
  await page.getByRole("button", { name: /^Degree 0:/ }).focus();
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "Degree 2", exact: true })).toBeFocused();
  await app.button("Last page").first().click();
  await expect(lines(page).last()).toContainText("η5040=");
});

test("the series follows the choice of primaries", async ({ app, page }) => {
  await app.open("#g=(1,2)(3,4)");
  await expect(page.locator(".quotient .formula")).toHaveText(["1+z2", "(1−z)2(1−z2)2"]);
  await (await app.option("symmetric")).check();
  await expect(app.headline).toContainText("12 secondary invariants");
  await expect(page.locator(".quotient .formula").last()).toHaveText("(1−z)(1−z2)(1−z3)(1−z4)");
  expect(page.url()).toContain("primaries=symmetric");
});

test("the 5-cycle has 15 generators, and the page says why there are no more", async ({ app, page }) => {
  await app.open("#g=(1,2,3,4,5)");
  await app.tab("Generators").click();
  await expect(app.headline).toContainText("has 15 invariants, with top degree β=5");
  await expect(page.getByText("Why the set is complete.")).toBeVisible();
  await expect(lines(page)).toHaveCount(15);
});

test("a small group with a huge index leads with its generators", async ({ app }) => {
  await app.open("#g=(1,2)(3,4)(5,6)(7,8)(9,10)(11,12)&primaries=symmetric");
  await expect(app.tab("Generators")).toHaveAttribute("aria-current", "page");
  await expect(app.headline).toContainText("has 27 invariants");
});

test("nothing is wider than a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const fragment of ["", "#g=8T5", "#g=A20", "#g=graphs(6)&max=3&view=secondaries", "#g=graphs(4)&view=generators"]) {
    await app.open(fragment);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBeLessThanOrEqual(390);
  }
});

test("the theme follows the system until it is switched, and is remembered", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await app.button("Light or dark").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
});
