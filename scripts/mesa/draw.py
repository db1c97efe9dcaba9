#!/usr/bin/env python3
"""Draws calls with real OpenGL (Mesa, off screen).

Reads { width, height, cells: [{ name, x, y, side, calls }] } as JSON, and writes rows of red, green and blue bytes, top
row first. A call is [name, ...arguments]. { "base64": ... } stands for bytes, { "result": N } for what call N made, and
{ "function": ... } for an OpenGL function. Needs Debian's libosmesa6-dev and libglu1-mesa-dev.
"""
import base64, ctypes as c, json, re, sys

HEADER = "".join(open(f"/usr/include/GL/{name}.h").read() for name in ["gl", "glext", "glu"])
GL_RGBA, GL_UNSIGNED_BYTE = 0x1908, 0x1401
PARAMS = dict(re.findall(r"APIENTRY\s+(gl\w+)\s*\(([^)]*)\)", HEADER))
TYPES = dict(GLfloat=c.c_float, GLclampf=c.c_float, GLdouble=c.c_double, GLclampd=c.c_double, GLubyte=c.c_ubyte,
             GLboolean=c.c_ubyte, GLbyte=c.c_byte, GLshort=c.c_short, GLushort=c.c_ushort, GLint=c.c_int,
             GLsizei=c.c_int, GLsizeiptr=c.c_ssize_t, GLintptr=c.c_ssize_t, _GLUfuncptr=c.c_void_p)
mesa = c.CDLL("libOSMesa.so.8", c.RTLD_GLOBAL)  # so that GLU calls into it
glu = c.CDLL("libGLU.so.1")
mesa.OSMesaCreateContextExt.restype = mesa.OSMesaGetProcAddress.restype = c.c_void_p
client_memory = []  # GL reads client arrays at draw time, so they must outlive the call that names them


def address(name):
    return c.cast(glu[name], c.c_void_p).value if name.startswith("glu") else mesa.OSMesaGetProcAddress(name.encode())


def resolved(value, results):
    if isinstance(value, list):
        return [resolved(each, results) for each in value]
    if isinstance(value, dict) and "base64" not in value:
        return results[value["result"]] if "result" in value else address(value["function"])
    return value


def call(name, values):
    """Makes a call, and gives what it returns or, for glGen, the first name."""
    names = (c.c_uint * 16)()
    given = list(map(argument, PARAMS[name].split(","), values))
    generates = re.match("glGen[A-Z]", name) and len(values) == 1 and name != "glGenLists"
    result = c.CFUNCTYPE(c.c_void_p if name.startswith("gluNew") else c.c_int)(address(name))(*given, *([names] if generates else []))
    if name in ("glCompileShader", "glLinkProgram"):
        log = c.create_string_buffer(4096)
        c.CFUNCTYPE(None)(address("glGetShaderInfoLog" if "Shader" in name else "glGetProgramInfoLog"))(*given, 4096, None, log)
        if b"error" in log.value:
            sys.exit(log.value.decode())
    return names[0] if generates else result


def argument(declaration, value):
    kind = TYPES.get(re.search(r"_?GL\w+|void", declaration)[0], c.c_uint)
    if isinstance(value, str):
        return value.encode()
    if isinstance(value, list) and value and isinstance(value[0], str):
        return (c.c_char_p * len(value))(*(each.encode() for each in value))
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
    context = c.c_void_p(mesa.OSMesaCreateContextExt(GL_RGBA, 24, 8, 16, None))
    pixels = c.create_string_buffer(width * height * 4)
    mesa.OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height)
    results = []
    for name, *values in cell["calls"]:
        results.append(call(name, resolved(values, results)))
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
