/* Sets the program's constructors aside. They may integrate, and so must not run while Node loads the file. */
SECTIONS {
  .data.constructors : {
    HIDDEN(quadrature_constructors = .);
    KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*))) KEEP(*(.init_array))
    HIDDEN(quadrature_constructors_end = .);
  }
} INSERT BEFORE .init_array;
