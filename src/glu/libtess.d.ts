// The part of the libtess package that is used here. It takes GLU's own enums.

declare module 'libtess' {
  interface Tesselator {
    gluTessProperty(which: number, value: number | boolean): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessCallback(which: number, callback: ((...args: never[]) => unknown) | null): void;
    gluTessBeginPolygon(data: unknown): void;
    gluTessBeginContour(): void;
    gluTessVertex(coords: number[], data: unknown): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }
  const libtess: { GluTesselator: new () => Tesselator };
  export default libtess;
}
