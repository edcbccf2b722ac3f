/* Finding Node and the library's JavaScript. NODE and RUNTIME are their paths when the bridge was built. */
#include <errno.h>
#include <limits.h>
#include <link.h>
#include <stdarg.h>

#define NODE_VARIABLE "QUADRATURE_D01_NODE"

/* Room for a sentence that quotes two paths. */
typedef char Complaint[2 * PATH_MAX + 256];

static __attribute__((noreturn, format(printf, 1, 2))) void give_up(const char *format, ...) {
  Complaint text;
  va_list values;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
  flush_fortran();
  flush_streams();
  va_start(values, format);
  vsnprintf(text, sizeof text, format, values);
  va_end(values);
  fprintf(stderr, "%s: quadrature-d01: %s\n", program_invocation_short_name, text);
  exit(1);
}

static int is_program(const char *path) {
  struct stat kind;
  return stat(path, &kind) == 0 && S_ISREG(kind.st_mode) && access(path, X_OK) == 0;
}

/* As a shell finds a command. */
static int find_program(const char *name, char *path) {
  if (strchr(name, '/'))
    return snprintf(path, PATH_MAX, "%s", name), is_program(path);
  for (const char *folders = secure_getenv("PATH"); folders && *folders;) {
    int length = strcspn(folders, ":");
    snprintf(path, PATH_MAX, "%.*s%s%s", length, folders, length ? "/" : "", name);
    if (is_program(path))
      return 1;
    folders += length + (folders[length] == ':');
  }
  return 0;
}

/* The Node that the variable names, else the one that built the bridge, else the first on the PATH. */
static int find_node(char *path, Complaint complaint) {
  const char *named = secure_getenv(NODE_VARIABLE);
  if (named && *named) {
    snprintf(complaint, sizeof(Complaint), NODE_VARIABLE " names %s, which is not a program.", named);
    return find_program(named, path);
  }
  snprintf(complaint, sizeof(Complaint),
           "Node is no longer at %s, and there is none on the PATH. Set " NODE_VARIABLE " to its path.", NODE);
  return find_program(NODE, path) || find_program("node", path);
}

typedef struct {
  uintptr_t address, base;
  const char *path;
} Place;

/* For dl_iterate_phdr: finds the executable or shared library that holds an address. */
static int find_place(struct dl_phdr_info *object, size_t size, void *wanted) {
  Place *place = wanted;
  for (const ElfW(Phdr) *segment = object->dlpi_phdr; segment < object->dlpi_phdr + object->dlpi_phnum;
       segment++) {
    if (segment->p_type == PT_LOAD &&
        place->address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz) {
      place->base = object->dlpi_addr;
      place->path = object->dlpi_name[0] ? object->dlpi_name : "/proc/self/exe";
      return 1;
    }
  }
  return 0;
}

static char runtime[PATH_MAX] = RUNTIME;

#ifdef RUNTIME_BESIDE_LIBRARY
/* A shared library that has been moved takes the copy beside it. Its own path may be relative, and so is
   resolved before the program can change its folder. */
static __attribute__((constructor)) void find_moved_runtime(void) {
  Place place = {.address = (uintptr_t)runtime};
  char own[PATH_MAX], beside[PATH_MAX];
  int program_errno = errno;
  if (dl_iterate_phdr(find_place, &place) && realpath(place.path, own)) {
    *strrchr(own, '/') = 0;
    if (snprintf(beside, PATH_MAX, "%s/%s", own, RUNTIME_BESIDE_LIBRARY) < PATH_MAX && access(beside, F_OK) == 0)
      strcpy(runtime, beside);
  }
  errno = program_errno;
}
#endif

static int has_runtime(Complaint complaint) {
  if (access(runtime, R_OK) == 0)
    return 1;
  if (errno == ENOENT)
    snprintf(complaint, sizeof(Complaint), "%s is missing. %s", runtime, REBUILD);
  else
    snprintf(complaint, sizeof(Complaint), "%s cannot be read: %s.", runtime, strerror(errno));
  return 0;
}

/* A package serves the bridges of its own release and of all earlier ones. */
static void require_protocol(int spoken) {
  if (spoken < PROTOCOL)
    give_up("the program was linked by a later release of quadrature-d01 than that of %s. %s", runtime, REBUILD);
}
