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
}

export interface VertexArray {
  object: WebGLVertexArrayObject;
  buffers: WebGLBuffer[];
}

/** All attributes share one buffer, since a mesh that moves is uploaded in every draw, and each buffer has its cost. */
export function uploadGeometry(gl: WebGL2RenderingContext, geometry: Geometry): VertexArray {
  const { position, normal, uv, tangent, indices, extra = [] } = geometry;
  // In the order of their locations.
  const attributes: readonly Partial<Attribute>[] = [
    { data: position },
    { data: normal },
    { data: uv, size: 2 },
    { data: tangent },
    ...extra,
  ];
  const object = gl.createVertexArray();
  const buffers = [gl.createBuffer()];
  gl.bindVertexArray(object);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[0]);
  gl.bufferData(
    gl.ARRAY_BUFFER,
    attributes.reduce((bytes, { data }) => bytes + (data?.byteLength ?? 0), 0),
    gl.STATIC_DRAW,
  );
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
    buffers.push(gl.createBuffer());
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }
  return { object, buffers };
}

export function deleteGeometry(gl: WebGL2RenderingContext, { object, buffers }: VertexArray): void {
  gl.deleteVertexArray(object);
  for (const buffer of buffers) gl.deleteBuffer(buffer);
}
