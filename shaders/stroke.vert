uniform vec4 transform;
in vec2 position;
in vec2 value; // the distance from the stroke's centre line, and half its width
in vec4 colour;
out vec2 across;
out vec4 ink;

void main() {
    across = value;
    ink = colour;
    gl_Position = vec4(position * transform.xy + transform.zw, 0.0, 1.0);
}
