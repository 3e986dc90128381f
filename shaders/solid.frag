// A lit face, or a line whose edge fades over one device pixel. The result has premultiplied alpha.
uniform sampler2D palette;
uniform float scale;
centroid in vec3 surface;
centroid in vec4 ink;
in vec2 across;
out vec4 fragment;

void main() {
    float last = float(textureSize(palette, 0).x - 1);
    vec3 mapped = texelFetch(palette, ivec2(int(clamp(surface.x, 0.0, 1.0) * last + 0.5), 0), 0).rgb;
    vec3 lit = min(ink.rgb * mix(vec3(1.0), mapped, surface.y) + surface.z, 1.0);
    float cover = ink.a * clamp((across.y - abs(across.x)) * scale + 0.5, 0.0, 1.0);
    fragment = vec4(lit * cover, cover);
}
