export type AnyContext = WebGLRenderingContext | WebGL2RenderingContext;

const inSoftware = new WeakMap<AnyContext, boolean>();

/** True where no GPU is behind the context, and other ways of moving pixels are the quick ones. */
export function isSoftware(gl: AnyContext): boolean {
  if (!inSoftware.has(gl)) {
    // Firefox names its renderer outright, and warns against the extension that the others need.
    const name = String(gl.getParameter(gl.RENDERER));
    const details = name.includes("WebKit") && gl.getExtension("WEBGL_debug_renderer_info");
    const renderer = details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : name;
    inSoftware.set(gl, /SwiftShader|llvmpipe|softpipe|Basic Render/i.test(renderer));
  }
  return inSoftware.get(gl) === true;
}
