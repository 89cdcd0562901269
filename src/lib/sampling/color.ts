/** Undoes the sRGB curve, from a stored value in [0, 1] to an amount of light. */
export function srgbToLinear(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

export function linearToSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

const LIGHT_OF_BYTE = Float32Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));

export function byteToLinear(byte: number): number {
  return LIGHT_OF_BYTE[byte];
}

// Fine enough to return every byte unchanged, and much quicker than a power for each channel.
const STEPS = 16383;
let byteOfLight: Uint8Array | undefined;

export function linearToByte(light: number): number {
  byteOfLight ??= Uint8Array.from({ length: STEPS + 1 }, (_, step) => Math.round(255 * linearToSrgb(step / STEPS)));
  return light > 0 ? byteOfLight[Math.round(Math.min(light, 1) * STEPS)] : 0;
}

/** How bright a colour in linear light is. */
export function luminance(rgb: readonly number[]): number {
  return 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2];
}
