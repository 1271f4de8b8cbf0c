import jsQR from "jsqr";
import { expect, test } from "./fixtures.js";

const style = (locator, property) =>
  locator.evaluate((element, property) => getComputedStyle(element)[property], property);

test("a presentation has larger type, full contrast and a whole step on the screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open("#g=(1,2,3,4)&view=steps&step=14");
  const size = async () => parseFloat(await style(page.locator("body"), "fontSize"));
  const usual = await size();
  await app.button("Present").click();
  await expect(page).toHaveURL(/presentation=1/);
  await expect(page.locator(".examples")).toBeHidden();
  expect(await size()).toBeGreaterThan(1.5 * usual);
  expect(await style(page.locator("body"), "color")).toBe("rgb(0, 0, 0)");
  for (const part of [".stepper", ".pseudocode", ".narration", ".gauges"]) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  }
  await page.keyboard.press("ArrowDown");
  await expect(page).toHaveURL(/step=15/);
  await page.keyboard.press("Escape");
  await expect(page.locator(".examples")).toBeVisible();
});

test("the QR code scans as the link, without presentation mode", async ({ app, page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open("#v=1&g=(1,2,3)&view=steps&step=9&presentation=1");
  await app.button("QR code").click();
  const picture = await page.getByRole("img", { name: "QR code of the link" }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]), { resizeWidth: 240, resizeHeight: 240 });
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return { pixels: [...context.getImageData(0, 0, image.width, image.height).data], width: image.width, height: image.height };
  }, [...picture]);
  const code = jsQR(Uint8ClampedArray.from(pixels), width, height, { inversionAttempts: "dontInvert" });
  expect(code?.data).toBe(`${site.url}#v=1&g=(1,2,3)&view=steps&step=9`);
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/presentation=1/);
});

test("a link too long for a QR code names the limit", async ({ app }) => {
  await app.open();
  await app.type(`(1,2,3),${" ".repeat(1500)}(1,2)`);
  await app.button("QR code").click();
  await expect(app.alert).toContainText("limited to 2953 characters");
});

test("print is black on white, with the answer and without controls", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open("#g=(1,2,3)");
  await expect(page.getByRole("grid")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  expect(await style(page.locator("body"), "backgroundColor")).toBe("rgb(255, 255, 255)");
  expect(await style(page.locator(".field .mirror"), "color")).toBe("rgb(0, 0, 0)");
  await expect(app.headline).toBeVisible();
  await expect(page.getByRole("grid")).toBeVisible();
  for (const control of [app.button("Copy link"), app.tab("Gallery"), page.getByRole("checkbox")]) {
    await expect(control).toBeHidden();
  }
});
