// The argument list of every routine, so that one harness can call them all.
//
//   a        a real                 w[lw]     a real array, with its declared length
//   #n       an integer             #iw[liw]  an integer array
//   &result  a Ref                  f(style)  a callback; see callbacks.js
//   @comm    anything else

const W = "epsabs epsrel &result &abserr w[lw] #lw #iw[liw] #liw &ifail";
const info = (reals = "4*maxsub", integers = "max(maxsub,4)") =>
  `epsabs epsrel #maxsub &result &abserr rinfo[${reals}] #iinfo[${integers}]`;
const BREAK_INFO = info("4*max(maxsub,npts)+npts+6", "2*max(maxsub,npts)+npts+4");
const USER = "@iuser @ruser @cpuser &ifail";
const RULE = "#n weight[n] abscis[n] &ifail";
const LATTICE = "#npts vk[ndim] #nrand";
const QP = "epsabs epsrel #max_num_subint &result &abserr @qp @comm @fail";

export const FORTRAN = {
  d01atf: `f(vector) a b ${W}`,
  d01ajf: `f(scalar) a b ${W}`,
  d01rjf: `f(user) a b ${info()} ${USER}`,
  d01akf: `f(scalar) a b ${W}`,
  d01auf: `f(vector) a b #key ${W}`,
  d01rkf: `f(user) a b #key ${info()} ${USER}`,
  d01alf: `f(scalar) a b #npts points[npts] ${W}`,
  d01rlf: `f(user) a b #npts points[npts] ${BREAK_INFO} ${USER}`,
  d01amf: `f(scalar) bound #inf ${W}`,
  d01rmf: `f(user) bound #inf ${info()} ${USER}`,
  d01anf: `g(scalar) a b omega #key ${W}`,
  d01apf: `g(scalar) a b alfa beta #key ${W}`,
  d01aqf: `g(scalar) a b c ${W}`,
  d01asf:
    "g(scalar) a omega #key epsabs &result &abserr #limlst &lst erlst[limlst] rslst[limlst] " +
    "#ierlst[limlst] w[lw] #lw #iw[liw] #liw &ifail",
  d01bdf: "f(scalar) a b epsabs epsrel &result &abserr",
  d01ahf: "a b epsr &npts &relerr f(scalar) #nlimit &ifail",
  d01arf: "a b f(scalar) relacc absacc #maxrul #iparm &acc &ans &n alpha[390] &ifail",
  d01gaf: "x[n] y[n] #n &ans &er &ifail",
  d01uaf: "#key a b #n f(user) &dinest @iuser @ruser &ifail",
  d01baf: "@d01xxx a b #n fun(scalar) &ifail",
  d01tbf: `#key a b ${RULE}`,
  d01bbf: `@d01xxx a b #itype ${RULE}`,
  d01bcf: `#itype a b c d ${RULE}`,
  d01tcf: `#itype a b c d ${RULE}`,
  d01fbf: "#ndim #nptvec[ndim] #lwa weight[lwa] abscis[lwa] f(point) &ifail",
  d01daf: "ya yb phi1(inner) phi2(inner) f(plane) absacc &ans &npts &ifail",
  d01fcf:
    "#ndim a[ndim] b[ndim] &minpts #maxpts functn(point) eps &acc #lenwrk wrkstr[lenwrk] &finval &ifail",
  d01eaf:
    "#ndim a[ndim] b[ndim] &mincls #maxcls #nfun funsub(components) absreq relreq #lenwrk " +
    "wrkstr[lenwrk] finest[nfun] absest[nfun] &ifail",
  d01jaf: "f(point) #ndim radius epsa epsr #method #icoord &result &esterr &nevals &ifail",
  d01gcf: `#ndim f(point) region(region) ${LATTICE} #itrans &res &err &ifail`,
  d01gdf: `#ndim vecfun(vecfun) vecreg(vecreg) ${LATTICE} #itrans &res &err &ifail`,
  d01gyf: "#ndim #npts vk[ndim] &ifail",
  d01gzf: "#ndim #np1 #np2 vk[ndim] &ifail",
};

export const C = {
  d01sjc: `f(scalar) a b ${QP}`,
  d01skc: `f(scalar) a b ${QP}`,
  d01slc: `f(scalar) a b #nbrkpts brkpts[nbrkpts] ${QP}`,
  d01smc: `f(scalar) #boundinf bound ${QP}`,
  d01snc: `g(scalar) a b omega #wt_func ${QP}`,
  d01spc: `g(scalar) a b alfa beta #wt_func ${QP}`,
  d01sqc: `g(scalar) a b c ${QP}`,
  d01ssc:
    "g(scalar) a omega #wt_func #maxintervals #maxsubint_per_int epsabs &result &abserr @qpsub @comm @fail",
  d01rjc: `f(user) a b ${info()} @comm @fail`,
  d01rkc: `f(user) a b #key ${info()} @comm @fail`,
  d01rlc: `f(user) a b #npts points[npts] ${BREAK_INFO} @comm @fail`,
  d01rmc: `f(user) bound #inf ${info()} @comm @fail`,
  d01bdc: "f(scalar) a b epsabs epsrel &result &abserr @comm",
  d01uac: "#quad_type a b #n f(user) &dinest @comm @fail",
  d01tac: "#quadrule f(scalar) a b #npts @comm @fail",
  d01gdc: `#ndim vecfun(vecfun) vecreg(vecreg) ${LATTICE} @transform &res &err @comm @fail`,
  d01gyc: "#ndim #npts vk[ndim] @fail",
  d01gzc: "#ndim #np1 #np2 vk[ndim] @fail",
};

/** The compulsory inputs, the optional ones, and the outputs. */
export const TOOLBOX = {
  d01at: ["f(array) a b epsabs epsrel", "#lw #liw", "result abserr w iw ifail"],
  d01aj: ["f(scalar) a b epsabs epsrel", "#lw #liw", "result abserr w iw ifail"],
  d01gc: [`f(point) region(pair) ${LATTICE}`, "#ndim #itrans", "vk res err ifail"],
};

export const ROUTINES = Object.keys({ ...FORTRAN, ...C, ...TOOLBOX });

/** The arguments in order, each as `{ name, kind, length?, style? }`. */
export function parametersOf(routine) {
  const signature = FORTRAN[routine] ?? C[routine] ?? TOOLBOX[routine].slice(0, 2).join(" ");
  return signature.split(" ").map((token) => {
    const [, mark, name, length, style] = /^([#&@]?)(\w+)(?:\[(.+)\]|\((\w+)\))?$/.exec(token);
    if (style) return { name, kind: "callback", style };
    if (length) return { name, kind: mark ? "integers" : "reals", length };
    return { name, kind: { "": "real", "#": "integer", "&": "ref", "@": "other" }[mark] };
  });
}
