#include "io/vtk.h"

enum { VTK_TRIANGLE = 5 };

static void append_number(GString *out, double value, const char *after) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(out, g_ascii_dtostr(text, sizeof text, value));
    g_string_append(out, after);
}

static void open_array(GString *out, const char *type, const char *name, int components) {
    g_string_append_printf(out, "<DataArray type=\"%s\" Name=\"%s\" ", type, name);
    if (components > 1)
        g_string_append_printf(out, "NumberOfComponents=\"%d\" ", components);
    g_string_append(out, "format=\"ascii\">\n");
}

/* With three components, or the Warp and Glyph filters could not use them. */
static void append_vectors(GString *out, const char *name, int count, const PwVec2 *vectors) {
    open_array(out, "Float64", name, 3);
    for (int i = 0; i < count; i++) {
        append_number(out, vectors[i].z, " ");
        append_number(out, vectors[i].r, " 0\n");
    }
    g_string_append(out, "</DataArray>\n");
}

/* Everything up to the point data. */
static GString *open_grid(const PwGrid *grid, const PwVec2 *points) {
    const int cells = pw_grid_triangles(grid);
    GString *out =
        g_string_new("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" "
                     "version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
    g_string_append_printf(out, "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n<Points>\n",
                           pw_grid_nodes(grid), cells);
    append_vectors(out, "points", pw_grid_nodes(grid), points);
    g_string_append(out, "</Points>\n<Cells>\n");
    open_array(out, "Int32", "connectivity", 1);
    for (int t = 0; t < cells; t++) {
        int nodes[3];
        pw_grid_triangle(grid, t, nodes);
        g_string_append_printf(out, "%d %d %d\n", nodes[0], nodes[1], nodes[2]);
    }
    g_string_append(out, "</DataArray>\n");
    open_array(out, "Int32", "offsets", 1);
    for (int t = 0; t < cells; t++)
        g_string_append_printf(out, "%d\n", 3 * (t + 1));
    g_string_append(out, "</DataArray>\n");
    open_array(out, "UInt8", "types", 1);
    for (int t = 0; t < cells; t++)
        g_string_append_printf(out, "%d\n", VTK_TRIANGLE);
    return g_string_append(out, "</DataArray>\n</Cells>\n<PointData>\n");
}

static GString *close_grid(GString *out) {
    return g_string_append(out, "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
}

GString *pw_vtu_fluid(const PwFields *fields, bool moved) {
    const int nodes = pw_grid_nodes(&fields->fluid);
    g_autofree PwVec2 *points = g_new(PwVec2, (gsize)nodes);
    pw_fields_fluid_points(fields, moved ? 1 : 0, points);
    GString *out = open_grid(&fields->fluid, points);
    open_array(out, "Float64", "pressure", 1);
    for (int i = 0; i < nodes; i++)
        append_number(out, fields->pressure[i], "\n");
    g_string_append(out, "</DataArray>\n");
    append_vectors(out, "velocity", nodes, fields->velocity);
    return close_grid(out);
}

GString *pw_vtu_wall(const PwFields *fields, bool moved) {
    const int nodes = pw_grid_nodes(&fields->wall);
    g_autofree PwVec2 *points = g_new(PwVec2, (gsize)nodes);
    pw_fields_wall_points(fields, moved ? 1 : 0, points);
    GString *out = open_grid(&fields->wall, points);
    append_vectors(out, "displacement", nodes, fields->displacement);
    return close_grid(out);
}
