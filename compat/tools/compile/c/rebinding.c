/* Node and its libraries were loaded first, so their names win over those of the program's own shared
   libraries: libm's `gamma` over the user's. This binds such names again, as the plain program would have them. */
#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>

#if defined(__x86_64__)
enum { FUNCTION_SLOT = R_X86_64_JUMP_SLOT, ADDRESS_SLOT = R_X86_64_GLOB_DAT, DATA_SLOT = R_X86_64_64 };
#elif defined(__aarch64__)
enum { FUNCTION_SLOT = R_AARCH64_JUMP_SLOT, ADDRESS_SLOT = R_AARCH64_GLOB_DAT, DATA_SLOT = R_AARCH64_ABS64 };
#else
enum { FUNCTION_SLOT = -1, ADDRESS_SLOT = -1, DATA_SLOT = -1 };
#endif

/* The executable. The objects that follow it in the loader's list are the program's own. */
static struct link_map *first_own_object(void) {
  struct link_map *object = _r_debug.r_map;
  while (object->l_ld != _DYNAMIC)
    object = object->l_next;
  return object;
}

static uintptr_t dynamic_entry(const struct link_map *object, int tag) {
  for (const ElfW(Dyn) *entry = object->l_ld; entry->d_tag != DT_NULL; entry++)
    if (entry->d_tag == tag)
      return entry->d_un.d_val;
  return 0;
}

static int is_own_address(void *address) {
  Dl_info info;
  struct link_map *owner = NULL;
  dladdr1(address, &info, (void **)&owner, RTLD_DL_LINKMAP);
  for (struct link_map *object = first_own_object(); object; object = object->l_next)
    if (object == owner)
      return 1;
  return 0;
}

/* Memory that one allocator has given must not go to another. */
static int manages_memory(const char *name) {
  return strstr(name, "alloc") || strstr(name, "memalign") || strcmp(name, "free") == 0 ||
         strncmp(name, "_Zn", 3) == 0 || strncmp(name, "_Zd", 3) == 0;
}

static void rebind_slot(void **slot, const char *name, void *program) {
  void *wanted = dlsym(program, name);
  if (!wanted || wanted == *slot || manages_memory(name) || !is_own_address(wanted) || is_own_address(*slot))
    return;
  uintptr_t page = getpagesize();
  mprotect((void *)((uintptr_t)slot / page * page), page, PROT_READ | PROT_WRITE);
  *slot = wanted;
}

static void rebind_table(const struct link_map *object, int table_tag, int size_tag, void *program) {
  const ElfW(Sym) *symbols = (const void *)dynamic_entry(object, DT_SYMTAB);
  const char *names = (const char *)dynamic_entry(object, DT_STRTAB);
  const ElfW(Rela) *entry = (const void *)dynamic_entry(object, table_tag);
  for (size_t left = dynamic_entry(object, size_tag) / sizeof *entry; left > 0; left--, entry++) {
    int type = ELF64_R_TYPE(entry->r_info);
    if ((type == FUNCTION_SLOT || type == ADDRESS_SLOT || type == DATA_SLOT) && entry->r_addend == 0)
      rebind_slot((void **)(object->l_addr + entry->r_offset),
                  names + symbols[ELF64_R_SYM(entry->r_info)].st_name, program);
  }
}

static void rebind_names(void) {
  void *program = dlopen(first_own_object()->l_name, RTLD_NOW | RTLD_NOLOAD);
  for (struct link_map *object = first_own_object(); program && object; object = object->l_next) {
    rebind_table(object, DT_JMPREL, DT_PLTRELSZ, program);
    rebind_table(object, DT_RELA, DT_RELASZ, program);
  }
}
