// The version line is added at run time, for desktop OpenGL or for OpenGL ES.
uniform vec4 transform;
in vec2 position;
in float value;
out float place;

void main() {
    place = value;
    gl_Position = vec4(position * transform.xy + transform.zw, 0.0, 1.0);
}
