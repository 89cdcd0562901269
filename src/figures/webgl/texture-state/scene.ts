// What is ready before the first step: a program with two samplers, and bricks on unit 0.
import { orbitCamera } from "../../../lib/geometry/camera.js";
import { shapeMesh } from "../../../lib/geometry/shapes.js";
import { LINK_PROGRAM, type RawContext } from "../../../lib/gl/raw-context.js";
import { toCanvas } from "../../../lib/textures/canvas.js";
import type { Picture } from "../../../lib/textures/picture.js";
import { memo } from "../../../lib/ui/memo.js";
import { ATTRIBUTES } from "./calls.js";

export const ASPECT = 1.15;

const vertexSource = `#version 300 es
uniform mat4 mvp;
${ATTRIBUTES.map(({ name, size }, location) => `layout(location = ${location}) in vec${size} ${name};`).join("\n")}
out vec2 vUv;
out float vLight;
void main() {
  vUv = uv;
  vLight = 0.5 + 0.58 * max(dot(normal, vec3(0.15, 0.62, 0.77)), 0.0);
  gl_Position = mvp * vec4(position, 1.0);
}`;

const fragmentSource = `#version 300 es
precision highp float;
uniform sampler2D wall, poster;
in vec2 vUv;
in float vLight;
out vec4 color;
void main() {
  float fromCentre = max(abs(vUv.x - 0.5), abs(vUv.y - 0.5));
  vec3 paper = texture(poster, (vUv - 0.2) / 0.6).rgb;
  vec3 brick = texture(wall, vUv).rgb;
  color = vec4(vLight * (fromCentre < 0.295 ? paper : fromCentre < 0.325 ? vec3(0.97) : brick), 1.0);
}`;

const PROGRAM = `${LINK_PROGRAM}
const matrix = gl.getUniformLocation(program, "mvp");
const wall = gl.getUniformLocation(program, "wall");
const poster = gl.getUniformLocation(program, "poster");`;

const UPLOAD_BRICKS = `const bricks = gl.createTexture();
gl.bindTexture(gl.TEXTURE_2D, bricks);
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, wallImage);
gl.generateMipmap(gl.TEXTURE_2D);`;

// The program outlasts a run of the calls, so the one uniform that they change is put back.
const PREPARE = `gl.useProgram(program);
gl.uniformMatrix4fv(matrix, false, mvp);
gl.uniform1i(poster, 0);
gl.bindTexture(gl.TEXTURE_2D, bricks);
gl.bindVertexArray(gl.createVertexArray());
gl.enable(gl.CULL_FACE);
gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
gl.clearColor(0.12, 0.14, 0.2, 1);
gl.clear(gl.COLOR_BUFFER_BIT);`;

/** A cube from −1 to 1, so that every number in the buffer is short. */
const interleavedCube = memo((floats: number): Float32Array => {
  const mesh = shapeMesh("cube");
  const vertex = (index: number): number[] =>
    ATTRIBUTES.flatMap(({ name, size }) => [...mesh[name].subarray(index * size, (index + 1) * size)]).slice(0, floats);
  return Float32Array.from([...mesh.indices].flatMap(vertex), Math.round);
});

const CONSTANTS = {
  ...Object.fromEntries(ATTRIBUTES.map(({ name }, location) => [name, location])),
  vertexSource,
  fragmentSource,
  mvp: orbitCamera({ yaw: 30, pitch: 20, distance: 6.6, fieldOfView: 30, target: [0, -0.1, 0], aspect: ASPECT }).viewProjection,
};

interface Scene {
  wall: Picture;
  image: HTMLImageElement;
  floats: number;
  /** Whether the calls could change the bricks, which then get a texture that lasts for this run only. */
  bricksAtRisk: boolean;
}

export function prepareScene(raw: RawContext, { wall, image, floats, bricksAtRisk }: Scene): void {
  raw.rewind();
  Object.assign(raw.scope, CONSTANTS, { image, wallImage: toCanvas(wall), vertices: interleavedCube(floats) });
  raw.keep("program", PROGRAM);
  if (bricksAtRisk) raw.run(UPLOAD_BRICKS);
  else raw.keep("bricks", UPLOAD_BRICKS);
  raw.run(PREPARE);
}
