uniform vec4 transform;
in vec3 position; // a pixel, and its nearness
in vec3 value;    // the place in the palette, whether that is used, and the gloss
in vec4 colour;
in vec2 line; // the distance from a line's centre, and half its width
centroid out vec3 surface;
centroid out vec4 ink;
out vec2 across;

void main() {
    surface = value;
    ink = colour;
    across = line;
    gl_Position = vec4(position.xy * transform.xy + transform.zw, -position.z, 1.0);
}
