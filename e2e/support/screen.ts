import { PNG } from 'pngjs';

/** The pixels that a person would see of an element. */
export async function seen(locator) {
  return PNG.sync.read(await locator.screenshot());
}

export async function middleOf(locator) {
  const { data, width, height } = await seen(locator);
  const at = 4 * ((height >> 1) * width + (width >> 1));
  return [...data.subarray(at, at + 3)];
}

/** The share of an element's pixels that are clearly brighter than a dark background. */
export async function brightShareOf(locator) {
  const { data } = await seen(locator);
  let bright = 0;
  for (let at = 0; at < data.length; at += 4) bright += Number(Math.max(...data.subarray(at, at + 3)) > 90);
  return (4 * bright) / data.length;
}
