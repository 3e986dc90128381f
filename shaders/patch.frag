// Looks the colour up after the value is interpolated, so a triangle shows every level it spans.
uniform sampler2D palette;
uniform vec4 flat_colour;
in float place;
out vec4 fragment;

void main() {
    float last = float(textureSize(palette, 0).x - 1);
    vec4 mapped = texelFetch(palette, ivec2(int(clamp(place, 0.0, 1.0) * last + 0.5), 0), 0);
    fragment = flat_colour.a > 0.0 ? flat_colour : mapped;
}
