// Measured on a canvas, since measuring the SVG would force a layout, and letter by letter, since labels change in each draw.
const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | undefined;

function measureLetter(letter: string): number {
  if (!ruler) {
    ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    document.fonts.addEventListener("loadingdone", () => widths.clear());
  }
  ruler.font = '600 100px "Notebook Sans", system-ui, sans-serif';
  const width = ruler.measureText(letter).width / 100;
  widths.set(letter, width);
  return width;
}

/** A label's width in CSS pixels, kerning aside. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) width += widths.get(letter) ?? measureLetter(letter);
  return width * size;
}
