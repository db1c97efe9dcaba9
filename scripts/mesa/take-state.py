#!/usr/bin/env python3
"""Stores the calls and constants of OpenGL 3.3's headers, and what a new context of Mesa answers for each constant.

packages/gl21/test/headers.test.ts holds gl21 to them. Needs Debian's libosmesa6-dev and libglu1-mesa-dev.
"""
import ctypes as c, json, pathlib, re

read = lambda name: pathlib.Path(f"/usr/include/GL/{name}.h").read_text()
headers = read("gl").split("GL_ARB_multitexture (ARB")[0] + read("glext").split("#ifndef GL_VERSION_4_0")[0]
constants = {name: int(value, 16) for name, value in re.findall(r"#define\s+(GL_\w+)\s+(0x[0-9A-Fa-f]+)\b", headers)}
calls = sorted(set(re.findall(r"APIENTRY\s+(gl\w+)\s*\(", headers + read("glu"))))

mesa = c.CDLL("libOSMesa.so.8")
mesa.OSMesaCreateContextExt.restype = c.c_void_p
pixels = c.create_string_buffer(4 * 64 * 48)
mesa.OSMesaMakeCurrent(c.c_void_p(mesa.OSMesaCreateContextExt(0x1908, 24, 8, 16, None)), pixels, 0x1401, 64, 48)

UNWRITTEN = 1e77
values, capabilities = {}, {}
for name, constant in constants.items():
    if not 0x100 <= constant <= 0xFFFF or name.endswith("_BIT") or name == "GL_TIMESTAMP":
        continue
    answer = (c.c_double * 400)(*[UNWRITTEN] * 400)
    mesa.glGetDoublev(constant, answer)
    if not mesa.glGetError():
        values[name] = [round(each, 3) for each in answer if each != UNWRITTEN]
    enabled = mesa.glIsEnabled(constant) & 1
    if not mesa.glGetError():
        capabilities[name] = enabled

target = pathlib.Path(__file__).parents[2] / "packages/gl21/test/mesa-state.txt"
target.write_text(json.dumps(dict(calls=calls, constants=constants, values=values, capabilities=capabilities), separators=(",", ":")) + "\n")
