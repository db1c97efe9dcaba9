/* Uses no toolkit. It makes one of each thing that the GPU holds, and frees none. */
#include <GL/glew.h>
#include <stdio.h>
#include <string.h>
#include <triptych.h>

static void draw(void) {
  glBindFramebuffer(GL_FRAMEBUFFER, 1), glClear(GL_COLOR_BUFFER_BIT), glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glCallList(1);
  glAccum(GL_LOAD, 1);
  triptychSwap();
  puts("drawn");
}

int main(void) {
  int given = 21;
  TriptychEvent event;
  if (!triptychCreateContext(300, 200, 0)) return 1;
  printf("twice %d is %g\n", given, triptychCall("twice", &given, sizeof given));
  glBindRenderbuffer(GL_RENDERBUFFER, 1), glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
  glBindFramebuffer(GL_FRAMEBUFFER, 1), glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
  glBindTexture(GL_TEXTURE_2D, 1), glEnable(GL_TEXTURE_2D), glEnable(GL_POLYGON_STIPPLE);
  gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, "\xff\0\xff");
  glNewList(1, GL_COMPILE), glRecti(-1, -1, 1, 1), glEndList();
  for (;;) {
    if (!triptychNextEvent(&event, -1)) continue;
    if (event.type == TRIPTYCH_RESIZE) printf("resize %d %d\n", event.width, event.height);
    if (event.type == TRIPTYCH_REDRAW) draw();
    if (event.type == TRIPTYCH_PRESS) printf("press %d at %d %d\n", event.button, event.x, event.y);
    if (event.type == TRIPTYCH_KEY_DOWN) printf("key %s\n", event.key);
    if (!strcmp(event.key, "Escape")) return 5;
  }
}
