#!/bin/sh
# Runs a command on a virtual display of its own, with a window manager and software OpenGL.
for tool in xvfb-run xdotool openbox xclip; do
    command -v $tool >/dev/null || {
        echo "1..0 # SKIP needs $tool"
        exit 0
    }
done
unset WAYLAND_DISPLAY
# Compiling shaders is much of a short test. They are kept only in a folder that the caller names.
[ -n "$MESA_SHADER_CACHE_DIR" ] || export MESA_SHADER_CACHE_DISABLE=true
export GDK_BACKEND=x11 LIBGL_ALWAYS_SOFTWARE=1 GTK_A11Y=test \
    GSETTINGS_BACKEND=memory GIO_MODULE_DIR=/nonexistent ADW_DISABLE_PORTAL=1 \
    DBUS_SESSION_BUS_ADDRESS=disabled: LC_ALL=C.UTF-8
# openbox gets a bare environment: under the memory checks that the tests set, it crashes.
# shellcheck disable=SC2016
exec xvfb-run --auto-servernum --server-args="-screen 0 ${SCREEN:-1400x900}x24 -noreset" sh -c '
    env -i DISPLAY="$DISPLAY" XAUTHORITY="$XAUTHORITY" HOME=/nonexistent \
        openbox --config-file "$0" >/dev/null 2>&1 &
    for _ in $(seq 300); do
        xdotool get_num_desktops >/dev/null 2>&1 && break
        sleep 0.1
    done
    exec "$@"' "$(realpath "$(dirname "$0")")/openbox.xml" "$@"
