declare module 'svgcanvas' {
  /** A pen like that of a canvas, which writes SVG elements. */
  export const Context: new (size: { width: number; height: number }) => CanvasRenderingContext2D & {
    getSvg(): SVGSVGElement;
  };
}
