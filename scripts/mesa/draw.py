#!/usr/bin/env python3
"""Draws calls with real OpenGL 2.1 (Mesa, off screen).

Reads { width, height, cells: [{ name, x, y, side, calls }] } as JSON, and writes rows of red, green and blue bytes, top
row first. A call is [name, ...arguments], and { "base64": ... } stands for bytes. Needs Debian's libosmesa6-dev.
"""
import base64, ctypes as c, json, re, sys

HEADER = open("/usr/include/GL/gl.h").read() + open("/usr/include/GL/glext.h").read()
GL_RGBA, GL_UNSIGNED_BYTE = 0x1908, 0x1401
PARAMS = dict(re.findall(r"APIENTRY\s+(gl\w+)\s*\(([^)]*)\)", HEADER))
TYPES = dict(GLfloat=c.c_float, GLclampf=c.c_float, GLdouble=c.c_double, GLclampd=c.c_double, GLubyte=c.c_ubyte,
             GLboolean=c.c_ubyte, GLbyte=c.c_byte, GLshort=c.c_short, GLushort=c.c_ushort, GLint=c.c_int,
             GLsizei=c.c_int, GLsizeiptr=c.c_ssize_t, GLintptr=c.c_ssize_t)
mesa = c.CDLL("libOSMesa.so.8")
mesa.OSMesaCreateContextExt.restype = mesa.OSMesaGetProcAddress.restype = c.c_void_p
client_memory = []  # GL reads client arrays at draw time, so they must outlive the call that names them


def argument(declaration, value):
    kind = TYPES.get(re.search(r"GL\w+|void", declaration)[0], c.c_uint)
    if "*" not in declaration and "[" not in declaration:
        return kind(value)
    if isinstance(value, dict):
        client_memory.append(c.create_string_buffer(base64.b64decode(value["base64"])))
    elif isinstance(value, list):
        client_memory.append((kind * len(value))(*value))
    else:
        return c.c_void_p(value)
    return client_memory[-1]


def draw(width, height, cell):
    """The RGBA pixels, bottom row first, that a cell's calls leave in a new context."""
    context = c.c_void_p(mesa.OSMesaCreateContextExt(GL_RGBA, 24, 8, 0, None))
    pixels = c.create_string_buffer(width * height * 4)
    mesa.OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height)
    for name, *values in cell["calls"]:
        function = c.CFUNCTYPE(None)(mesa.OSMesaGetProcAddress(name.encode()))
        function(*map(argument, PARAMS[name].split(","), values))
    mesa.glFinish()
    if error := mesa.glGetError():
        sys.exit(f"OpenGL error {error:#x} in the cell {cell['name']!r}")
    mesa.OSMesaDestroyContext(context)
    return pixels.raw


def compose(width, height, cells):
    """Each cell's square from its own drawing."""
    rows = [bytearray(4 * width) for _ in range(height)]
    for cell in cells:
        pixels = draw(width, height, cell)
        left, right = 4 * cell["x"], 4 * (cell["x"] + cell["side"])
        for y in range(cell["y"], cell["y"] + cell["side"]):
            rows[y][left:right] = pixels[4 * width * y + left : 4 * width * y + right]
    for row in rows:
        del row[3::4]
    return b"".join(reversed(rows))


if __name__ == "__main__":
    sys.stdout.buffer.write(compose(**json.load(sys.stdin)))
