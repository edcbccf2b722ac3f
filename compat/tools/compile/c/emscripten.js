// A library for Emscripten's linker. It joins the program to compat/tools/native/wasm-host.ts.
/* global mergeInto, LibraryManager, HEAP8, Module, quadratureD01State */
mergeInto(LibraryManager.library, {
  $quadratureD01State: {},
  quadrature_d01_answer__deps: ["$quadratureD01State"],
  quadrature_d01_answer: function (mailAddress) {
    if (!quadratureD01State.answer) {
      quadratureD01State.answer = globalThis["quadratureD01"]({
        buffer: function () {
          return HEAP8.buffer;
        },
        mailAddress: mailAddress,
        serve: Module["_quadrature_d01_serve"],
        memoryMoves: Boolean(Number("{{{ ALLOW_MEMORY_GROWTH ? 1 : 0 }}}")),
      });
    }
    return quadratureD01State.answer();
  },
});
