/* What freeglut adds to GLUT. */
#ifndef __FREEGLUT_EXT_H__
#define __FREEGLUT_EXT_H__

#define GLUT_KEY_NUM_LOCK 0x6D
#define GLUT_KEY_BEGIN 0x6E
#define GLUT_KEY_DELETE 0x6F
#define GLUT_KEY_SHIFT_L 0x70
#define GLUT_KEY_SHIFT_R 0x71
#define GLUT_KEY_CTRL_L 0x72
#define GLUT_KEY_CTRL_R 0x73
#define GLUT_KEY_ALT_L 0x74
#define GLUT_KEY_ALT_R 0x75
#define GLUT_ACTIVE_SUPER 8

/* Of glutSetOption and glutGet. */
#define GLUT_INIT_STATE 0x7C
#define GLUT_WINDOW_SRGB 0x7D
#define GLUT_ACTION_ON_WINDOW_CLOSE 0x1F9
#define GLUT_WINDOW_BORDER_WIDTH 0x1FA
#define GLUT_WINDOW_BORDER_HEIGHT 0x1FB
#define GLUT_WINDOW_HEADER_HEIGHT 0x1FB
#define GLUT_VERSION 0x1FC
#define GLUT_RENDERING_CONTEXT 0x1FD
#define GLUT_FULL_SCREEN 0x1FF
#define GLUT_INIT_MAJOR_VERSION 0x200
#define GLUT_INIT_MINOR_VERSION 0x201
#define GLUT_INIT_FLAGS 0x202
#define GLUT_INIT_PROFILE 0x203

#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2
#define GLUT_CREATE_NEW_CONTEXT 0

/* Of glutInitContextFlags and glutInitContextProfile. */
#define GLUT_DEBUG 1
#define GLUT_FORWARD_COMPATIBLE 2
#define GLUT_CORE_PROFILE 1
#define GLUT_COMPATIBILITY_PROFILE 2

/* Of glutInitDisplayMode. */
#define GLUT_CAPTIONLESS 0x400
#define GLUT_BORDERLESS 0x800
#define GLUT_SRGB 0x1000

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)(void);
GLUTproc glutGetProcAddress(const char *name);

void glutInitContextVersion(int major, int minor);
void glutInitContextFlags(int flags);
void glutInitContextProfile(int profile);
void glutSetOption(GLenum option, int value);

void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutExit(void);

void glutFullScreenToggle(void);
void glutLeaveFullScreen(void);
void *glutGetWindowData(void);
void glutSetWindowData(void *data);
void *glutGetMenuData(void);
void glutSetMenuData(void *data);

void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
void glutPositionFunc(void (*callback)(int x, int y));
void glutCloseFunc(void (*callback)(void));
void glutWMCloseFunc(void (*callback)(void));

int glutBitmapHeight(void *font);
GLfloat glutStrokeHeight(void *font);
void glutBitmapString(void *font, const unsigned char *text);
void glutStrokeString(void *font, const unsigned char *text);

void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);

#ifdef __cplusplus
}
#endif
#endif
