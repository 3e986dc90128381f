/* GTK's framebuffer has no multisampling, so the picture is drawn in one of our own. OpenGL ES
 * resolves samples only into the same format, which GTK does not promise: hence a second one. */
#include "render/vessel/solid_gl.h"

#include "base/error.h"
#include "render/scene/scene_gl.h"

#include <epoxy/gl.h>
#include <stddef.h>

enum { SAMPLED, RESOLVED, FRAMEBUFFERS };
enum { SAMPLED_COLOUR, SAMPLED_DEPTH, RESOLVED_COLOUR, RENDERBUFFERS };

static const char *const ATTRIBUTES[] = {"position", "value", "colour", "line", NULL};

struct PwSolidGl {
    GLuint program, palette, array, vertices, indices;
    GLuint framebuffers[FRAMEBUFFERS], renderbuffers[RENDERBUFFERS];
    int width, height; /* of those */
    bool smooth;       /* they were asked for with four samples a pixel */
    bool software;
};

PwSolidGl *pw_solid_gl_new(GError **error) {
    static const struct {
        GLint floats;
        size_t offset;
    } layout[] = {{3, offsetof(PwSolidVertex, x)},
                  {3, offsetof(PwSolidVertex, place)},
                  {4, offsetof(PwSolidVertex, colour)},
                  {2, offsetof(PwSolidVertex, across)}};
    const GLuint program = pw_gl_program("solid", ATTRIBUTES, error);
    if (program == 0)
        return NULL;
    PwSolidGl *gl = g_new0(PwSolidGl, 1);
    gl->program = program;
    gl->software = pw_gl_is_software();
    glGenVertexArrays(1, &gl->array);
    glGenBuffers(1, &gl->vertices);
    glGenBuffers(1, &gl->indices);
    glBindVertexArray(gl->array);
    glBindBuffer(GL_ARRAY_BUFFER, gl->vertices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, gl->indices);
    for (GLuint k = 0; k < G_N_ELEMENTS(layout); k++) {
        glEnableVertexAttribArray(k);
        glVertexAttribPointer(k, layout[k].floats, GL_FLOAT, GL_FALSE, sizeof(PwSolidVertex),
                              GSIZE_TO_POINTER(layout[k].offset));
    }
    glBindVertexArray(0);
    glGenTextures(1, &gl->palette);
    glBindTexture(GL_TEXTURE_2D, gl->palette);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glGenFramebuffers(FRAMEBUFFERS, gl->framebuffers);
    glGenRenderbuffers(RENDERBUFFERS, gl->renderbuffers);
    return gl;
}

void pw_solid_gl_free(PwSolidGl *gl) {
    if (gl == NULL)
        return;
    glDeleteProgram(gl->program);
    glDeleteTextures(1, &gl->palette);
    glDeleteVertexArrays(1, &gl->array);
    glDeleteBuffers(1, &gl->vertices);
    glDeleteBuffers(1, &gl->indices);
    glDeleteFramebuffers(FRAMEBUFFERS, gl->framebuffers);
    glDeleteRenderbuffers(RENDERBUFFERS, gl->renderbuffers);
    g_free(gl);
}

static void attach(const PwSolidGl *gl, int buffer, GLenum role, GLenum format, GLint samples) {
    glBindRenderbuffer(GL_RENDERBUFFER, gl->renderbuffers[buffer]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, gl->width, gl->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, role, GL_RENDERBUFFER, gl->renderbuffers[buffer]);
}

static bool is_complete(void) {
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

static bool allocate(const PwSolidGl *gl, GLint samples) {
    glBindFramebuffer(GL_FRAMEBUFFER, gl->framebuffers[SAMPLED]);
    attach(gl, SAMPLED_COLOUR, GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    attach(gl, SAMPLED_DEPTH, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, samples);
    const bool sampled = is_complete();
    glBindFramebuffer(GL_FRAMEBUFFER, gl->framebuffers[RESOLVED]);
    attach(gl, RESOLVED_COLOUR, GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    return sampled && is_complete();
}

/* Storage that is refused leaves a buffer as it was, so that an old one could pass for complete. */
static bool resize(PwSolidGl *gl, int width, int height, bool smooth) {
    glDeleteRenderbuffers(RENDERBUFFERS, gl->renderbuffers);
    glGenRenderbuffers(RENDERBUFFERS, gl->renderbuffers);
    gl->width = width;
    gl->height = height;
    gl->smooth = smooth;
    GLint most = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &most);
    if ((smooth && allocate(gl, MIN(most, 4))) || allocate(gl, 0))
        return true;
    gl->width = gl->height = 0;
    return false;
}

static void upload(const PwSolidGl *gl, const PwSolid *solid) {
    const PwRect area = solid->area;
    const double sx = 2 / area.width, sy = -2 / area.height;
    glUniform4f(glGetUniformLocation(gl->program, "transform"), (float)sx, (float)sy,
                (float)(-1 - sx * area.x), (float)(1 - sy * area.y));
    glUniform1f(glGetUniformLocation(gl->program, "scale"), (float)(gl->width / area.width));
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, gl->palette);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, PW_PALETTE_SIZE, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 solid->palette.rgba);
    glBindBuffer(GL_ARRAY_BUFFER, gl->vertices);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(solid->vertices->len * sizeof(PwSolidVertex)),
                 solid->vertices->data, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(solid->triangles->len * sizeof(PwTriangle)),
                 solid->triangles->data, GL_STREAM_DRAW);
}

static void draw_triangles(guint from, guint to) {
    glDrawElements(GL_TRIANGLES, (GLsizei)(3 * (to - from)), GL_UNSIGNED_INT,
                   GSIZE_TO_POINTER(from * sizeof(PwTriangle)));
}

static void copy(const PwSolidGl *gl, GLuint from, GLuint to) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, gl->width, gl->height, 0, 0, gl->width, gl->height, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
}

bool pw_solid_gl_draw(PwSolidGl *gl, const PwSolid *solid, bool moving, GError **error) {
    GLint target = 0, viewport[4] = {0};
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &target);
    glGetIntegerv(GL_VIEWPORT, viewport);
    /* In software four samples take three times as long as one. */
    const bool smooth = !(moving && gl->software);
    if ((viewport[2] != gl->width || viewport[3] != gl->height || smooth != gl->smooth) &&
        !resize(gl, viewport[2], viewport[3], smooth)) {
        glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)target);
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM,
                    "the driver refused a framebuffer of %d × %d pixels", viewport[2], viewport[3]);
        return false;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, gl->framebuffers[SAMPLED]);
    glClearColor(solid->background.red, solid->background.green, solid->background.blue, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(gl->program);
    glBindVertexArray(gl->array);
    upload(gl, solid);

    glEnable(GL_DEPTH_TEST);
    draw_triangles(0, solid->faces);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    draw_triangles(solid->faces, solid->triangles->len);
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    glDisable(GL_DEPTH_TEST);
    glBindVertexArray(0);
    glUseProgram(0);

    copy(gl, gl->framebuffers[SAMPLED], gl->framebuffers[RESOLVED]);
    copy(gl, gl->framebuffers[RESOLVED], (GLuint)target);
    glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)target);
    return true;
}
