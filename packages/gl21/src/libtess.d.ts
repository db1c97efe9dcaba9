// libtess has no types of its own. It takes GLU's constants, and gives only lists of triangles, or outlines.
declare module 'libtess' {
  export interface GluTesselator {
    gluTessProperty(which: number, value: number | boolean): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessCallback(which: number, callback: ((...values: never[]) => unknown) | null): void;
    gluTessBeginPolygon(data: unknown): void;
    gluTessBeginContour(): void;
    gluTessVertex(coordinates: readonly number[], data: unknown): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }
  const libtess: { GluTesselator: new () => GluTesselator };
  export default libtess;
}
