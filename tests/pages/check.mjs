// Opens each kind of page in headless Chromium, at desktop and phone widths, and uses it as a person would.
// Usage: node check.mjs BUILD-FOLDER. Screenshots are left in BUILD-FOLDER/pages.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {resolve} from 'node:path';
import {pathToFileURL} from 'node:url';

const build = resolve(process.argv[2]);
process.chdir(`${build}/pages`);
const {chromium} = createRequire(`${build}/pages/`)('playwright-core');

function ddisim(status, ...words) {
  const ran = spawnSync(`${build}/bin/ddisim`, words, {encoding: 'utf8'});
  assert.equal(ran.status, status, ran.stderr);
  return ran.stdout;
}

// Its name and its comment would each make an element, if a page took them for HTML.
const scene = '<i id=injected>.gdi';
writeFileSync(scene, `SetBkMode TRANSPARENT
ClipRect RGN_DIFF 14 0 18 20
CreatePen PS_DOT 0 #ff0000
Polyline 2 2 30 9 // </script><i id=injected>
ExtCreatePen PS_GEOMETRIC|PS_ENDCAP_FLAT 5 #0000ff
PolyBezier 3 20 10 8 20 30 29 15
`);
ddisim(0, 'explain', scene, '--size', '32x24', '-o', 'explain.html');
ddisim(1, 'compare', scene, '--size', '32x24', '--device', 'dib', '--route', 'driver', '--geometry', 'windows', '--geometry', 'ideal');
ddisim(1, 'conform', '--driver', 'bresenham', '--size', '64x48', '--filter', 'giq/', '-o', 'kit');

async function useExplain(page) {
  await page.getByText('Choose a call').waitFor();
  const view = page.locator('#view');
  const {width, height} = await view.boundingBox();
  const scale = 0.96 * Math.min((width - 2) / 32, (height - 2) / 24);
  for (const [x, y, words] of [[2, 2, 'became #ff0000'], [6, 3, 'gap'], [15, 5, 'clip'], [3, 19, 'became #0000ff']]) {
    await view.click({position: {x: width / 2 + (x - 15.5) * scale, y: height / 2 + (y - 11.5) * scale}});
    const answer = await page.locator('#answer').innerText();
    assert.match(answer, new RegExp(`Pixel \\(${x},${y}\\)[^]*${words}`));
    const sentence = ddisim(0, 'explain', scene, '--size', '32x24', '--pixel', `${x},${y}`).split('\n')[1];
    assert.ok(answer.includes(sentence.slice(sentence.indexOf(': ') + 2)), `${answer} lacks ${sentence}`);
  }
  await view.press('ArrowRight');
  assert.match(await page.locator('#answer').innerText(), /Pixel \(4,19\)/);

  const picture = () => view.evaluate(canvas => canvas.toDataURL());
  for (const steps of [4, 2]) {
    for (let step = 0; step < steps; ++step) await page.getByRole('button', {name: 'Next'}).click();
    assert.match(await page.locator('#call').textContent(), steps === 4 ? /DrvStrokePath took it[^]*CLIPLINE[^]*HLIN[^]*bus write/ : /PolyBezier/);
  }
  for (const box of await page.locator('#layers input').all()) {
    const before = await picture();
    await box.uncheck();
    assert.ok(await picture() !== before || scale < 12, 'an overlay did not go');
    await box.check();
  }
}

async function usePictures(page) {
  const windows = page.locator('.pictures').first().locator('.window');
  await windows.first().locator('img').click({position: {x: 150, y: 100}});
  const [first, last] = await Promise.all([windows.first(), windows.last()].map(
    each => each.evaluate(box => [box.scrollWidth / box.clientWidth, box.scrollLeft / box.scrollWidth])));
  assert.ok(first[0] > 1.9 && first[1] > 0.1 && first.every((value, i) => Math.abs(value - last[i]) < 0.02), 'they did not zoom together');
  await windows.first().press('-');
  assert.equal(await page.locator('output').first().innerText(), '\u00d71');
  assert.ok(await page.evaluate(() => [...document.images].every(image => image.naturalWidth > 0)), 'a picture is missing');
}

const browser = await chromium.launch({executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium'});
for (const [kind, file, use] of [['explain', 'explain.html', useExplain], ['compare', '<i id=injected>-compare.html', usePictures],
                                 ['conform', 'kit/index.html', usePictures], ['gallery', '../demo/index.html', usePictures]]) {
  for (const width of [1280, 390]) {
    const page = await browser.newPage({viewport: {width, height: 850}});
    const faults = [];
    page.on('console', message => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', error => faults.push(error.message));
    page.on('request', request => kind === 'gallery' || request.isNavigationRequest() || request.url().startsWith('data:') || faults.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await use(page);
    await page.screenshot({path: `${kind}-${width}.png`, fullPage: kind !== 'gallery'});
    assert.deepEqual(faults, []);
    assert.equal(await page.locator('#injected').count(), 0);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'the page is wider than the screen');
    await page.close();
  }
  console.log(`${kind}: passed`);
}
await browser.close();
