/* Wide lines are not portable and the area has no multisampling, so each stroke is two triangles
 * whose edges the shader softens. */
#include "render/scene/scene_gl.h"

#include "base/error.h"
#include "shader-resources.h"

#include <epoxy/gl.h>
#include <math.h>
#include <stddef.h>
#include <string.h>

/* The attributes' locations. */
enum { POSITION, VALUE, COLOUR };
static const char *const ATTRIBUTES[] = {"position", "value", "colour", NULL};

typedef struct {
    GLuint array, vertices, indices;
    int columns, rows; /* that the indices are for */
} Buffers;

typedef struct {
    float x, y;
    float across, half_width;
    PwColour colour;
} StrokeVertex;

struct PwSceneGl {
    GLuint patch_program, stroke_program, palette;
    Buffers patches[2], strokes;
};

static void attach_shader(GLuint program, GLenum kind, const char *name, GString *log) {
    g_autofree char *path =
        g_strdup_printf("/shaders/%s.%s", name, kind == GL_VERTEX_SHADER ? "vert" : "frag");
    g_autoptr(GBytes) body = g_resource_lookup_data(pw_shader_get_resource(), path, 0, NULL);
    const char *sources[] = {epoxy_is_desktop_gl() ? "#version 150\n"
                                                   : "#version 300 es\nprecision highp float;\n",
                             g_bytes_get_data(body, NULL)};
    const GLuint shader = glCreateShader(kind);
    char text[512] = "";
    glShaderSource(shader, 2, sources, NULL);
    glCompileShader(shader);
    glGetShaderInfoLog(shader, sizeof text, NULL, text);
    g_string_append(log, text);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

unsigned pw_gl_program(const char *name, const char *const *attributes, GError **error) {
    if (epoxy_gl_version() < (epoxy_is_desktop_gl() ? 32 : 30)) {
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "OpenGL 3.2 or OpenGL ES 3.0 is needed");
        return 0;
    }
    g_autoptr(GString) log = g_string_new(NULL);
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, name, log);
    attach_shader(program, GL_FRAGMENT_SHADER, name, log);
    for (GLuint k = 0; attributes[k] != NULL; k++)
        glBindAttribLocation(program, k, attributes[k]);
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked)
        return program;
    g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "the %s shader does not build: %s", name,
                log->str);
    glDeleteProgram(program);
    return 0;
}

static void create_buffers(Buffers *buffers) {
    glGenVertexArrays(1, &buffers->array);
    glGenBuffers(1, &buffers->vertices);
    glGenBuffers(1, &buffers->indices);
    glBindVertexArray(buffers->array);
    glBindBuffer(GL_ARRAY_BUFFER, buffers->vertices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers->indices);
}

static void delete_buffers(const Buffers *buffers) {
    glDeleteVertexArrays(1, &buffers->array);
    glDeleteBuffers(1, &buffers->vertices);
    glDeleteBuffers(1, &buffers->indices);
}

static void describe_attribute(GLuint location, GLint floats, GLsizei stride, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, stride, GSIZE_TO_POINTER(offset));
}

PwSceneGl *pw_scene_gl_new(GError **error) {
    const GLuint patch_program = pw_gl_program("patch", ATTRIBUTES, error);
    if (patch_program == 0)
        return NULL;
    PwSceneGl *gl = g_new0(PwSceneGl, 1);
    gl->patch_program = patch_program;
    gl->stroke_program = pw_gl_program("stroke", ATTRIBUTES, error);
    if (gl->stroke_program == 0) {
        pw_scene_gl_free(gl);
        return NULL;
    }
    for (int k = 0; k < 2; k++) {
        create_buffers(&gl->patches[k]);
        describe_attribute(POSITION, 2, sizeof(PwVertex), offsetof(PwVertex, x));
        describe_attribute(VALUE, 1, sizeof(PwVertex), offsetof(PwVertex, place));
    }
    create_buffers(&gl->strokes);
    describe_attribute(POSITION, 2, sizeof(StrokeVertex), offsetof(StrokeVertex, x));
    describe_attribute(VALUE, 2, sizeof(StrokeVertex), offsetof(StrokeVertex, across));
    describe_attribute(COLOUR, 4, sizeof(StrokeVertex), offsetof(StrokeVertex, colour));
    glBindVertexArray(0);
    glGenTextures(1, &gl->palette);
    glBindTexture(GL_TEXTURE_2D, gl->palette);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return gl;
}

void pw_scene_gl_free(PwSceneGl *gl) {
    if (gl == NULL)
        return;
    glDeleteProgram(gl->patch_program);
    glDeleteProgram(gl->stroke_program);
    glDeleteTextures(1, &gl->palette);
    delete_buffers(&gl->patches[0]);
    delete_buffers(&gl->patches[1]);
    delete_buffers(&gl->strokes);
    g_free(gl);
}

/* Maps the scene's pixels to clip space, as x·t.xy + t.zw; `mirror` is 1 or −1. */
static void set_transform(GLuint program, const PwScene *scene, PwRect window, int mirror) {
    const double sx = 2 / window.width, sy = -2 / window.height;
    const double shift = (1 - mirror) * scene->viewport.axis_y;
    glUniform4f(glGetUniformLocation(program, "transform"), (float)sx, (float)(mirror * sy),
                (float)(-1 - sx * window.x), (float)(1 + sy * (shift - window.y)));
}

static void upload_patch(Buffers *buffers, const PwPatch *patch) {
    const PwGrid *grid = &patch->grid;
    glBindVertexArray(buffers->array);
    glBindBuffer(GL_ARRAY_BUFFER, buffers->vertices);
    glBufferData(GL_ARRAY_BUFFER, pw_grid_nodes(grid) * (GLsizeiptr)sizeof(PwVertex),
                 patch->vertices, GL_STREAM_DRAW);
    if (buffers->columns == grid->columns && buffers->rows == grid->rows)
        return;
    const int triangles = pw_grid_triangles(grid);
    g_autofree int *indices = g_new(int, 3 * (gsize)triangles);
    for (int t = 0; t < triangles; t++)
        pw_grid_triangle(grid, t, indices + (ptrdiff_t)3 * t);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, triangles * (GLsizeiptr)sizeof(int[3]), indices,
                 GL_STATIC_DRAW);
    buffers->columns = grid->columns;
    buffers->rows = grid->rows;
}

static void draw_patches(PwSceneGl *gl, const PwScene *scene, PwRect window) {
    glUseProgram(gl->patch_program);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, gl->palette);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, PW_PALETTE_SIZE, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 scene->palette.rgba);
    for (int k = 0; k < 2; k++) {
        const PwPatch *patch = &scene->patches[k];
        upload_patch(&gl->patches[k], patch);
        glUniform4f(glGetUniformLocation(gl->patch_program, "flat_colour"), patch->flat.red,
                    patch->flat.green, patch->flat.blue, patch->flat.alpha);
        for (int mirror = 1; mirror >= -1; mirror -= 2) {
            set_transform(gl->patch_program, scene, window, mirror);
            glDrawElements(GL_TRIANGLES, 3 * pw_grid_triangles(&patch->grid), GL_UNSIGNED_INT,
                           NULL);
        }
    }
}

/* The two triangles of a stroke, a pixel wider than it on each side to leave room for the fade. */
static void expand(const PwStroke *s, StrokeVertex out[6]) {
    static const int corners[6][2] = {{0, -1}, {0, 1}, {1, 1}, {0, -1}, {1, 1}, {1, -1}};
    const float length = hypotf(s->x1 - s->x0, s->y1 - s->y0);
    const bool dot = length < 1e-6F;
    const float tx = dot ? 1 : (s->x1 - s->x0) / length, ty = dot ? 0 : (s->y1 - s->y0) / length;
    const float cap = dot ? 0.45F * s->width : 0;
    for (int k = 0; k < 6; k++) {
        const float along = corners[k][0] ? length + cap : -cap;
        const float across = (float)corners[k][1] * (s->width / 2 + 1);
        out[k] = (StrokeVertex){s->x0 + along * tx - across * ty, s->y0 + along * ty + across * tx,
                                across, s->width / 2, s->colour};
    }
}

static void draw_strokes(const PwSceneGl *gl, const PwScene *scene, PwRect window, int scale) {
    const gsize count = 6 * (gsize)scene->strokes->len;
    g_autofree StrokeVertex *vertices = g_new(StrokeVertex, count);
    for (gsize k = 0; k < scene->strokes->len; k++)
        expand(&g_array_index(scene->strokes, PwStroke, k), vertices + 6 * k);
    glUseProgram(gl->stroke_program);
    glUniform1f(glGetUniformLocation(gl->stroke_program, "scale"), (float)scale);
    glBindVertexArray(gl->strokes.array);
    glBindBuffer(GL_ARRAY_BUFFER, gl->strokes.vertices);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *vertices), vertices, GL_STREAM_DRAW);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    for (int mirror = 1; mirror >= -1; mirror -= 2) {
        set_transform(gl->stroke_program, scene, window, mirror);
        glDrawArrays(GL_TRIANGLES, 0, (GLsizei)count);
    }
    glDisable(GL_BLEND);
}

void pw_scene_gl_draw(PwSceneGl *gl, const PwScene *scene, PwRect window, int scale) {
    glClearColor(scene->background.red, scene->background.green, scene->background.blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_patches(gl, scene, window);
    draw_strokes(gl, scene, window, scale);
    glBindVertexArray(0);
    glUseProgram(0);
}

bool pw_gl_is_software(void) {
    const char *name = (const char *)glGetString(GL_RENDERER);
    return name != NULL && (strstr(name, "llvmpipe") != NULL || strstr(name, "softpipe") != NULL);
}
