interface Attribute {
  data: Float32Array;
  size: number;
  perInstance?: boolean;
}

/** A `Mesh`, or any part of one. */
export interface Geometry {
  position: Float32Array;
  normal?: Float32Array;
  uv?: Float32Array;
  tangent?: Float32Array;
  indices?: Uint32Array;
  /** More attributes, for `layout(location = 4) in …` and onwards. */
  extra?: readonly Attribute[];
  /** For one that is made anew in each draw: it takes over the buffers of the last of that name, which had the same parts. */
  name?: string;
}

export interface VertexArray {
  object: WebGLVertexArrayObject;
  /** For all the attributes, and for the indices. */
  buffers: WebGLBuffer[];
  holds?: Geometry;
}

export function createVertexArray(gl: WebGL2RenderingContext): VertexArray {
  return { object: gl.createVertexArray(), buffers: [gl.createBuffer(), gl.createBuffer()] };
}

/** Binds the array, and uploads the geometry unless it holds that already. */
export function bindGeometry(gl: WebGL2RenderingContext, array: VertexArray, geometry: Geometry): void {
  const { object, buffers, holds } = array;
  gl.bindVertexArray(object);
  if (holds === geometry) return;
  array.holds = geometry;
  const { position, normal, uv, tangent, indices, extra = [] } = geometry;
  // In the order of their locations.
  const attributes: readonly Partial<Attribute>[] = [
    { data: position },
    { data: normal },
    { data: uv, size: 2 },
    { data: tangent },
    ...extra,
  ];
  const bytes = attributes.reduce((sum, { data }) => sum + (data?.byteLength ?? 0), 0);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[0]);
  gl.bufferData(gl.ARRAY_BUFFER, bytes, gl.STATIC_DRAW);
  let offset = 0;
  attributes.forEach(({ data, size = 3, perInstance }, location) => {
    if (!data) return;
    gl.bufferSubData(gl.ARRAY_BUFFER, offset, data);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, offset);
    if (perInstance) gl.vertexAttribDivisor(location, 1);
    offset += data.byteLength;
  });
  if (indices) {
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }
}

export function deleteVertexArray(gl: WebGL2RenderingContext, { object, buffers }: VertexArray): void {
  gl.deleteVertexArray(object);
  for (const buffer of buffers) gl.deleteBuffer(buffer);
}
