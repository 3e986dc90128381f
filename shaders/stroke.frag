// Fades the stroke's edge over one device pixel. The result has premultiplied alpha.
uniform float scale;
in vec2 across;
in vec4 ink;
out vec4 fragment;

void main() {
    float cover = ink.a * clamp((across.y - abs(across.x)) * scale + 0.5, 0.0, 1.0);
    fragment = vec4(ink.rgb * cover, cover);
}
