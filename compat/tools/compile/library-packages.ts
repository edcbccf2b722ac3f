// What pkg-config and CMake read of a library's folder. Each finds the folder from its own place, so it can be moved.

import type { IntegerBits } from "./c-routines.js";

const pkgConfig = (version: string, bits: IntegerBits): string => `prefix=\${pcfiledir}/../..
libdir=\${prefix}/lib
includedir=\${prefix}/include
module_source=\${includedir}/nag_library.f90

Name: quadrature-d01
Description: Numerical integration with the calling conventions of NAG's chapter D01, with ${bits}-bit integers
Version: ${version}
Cflags: -I\${includedir}
Libs: -L\${libdir} -lquadrature_d01 -Wl,-rpath,\${libdir}
Libs.private: -pthread
`;

const cmakeTarget = (name: string, kind: string, ending: string, properties: string): string =>
  `  add_library(QuadratureD01::${name} ${kind} IMPORTED)
  set_target_properties(QuadratureD01::${name} PROPERTIES
    IMPORTED_LOCATION "\${QuadratureD01_PREFIX}/lib/libquadrature_d01.${ending}"
    INTERFACE_INCLUDE_DIRECTORIES "\${QuadratureD01_PREFIX}/include"
    ${properties})`;

const cmakeConfig = (bits: IntegerBits): string =>
  `get_filename_component(QuadratureD01_PREFIX "\${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(QuadratureD01_MODULE_SOURCE "\${QuadratureD01_PREFIX}/include/nag_library.f90")
set(QuadratureD01_INTEGER_BITS ${bits})
if(NOT TARGET QuadratureD01::d01)
${cmakeTarget("d01", "SHARED", "so", "IMPORTED_SONAME libquadrature_d01.so")}
${cmakeTarget("d01_static", "STATIC", "a", "INTERFACE_LINK_LIBRARIES pthread")}
endif()
`;

/** Every release serves the programs of earlier ones, unless they ask for a range that ends before it. */
const cmakeVersion = (version: string): string => `set(PACKAGE_VERSION ${version})
if(PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION
   OR (PACKAGE_FIND_VERSION_RANGE_MAX STREQUAL "INCLUDE" AND PACKAGE_VERSION VERSION_GREATER PACKAGE_FIND_VERSION_MAX)
   OR (PACKAGE_FIND_VERSION_RANGE_MAX STREQUAL "EXCLUDE" AND NOT PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION_MAX))
  set(PACKAGE_VERSION_COMPATIBLE FALSE)
else()
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
if(PACKAGE_FIND_VERSION VERSION_EQUAL PACKAGE_VERSION)
  set(PACKAGE_VERSION_EXACT TRUE)
endif()
`;

export const packageFiles = (version: string, bits: IntegerBits): Record<string, string> => ({
  "lib/pkgconfig/quadrature-d01.pc": pkgConfig(version, bits),
  "lib/cmake/QuadratureD01/QuadratureD01Config.cmake": cmakeConfig(bits),
  "lib/cmake/QuadratureD01/QuadratureD01ConfigVersion.cmake": cmakeVersion(version),
});
